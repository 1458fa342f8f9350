namespace GprPS.Core.Formats;

/// <summary>Where the antenna was at one trace.</summary>
/// <param name="Trace">The trace's index, from 0.</param>
/// <param name="Latitude">Degrees north.</param>
/// <param name="Longitude">Degrees east.</param>
/// <param name="Elevation">Metres above sea level, where known.</param>
/// <param name="SecondsOfDay">UTC, where known.</param>
internal readonly record struct GpsFix(int Trace, double Latitude, double Longitude, double? Elevation, double? SecondsOfDay)
{
    public GpsGrade? Grade { get; init; }

    /// <summary>Receivers without a fix often report 0° north, 0° east.</summary>
    public bool IsVoid => Latitude == 0 && Longitude == 0;

    public bool IsOnEarth => Math.Abs(Latitude) <= 90 && Math.Abs(Longitude) <= 180 && !IsVoid;

    /// <summary>
    /// The fixes from which a reader gets a profile's coordinates back: the real ones, and wherever the track bends or
    /// ends.
    /// </summary>
    public static IEnumerable<GpsFix> Of(GprProfile profile)
    {
        if (profile.Table is not { Latitudes: { } latitudes, Longitudes: { } longitudes } table)
        {
            return [];
        }

        var start = profile.Recorded?.TimeOfDay.TotalSeconds ?? 0;

        // Further fixes would change the distances that a timed line gets from them.
        var needsBends = !ExportNotes.IsPacedByGps(profile);
        return Enumerable.Range(0, table.Count)
            .Where(i => double.IsFinite(latitudes[i] + longitudes[i]))
            .Where(i => (table.Fixes?[i] ?? true)
                || (needsBends && !(IsStraight(latitudes, i) && IsStraight(longitudes, i) && !HeightBends(table, i))))
            .Select(
                i => new GpsFix(
                    i, latitudes[i], longitudes[i], profile.Traces[i].Elevation,
                    start + (i / profile.Header.TracesPerSecond))
                {
                    Grade = profile.Header.GpsGrade,
                });
    }

    /// <summary>Whether those fixes miss some of the profile's heights.</summary>
    public static bool LoseHeights(GprProfile profile) =>
        profile.Table is { Fixes: { } fixes } table && ExportNotes.IsPacedByGps(profile)
        && Enumerable.Range(0, table.Count).Any(i => !fixes[i] && HeightBends(table, i));

    private static bool IsStraight(double[] values, int i) => i > 0 && i < values.Length - 1 && Bend(values, i) < 1e-11;

    private static bool HeightBends(TraceTable table, int i) =>
        table.Elevations is { } heights && i > 0 && i < heights.Length - 1 && Bend(heights, i) > 1e-9;

    private static double Bend(double[] values, int i) => Math.Abs(values[i - 1] - (2 * values[i]) + values[i + 1]);
}
