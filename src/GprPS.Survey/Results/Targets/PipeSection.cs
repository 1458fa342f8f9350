using GprPS.Survey.Report;
using static GprPS.Core.Steps.LengthUnit;

namespace GprPS.Survey.Results;

/// <summary>The pipes of each folder as one table, or why there are none.</summary>
/// <param name="site">The final targets and pipes.</param>
/// <param name="table">The path of the survey's table of pipes; null if no lines are placed.</param>
internal sealed class PipeSection(SiteTargets site, string? table) : IReportSection
{
    private const int MostRows = 500;

    public void Write(ReportContext context, Document document)
    {
        const string Causes =
            "stones, short pieces, or pipes and bars that the lines are too far apart or too roughly placed to follow";
        GprPipe[] pipes = site.Pipes;
        if (pipes.Length > 0)
        {
            LengthUnit down = TargetFindings.DepthUnit(context, site.Lines);
            int joined = pipes.Sum(pipe => pipe.Targets.Count);
            int single = site.Folders.Where(folder => folder.Plan is not null).SelectMany(folder => folder.Lines)
                .Sum(line => line.Targets.Count) - joined;
            string count = pipes.Length == 1 ? "1 pipe or bar" : InvariantText.Of($"{pipes.Length:#,0} pipes or bars");
            string depths = down.Span(pipes.Min(pipe => pipe.Depth), pipes.Max(pipe => pipe.Depth), Millimetre);
            document.Findings.Add(
                $"{Phrase.Strong(count)}, traced through {joined:#,0} of the targets, {depths} deep and up to "
                + $"{context.Along.Print(pipes.Max(pipe => pipe.Length), 10 * Centimetre)} long.");
            document.Limits.Add(
                "A pipe is traced where like targets line up from line to line. Between lines its course is a guess, "
                + "and it may go on beyond its last crossing.");
            document.Section("pipes", "Pipes and bars");
            document.Paragraph(
                $"{pipes.Length} traced through {joined} targets ({Phrase.File(table!)}). Each may go on beyond its "
                + $"last crossing.{(single > 0 ? $" That leaves {Text.Count(single, "target")}: {Causes}." : "")}");
            WriteTable(document, pipes, context.Along, down);
        }

        TargetFolder[] grids = [.. site.Folders
            .Where(folder => SurveyGrid.IsGrid(folder.Lines) && folder.Lines.Any(line => line.Targets.Count > 0))];
        if (pipes.Length == 0 && grids.Any(folder => folder.Plan is not null))
        {
            document.Findings.Add($"No pipe or bar could be traced from line to line. The targets may be {Causes}.");
        }

        if (grids.Where(folder => folder.Plan is null).Sum(folder => folder.Lines.Count) is > 0 and var unplaced)
        {
            document.Findings.Add(
                $"The targets of {unplaced} lines are not joined into pipes, since it is not known where those lie. "
                + $"Give LineSpacing, or their ends in a -LineTable.");
        }
    }

    private static void WriteTable(Document document, GprPipe[] pipes, LengthUnit along, LengthUnit down)
    {
        if (pipes.Length > MostRows)
        {
            document.Paragraph($"These are the first {MostRows}.");
        }

        Column[] columns =
        [
            new("Pipe"), new("Crossings"), new(along.Title("Length")), new("Bearing (°)"), new(down.Title("Depth")),
            new(down.Title("Minimum depth")), Column.Words("From"), Column.Words("To"),
            Column.Words("Label") with { IsOptional = true },
        ];
        string Place(GprTarget target) => $"{target.Line} at {along.Print(target.Position, Centimetre)}";
        Row RowOf(GprPipe pipe) => new(
        [
            $"{pipe.Number}", $"{pipe.Targets.Count}", along.Number(pipe.Length, Centimetre), $"{pipe.Bearing:F0}",
            down.Number(pipe.Depth, Millimetre), down.NumberBelow(pipe.MinimumDepth, Millimetre),
            Place(pipe.Targets[0]), Place(pipe.Targets[^1]), pipe.Label,
        ]);
        document.Add(new Table(columns, [.. pipes.Take(MostRows).Select(RowOf)], "pipe-table"));
    }
}
