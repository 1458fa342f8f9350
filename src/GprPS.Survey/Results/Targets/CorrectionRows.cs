using GprPS.Core.Formats;
using GprPS.Core.Interpretation;
using GprPS.Survey.Lines;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>What became of a correction.</summary>
/// <param name="Line">The line that it was tried on; null if it names none, or several.</param>
/// <param name="Use">The row, its outcome and its target.</param>
internal sealed record LineCorrection(LineRecord? Line, CorrectionUse Use);

/// <summary>Hands the rows of the table of corrections to their lines, and says which could not be used.</summary>
internal sealed class CorrectionRows
{
    // Its being there says that the last run had corrections.
    private const string Marker = "corrected.txt";

    // Starts a path below the survey's folder, which has no wildcards.
    private const string Here = "./";

    private readonly ILookup<string, Correction> byLine;
    private readonly ILookup<string, string> byName;
    private readonly List<LineCorrection> outcomes = [];

    public CorrectionRows(IReadOnlyList<Correction> rows, IEnumerable<SavedLine> saved)
    {
        (LineRecord Record, string[] Names)[] lines = [.. saved.Where(line => line.Saved is { Searches.Count: > 0 })
            .Select(line => (line.Record, NamesOf(line)))];
        byName = lines.SelectMany(line => line.Names, (line, name) => (name, line.Record.Key))
            .ToLookup(line => line.name, line => line.Key);
        var meant = rows.Select(row => row.Line).Distinct().ToDictionary(typed => typed, typed =>
        {
            var pattern = new LinePattern(typed);
            return IsPath(typed)
                ? AtPath(typed.Substring(Here.Length), [.. lines.Select(line => line.Record)])
                : [.. lines.Where(line => line.Names.Any(pattern.Matches)).Select(line => line.Record.Key)];
        });
        var given = new List<(string Key, Correction Row)>();
        foreach (Correction row in rows)
        {
            string[] keys = meant[row.Line];
            if (keys.Length == 0 || (keys.Length > 1 && (IsPath(row.Line) || !LinePattern.HasWildcard(row.Line))))
            {
                outcomes.Add(new(
                    null, new(row, keys.Length == 0 ? CorrectionOutcome.NoLine : CorrectionOutcome.SeveralLines)));
                continue;
            }

            given.AddRange(keys.Select(key => (key, row)));
        }

        byLine = given.ToLookup(item => item.Key, item => item.Row);
    }

    public LineCorrections Of(SavedLine? line) => new(
        [.. byLine[line?.Record.Key ?? ""]],
        line?.Record.Result!.Reach is { Velocity: { } velocity, Source: not ReachVelocity.Assumed } ? velocity : null);

    /// <summary>
    /// Its title where that means no other line and comes back from a table as it is, and else its path. Null for a
    /// line that takes no corrections.
    /// </summary>
    public string? NameOf(SavedLine line)
    {
        string title = line.Record.Title;
        bool isPlain = char.IsLetterOrDigit(title[0]) && title == title.Trim() && !title.Contains('\\')
            && !TableNumbers.LooksNumeric(title) && !LinePattern.HasWildcard(TypedNames.Key(title))
            && byName[TypedNames.Key(title)].Count() == 1;
        return line.Saved is not { Searches.Count: > 0 } ? null : isPlain ? title : Here + line.Record.Key;
    }

    public void Add(IEnumerable<LineCorrection> tried) => outcomes.AddRange(tried);

    /// <summary>Warns once for each row that needs a look, and gives all in the order of the table.</summary>
    public LineCorrection[] Finish(SiteContext site, bool isComplete)
    {
        // A wildcard may well take in lines that do not have the target.
        LineCorrection[] all = [.. outcomes.GroupBy(item => item.Use.Correction.Row).OrderBy(row => row.Key)
            .SelectMany(row => row.Any(item => item.Use.Outcome != CorrectionOutcome.NoTarget)
                ? row.Where(item => item.Use.Outcome != CorrectionOutcome.NoTarget)
                : row.Take(1))];
        foreach (var (line, use) in all
            .Where(item => item.Use.Doubt is not null && (isComplete || item.Line is not null))
            .GroupBy(item => item.Use.Correction.Row, (_, row) => row.First()))
        {
            NoticeKind kind = use.Outcome == CorrectionOutcome.AssumedVelocity
                ? NoticeKinds.AssumedVelocity
                : NoticeKinds.UnusedCorrection;
            site.Warn(line?.Key, new(kind, InvariantText.Of(
                $"Row {use.Correction.Row} of {Path.GetFileName(site.Request.Correction)} "
                + $"({use.Correction}) {use.Doubt}")));
        }

        if (site.Corrections.Count > 0)
        {
            site.Save(StateNames.Folder + Marker, _ => { });
        }
        else if (site.Request.Correction is null && site.ReadState(Marker) is not null)
        {
            site.RunWarnings.Add(new(
                NoticeKinds.UnusedCorrection,
                "The last run had corrections and this one has none, so they are undone. "
                + "Give -Correction to keep them."));
        }

        return all;
    }

    private static bool IsPath(string typed) => typed.Replace('\\', '/').StartsWith(Here, StringComparison.Ordinal);

    // Linux keeps paths apart that differ only in case, so the exact one comes first.
    private static string[] AtPath(string path, LineRecord[] lines)
    {
        string loose = TypedNames.Key(path.Replace('\\', '/'));
        return lines.Any(line => line.Key == path) ? [path] :
        [
            .. lines.Where(line => TypedNames.Key(line.Key) == loose || TypedNames.Key(line.Title) == loose)
                .Select(line => line.Key),
        ];
    }

    private static string[] NamesOf(SavedLine line) =>
    [
        .. line.Saved!.Searches.SelectMany(search => search.Evidence.Names)
            .Concat([line.Record.Name, line.Record.Folder + line.Record.Name, line.Record.Key])
            .Select(TypedNames.Key).Distinct(),
    ];
}
