using GprPS.Core.Formats;

namespace GprPS.Core.Interpretation;

/// <summary>pipes.csv: a row for each crossing, from one end of each pipe to the other.</summary>
internal static class PipeTable
{
    public static void Write(Stream stream, IEnumerable<GprPipe> pipes)
    {
        using var csv = new CsvTableWriter(stream);
        csv.WriteRow(
            "Pipe", "Line", "Position", "Depth", "MinimumDepth", "MaximumDepth", "X", "Y", "Latitude", "Longitude");
        foreach (GprTarget target in pipes.SelectMany(pipe => pipe.Targets))
        {
            csv.WriteRow(
                target.Pipe,
                target.Line,
                TargetTable.Metres(target.Position),
                TargetTable.Metres(target.Depth),
                TargetTable.Metres(target.MinimumDepth),
                TargetTable.Metres(target.MaximumDepth),
                TargetTable.Metres(target.X),
                TargetTable.Metres(target.Y),
                TargetTable.Degrees(target.Latitude),
                TargetTable.Degrees(target.Longitude));
        }
    }
}
