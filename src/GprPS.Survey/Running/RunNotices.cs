using GprPS.Survey.Lines;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Running;

/// <summary>What the console hears of one run: each topic once, for the lines that this run worked on.</summary>
internal sealed class RunNotices(IReadOnlyList<SurveyLine> lines, OutputFolder output)
{
    // Enough to act on. The report has the rest.
    private const int MostStatements = 3, MostNames = 10;

    private readonly ILookup<string, SurveyLine> bySource = lines.ToLookup(line => line.SourcePath);
    private readonly Dictionary<string, LineRecord> processed = [];
    private readonly List<Mention> deferred = [], asSaid = [];
    private SiteContext? settled;

    public bool HasProcessed => processed.Count > 0;

    /// <summary>Takes a line's notices from its record, since another machine sends only their text.</summary>
    public void Add(GprSurveyResult result)
    {
        SurveyLine? line = bySource[result.SourcePath].FirstOrDefault(line => line.Name == result.Name);
        var bare = new LineRecord(line?.Key ?? result.Name, result.Name, result.Status);
        if (result.Status == GprSurveyStatus.Deferred)
        {
            deferred.Add(new(bare, new(NoticeKinds.DeferredLine, result.Message ?? "")));
        }
        else if (result.Status is GprSurveyStatus.Processed or GprSurveyStatus.Skipped)
        {
            LineRecord? record = line is null ? null : output.ReadRecord(line);
            if (record?.Result is not null)
            {
                processed[record.Key] = record;
            }

            // What only this run says, such as that an edited file was kept, is in no record.
            asSaid.AddRange(result.Warnings.Except(record?.Result?.Warnings.Select(notice => notice.Text) ?? [])
                .Select(text => new Mention(bare, new(NoticeKinds.Other, text))));
        }
    }

    /// <summary>Takes the site stage's word over that of each line alone.</summary>
    public void Settle(SiteContext site)
    {
        foreach (LineRecord line in site.Lines.Where(line => processed.ContainsKey(line.Key)))
        {
            processed[line.Key] = line;
        }

        settled = site;
    }

    /// <summary>
    /// A message for each topic, and each of a recipe's own warnings in its own words. Slight faults of a recording are
    /// no warning, so that they stop no script.
    /// </summary>
    public IEnumerable<(string Text, bool IsWarning)> Messages()
    {
        LineRecord[] records =
            [.. lines.Select(line => line.Key).Where(processed.ContainsKey).Select(key => processed[key])];
        Mention[] more =
        [
            .. deferred, .. settled?.Warnings ?? [],
            .. (settled?.RunWarnings ?? []).Select(notice => new Mention(null, notice)),
        ];
        var isOwn = records.SelectMany(line => line.Mentions).Concat(more).ToLookup(said => said.Notice.IsFromScript);
        foreach (var same in isOwn[true].Concat(asSaid).GroupBy(said => said.Notice.Text, said => said.Line!))
        {
            yield return ($"{Names(same)}: {same.Key}", true);
        }

        var warned = new HashSet<Topic>(records.SelectMany(line => line.Result?.Warnings ?? [])
            .Concat(more.Select(mention => mention.Notice)).Select(Topics.Of));
        foreach (Concern concern in Concern.Of(isOwn[false]))
        {
            bool isWarning = concern.Severity == NoticeSeverity.Check || warned.Contains(concern.Topic);
            yield return (isWarning ? Describe(concern) : Outline(concern), isWarning);
        }
    }

    private static string Outline(Concern concern) =>
        $"[Note] {concern.Heading}. {concern.Advice} On {Names(concern.Statements.SelectMany(said => said.Lines))}.";

    private static string Describe(Concern concern)
    {
        Statement[] grave = [.. concern.Statements.Where(statement => statement.Severity == concern.Severity)];
        var parts = new List<string> { $"[{concern.Severity}] {concern.Heading}.", concern.Advice };

        // What holds for no line has no other place to be found by.
        Statement[] said = [.. grave.Where((statement, k) => k < MostStatements || statement.Lines.Count == 0)];
        parts.AddRange(said.Select(statement =>
            statement.Lines.Count == 0 ? statement.Text : $"{Names(statement.Lines)}: {statement.Text}"));
        if (grave.Except(said).SelectMany(statement => statement.Lines).ToList() is [_, ..] rest)
        {
            parts.Add($"The report has more, on {Names(rest)}.");
        }

        if (concern.Statements.Except(grave).SelectMany(statement => statement.Lines).ToList() is [_, ..] slight)
        {
            parts.Add($"It is too slight to matter on {Names(slight)}.");
        }

        return string.Join(" ", parts.Where(part => part.Length > 0));
    }

    private static string Names(IEnumerable<LineRecord> named)
    {
        string[] titles = [.. named.Select(line => line.Title).Distinct()];
        return string.Join(", ", titles.Take(MostNames))
            + (titles.Length > MostNames ? InvariantText.Of($" and {titles.Length - MostNames} more") : "");
    }
}
