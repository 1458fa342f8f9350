using GprPS.Core.Formats;

namespace GprPS.Core.Interpretation;

/// <summary>Targets as a CSV file, with the columns that Export-Csv gives them.</summary>
internal static class TargetTable
{
    /// <summary>The tables of release 1 end with Longitude.</summary>
    public static readonly string[] Columns =
    [
        "Line", "Channel", "Position", "Time", "Depth", "Velocity", "Amplitude", "Confidence", "Latitude", "Longitude",
        "MinimumDepth", "MaximumDepth", "X", "Y", "Label", "Pipe",
    ];

    public static void Write(Stream stream, IEnumerable<GprTarget> targets)
    {
        using var csv = new CsvTableWriter(stream);
        csv.WriteRow([.. Columns]);
        foreach (GprTarget target in targets)
        {
            csv.WriteRow(
                target.Line,
                target.Channel,
                Metres(target.Position),
                Round(target.Time, 3),
                Metres(target.Depth),
                Round(target.Velocity, 5),
                (float)target.Amplitude,
                Round(target.Confidence, 2),
                Degrees(target.Latitude),
                Degrees(target.Longitude),
                Metres(target.MinimumDepth),
                Metres(target.MaximumDepth),
                Metres(target.X),
                Metres(target.Y),
                target.Label,
                target.Pipe);
        }
    }

    /// <summary>To a tenth of a millimetre, as every table has it.</summary>
    public static double? Metres(double? value) => Round(value, 4);

    /// <summary>To about as much.</summary>
    public static double? Degrees(double? value) => Round(value, 9);

    private static double? Round(double? value, int digits) => value is { } known ? Math.Round(known, digits) : null;
}
