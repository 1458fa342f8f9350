using GprPS.Survey.Lines;
using GprPS.Survey.Report;
using GprPS.Survey.State;
using static GprPS.Core.Steps.LengthUnit;

namespace GprPS.Survey.Results;

/// <summary>The report's table of targets. The viewer adds a row beyond its end when that target is chosen.</summary>
internal sealed class TargetRows
{
    /// <summary>More would make the page slow.</summary>
    public const int Most = 2000;

    private readonly SearchedLine[] lines;
    private readonly (Column Column, Func<GprTarget, Text> Cell)[] columns;

    public TargetRows(SearchedLine[] lines, GprUnit unit)
    {
        this.lines = lines;
        GprTarget[] all = [.. lines.SelectMany(line => line.Targets)];
        var (along, down) = (Along(unit), Down(unit, all.Select(target => target.Depth).DefaultIfEmpty().Max()));
        (Column Column, Func<GprTarget, Text> Cell)[] possible =
        [
            (new(along.Title("Position")), target => along.Number(target.Position, Millimetre)),
            (new(down.Title("Depth")), target => down.Number(target.Depth, Millimetre)),
            (new(down.Title("Minimum depth")), target => down.NumberBelow(target.MinimumDepth, Millimetre)),
            (new(down.Title("Maximum depth")), target => down.NumberAbove(target.MaximumDepth, Millimetre)),
            (new("Time (ns)"), target => $"{target.Time:F2}"),
            (new("Velocity (m/ns)"), target => $"{target.Velocity:F3}"),
            (new("Amplitude") { IsPrinted = false },
                target => $"{(double.IsNaN(target.Amplitude) ? null : target.Amplitude):G5}"),
            (new("Confidence"), target => $"{target.Confidence:F2}"),
            (new("Pipe") { IsOptional = true }, target => $"{target.Pipe}"),
            (new("Latitude") { IsOptional = true }, target => $"{target.Latitude:F7}"),
            (new("Longitude") { IsOptional = true }, target => $"{target.Longitude:F7}"),
            (Column.Words("Label") with { IsOptional = true }, target => target.Label),
        ];

        // A later row may need a column that the first ones leave empty.
        columns = [.. possible
            .Where(each => !each.Column.IsOptional || all.Any(target => each.Cell(target).ToString().Length > 0))
            .Select(each => (each.Column with { IsOptional = false }, each.Cell))];
    }

    public Table ToTable() => new(
        [Column.Words("Line"), .. columns.Select(each => each.Column)],
        [.. lines.SelectMany(line => line.Targets.Select((target, index) => RowOf(line.Record, target, index)))
            .Take(Most)],
        "target-table");

    public IEnumerable<Text> CellsOf(LineRecord line, GprTarget target) =>
        columns.Select(each => each.Cell(target)).Prepend(LineText.Link(line, target.Channel));

    // A row leads to its mark, or where the viewer lacks the line, to the line's figure.
    private Row RowOf(LineRecord line, GprTarget target, int index) => !ViewerSection.Shows(line)
        ? new([.. CellsOf(line, target)])
        : new([.. CellsOf(line, target).Skip(1)
            .Prepend(LineText.Link(line, target.Channel) with { Link = "#" + ViewerSection.Id })])
        {
            Attributes = [("data-mark", InvariantText.Of($"{SurveyLine.IdOf(line.Key)} {index}"))],
        };
}
