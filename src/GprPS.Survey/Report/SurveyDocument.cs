using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>Puts the report in order: what was found, the plan, what needs a decision, and then the detail.</summary>
internal static class SurveyDocument
{
    private const int MostRecipesListed = 3;

    /// <param name="context">What was saved.</param>
    /// <param name="plan">Where it lies.</param>
    /// <param name="results">The viewer, and a section for each kind of result that the site stage gathered.</param>
    public static Document Compose(ReportContext context, PlanSection plan, IEnumerable<IReportSection> results)
    {
        var document = new Document();
        document.Section("found", "What was found");
        document.Add(new Bullets(document.Findings));
        IReportSection[] sections =
        [
            plan, new AttentionSection(), .. results, new LineTableSection(), new LineDetailSection(),
        ];
        Array.ForEach(sections, section => section.Write(context, document));
        Conclude(context, document.Findings);
        new MethodSection().Write(context, document);
        return document;
    }

    /// <summary>What stands below the title.</summary>
    public static string Subtitle(ReportContext context)
    {
        var results = context.Lines.Select(line => line.Result).OfType<LineResult>().ToList();
        var variants = results.Select(result => result.RecipeWithParameters).Distinct().ToList();
        var recipes = variants.Count <= MostRecipesListed ? string.Join("; ", variants)
            : $"{string.Join("; ", results.Select(result => result.Recipe).Distinct())}, with parameters by line";
        return $"Ground-penetrating radar survey, processed by GprPS {context.ModuleVersion}"
            + (recipes.Length > 0 ? $". Recipe: {recipes}" : "");
    }

    /// <summary>The counts of lines that are not 0, and their length, each with its class in report.css.</summary>
    public static IEnumerable<(string Value, string Label, string Style)> Totals(ReportContext context)
    {
        var lines = context.Lines;
        int all = lines.Count + context.Waiting;
        int With(GprSurveyStatus status) => lines.Count(line => line.Status == status);
        (int Count, string Label, string Style)[] counts =
        [
            (all, all == 1 ? "line" : "lines", ""),
            (With(GprSurveyStatus.Processed), "processed", "processed"),
            (With(GprSurveyStatus.Failed), "failed", "failed"),
            (With(GprSurveyStatus.Deferred), "deferred", "deferred"),
            (With(GprSurveyStatus.Skipped), "skipped", ""),
            (context.Waiting, "not yet processed", "deferred"),
            (lines.Count(LineText.NeedsCheck), "to check", "check"),
        ];
        foreach (var (count, label, style) in counts.Where(total => total.Count > 0))
        {
            yield return (InvariantText.Of($"{count}"), label, style);
        }

        if (lines.Sum(line => line.Result?.Facts.Length ?? 0) is > 0 and var length)
        {
            yield return (InvariantText.Of($"{context.Along.From(length):#,0.0} {context.Along.Symbol}"), "in all", "");
        }
    }

    private static void Conclude(ReportContext context, List<Text> findings)
    {
        bool hasFindings = findings.Count > 0;
        if (!hasFindings)
        {
            int count = context.Lines.Count(line => line.Result is not null);
            findings.Add(count == 0 ? Phrase.Strong("No line has a result.") : Text.Of(
                $"{Phrase.Strong($"{Text.Count(count, "line")} processed.")} The recipe lists no targets or layers: "
                + $"for those, run the recipe Targets or Layers."));
        }

        if (context.Waiting > 0)
        {
            findings.Add(Phrase.Strong($"The survey is not complete: {Text.Count(context.Waiting, "line")} to come."));
        }

        Concern[] open = [.. context.Concerns.Where(concern => concern.Severity == NoticeSeverity.Check)];
        if (open.Length == 0)
        {
            findings.Add("Nothing needs a decision.");
            return;
        }

        Text titles = Text.Join(
            "; ", open.Select(concern => new Phrase(concern.Heading, "#" + ConcernBlock.AnchorOf(concern.Topic))));
        string depths = hasFindings && open.Any(concern => concern.Topic.MovesDepths)
            ? " Until then, depths may lie outside their ranges."
            : "";
        findings.Add($"{Phrase.Strong("To decide before you rely on this:")} {titles}.{depths}");
    }
}
