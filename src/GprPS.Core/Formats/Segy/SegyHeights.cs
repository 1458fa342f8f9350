namespace GprPS.Core.Formats;

/// <summary>Reads the heights in SEG-Y trace headers, as whole numbers or else as floats.</summary>
internal static class SegyHeights
{
    // In m: above any aircraft with a radar.
    private const double AbsurdHeight = 20000;

    /// <summary>In m; NaN where a trace has neither a fix nor a height, and null if none has a height.</summary>
    public static double[]? Read(SegyTraceHeader[] traces, SegyHeader header, SegyCoordinates coordinates, ReadLog log)
    {
        double[]? Possible(Func<SegyTraceHeader, double> height) =>
            traces.All(trace => Math.Abs(height(trace)) < AbsurdHeight) && traces.Any(trace => Math.Abs(height(trace)) > 1e-6)
                ? [.. traces.Select((trace, i) =>
                    trace.Elevation == 0 && coordinates.Fixes is { } fixes && fixes[i] is null && !header.IsOwn
                        ? double.NaN
                        : height(trace))]
                : null;
        var whole = Possible(trace => coordinates.Metres(trace.Elevation, trace.ElevationScalar));
        if (whole is not null || traces.All(trace => trace.Elevation == 0))
        {
            return whole;
        }

        var floats = Possible(trace => SegyTraceHeader.AsFloat(trace.Elevation) * header.MetresPerUnit);
        if (floats is null)
        {
            log.Warn(
                NoticeKinds.UncertainHeights,
                $"The SEG-Y heights pass {AbsurdHeight} m, and were left out. If the ground is not level, "
                + $"give them in a table.");
        }
        else if (!coordinates.IsRadarSystems)
        {
            log.Warn(
                NoticeKinds.UncertainHeights,
                "The SEG-Y heights make sense only as floating-point numbers, and were read so.");
        }

        return floats;
    }
}
