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

    private readonly ILookup<string, Correction> byLine;
    private readonly List<LineCorrection> outcomes = [];

    public CorrectionRows(IReadOnlyList<Correction> rows, IEnumerable<SavedLine> saved)
    {
        (string Key, string[] Names)[] lines = [.. saved.Where(line => line.Saved is { Searches.Count: > 0 })
            .Select(line => (line.Record.Key, NamesOf(line)))];
        var meant = rows.Select(row => row.Line).Distinct().ToDictionary(typed => typed, typed =>
        {
            var pattern = new LinePattern(typed);
            return lines.Where(line => line.Names.Any(pattern.Matches)).Select(line => line.Key).ToArray();
        });
        var given = new List<(string Key, Correction Row)>();
        foreach (Correction row in rows)
        {
            string[] keys = meant[row.Line];
            if (keys.Length == 0 || (keys.Length > 1 && !LinePattern.HasWildcard(row.Line)))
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
            site.Warn(line?.Key, new(NoticeKinds.UnusedCorrection, InvariantText.Of(
                $"Row {use.Correction.Row} of {Path.GetFileName(site.Request.Correction)} "
                + $"({use.Correction}) {use.Doubt}")));
        }

        if (site.Corrections.Count > 0)
        {
            site.Save(StateNames.Folder + Marker, _ => { });
        }
        else if (site.Request.Correction is null && site.ReadState(Marker) is not null)
        {
            site.Warn(null, new(
                NoticeKinds.UnusedCorrection,
                "The last run had corrections and this one has none, so they are undone. "
                + "Give -Correction to keep them."));
        }

        return all;
    }

    private static string[] NamesOf(SavedLine line) =>
    [
        .. line.Saved!.Searches.SelectMany(search => search.Evidence.Names)
            .Concat([line.Record.Name, line.Record.Folder + line.Record.Name, line.Record.Key])
            .Select(TypedNames.Key).Distinct(),
    ];
}
