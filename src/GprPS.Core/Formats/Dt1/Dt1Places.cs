namespace GprPS.Core.Formats;

/// <summary>Gives the traces of a DT1 their coordinates and heights, from a GPS log and from their own headers.</summary>
internal static class Dt1Places
{
    // About 100 m. Grid coordinates in metres, which converters put into the same fields, step much further.
    private const double LongestStepDegrees = 0.001;

    // In m: two fields that hold one height differ only by the rounding of a float.
    private const double SameHeight = 0.01;

    // In any position unit but cm, ten times the highest mountain.
    private const double LargestElevation = 1e5;

    public static void Apply(Recording recording, InputFile file, Dt1TraceHeader[] traces, double metresPerUnit, ReadLog log)
    {
        if (Dt1GpsFile.Find(file, log.Context) is { } gps)
        {
            TraceCoordinates.Apply(recording, Dt1GpsFile.Read(gps, log), gps.Name, log);
        }

        if (recording.Latitudes is null)
        {
            TraceCoordinates.Apply(recording, OwnFixes(traces, log), "in the trace headers", log);
        }

        recording.Elevations = Heights(recording, traces, metresPerUnit, log);
    }

    private static List<GpsFix> OwnFixes(Dt1TraceHeader[] traces, ReadLog log)
    {
        List<GpsFix> given =
        [
            .. traces.Select(
                (own, i) => new GpsFix(i, own.Latitude, own.Longitude, own.Height == 0 ? null : own.Height, null))
                .Where(fix => !fix.IsVoid),
        ];
        static double Degrees(GpsFix a, GpsFix b) => Math.Abs(b.Latitude - a.Latitude) + Math.Abs(b.Longitude - a.Longitude);
        var fixes = given.FindAll(fix => fix.IsOnEarth);
        var path = fixes.Zip(fixes.Skip(1), Degrees).Sum();
        if (path > 0 && path >= LongestStepDegrees * (fixes[^1].Trace - fixes[0].Trace))
        {
            fixes.Clear();
        }

        if (fixes.Count < given.Count)
        {
            log.Warn(
                NoticeKinds.GpsGaps,
                $"The coordinates in {given.Count - fixes.Count} of the {traces.Length} trace headers cannot be the "
                + $"latitudes and longitudes of a line, and were left out. "
                + $"If they are on a map grid, export them in degrees.");
        }

        return path > 1e-9 ? fixes : [];
    }

    // Heights in the trace headers were surveyed and added on purpose, so they outrank those of the GPS.
    private static double[]? Heights(Recording recording, Dt1TraceHeader[] traces, double metresPerUnit, ReadLog log)
    {
        if (traces.All(trace => trace.Elevation == 0))
        {
            return recording.Elevations;
        }

        if (!traces.All(trace => Math.Abs(trace.Elevation) < LargestElevation))
        {
            log.Warn(
                NoticeKinds.UncertainHeights,
                "Some heights in the trace headers are impossible, so all of them were left out. "
                + "The file may be damaged.");
            return recording.Elevations;
        }

        // On a line in feet, the maker's software leaves a few elevations at each end in metres. The GPS height beside each
        // is in metres throughout.
        bool RepeatsHeight(Dt1TraceHeader trace) =>
            Math.Abs(trace.Elevation - trace.Height) < SameHeight
            || Math.Abs((trace.Elevation * metresPerUnit) - trace.Height) < SameHeight;
        var heights = metresPerUnit != 1 && traces.All(RepeatsHeight)
            ? Array.ConvertAll(traces, trace => trace.Height)
            : Array.ConvertAll(traces, trace => NumberText.Widen(trace.Elevation) * metresPerUnit);
        if (HeightCliff.Find(heights, recording.Positions) is { } cliff
            && recording.Elevations is { } logged && HeightCliff.Find(logged, recording.Positions) is null)
        {
            log.Warn(
                NoticeKinds.UncertainHeights,
                $"The heights in the trace headers jump by {cliff.Height:0.#} m at trace {cliff.Trace}, so "
                + $"those of the GPS were used.");
            return logged;
        }

        return heights;
    }
}
