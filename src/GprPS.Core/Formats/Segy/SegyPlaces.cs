using GprPS.Core.Signal;
using Point = (double X, double Y);

namespace GprPS.Core.Formats;

/// <summary>Gives each line of a SEG-Y file its positions, coordinates, heights and marks.</summary>
internal sealed class SegyPlaces
{
    private readonly SegyTraceHeader[] traces;
    private readonly SegyHeader header;
    private readonly SegyCoordinates coordinates;
    private readonly double[]? heights;

    /// <param name="traces">Trace headers, in order.</param>
    /// <param name="header">The file's header.</param>
    /// <param name="log">Receives a warning when the coordinates cannot be taken as they are.</param>
    /// <param name="stride">How many traces lie from one of these headers to the next.</param>
    public SegyPlaces(SegyTraceHeader[] traces, SegyHeader header, ReadLog log, double stride = 1)
    {
        (this.traces, this.header) = (traces, header);
        coordinates = new(traces, header, stride, log);
        heights = SegyHeights.Read(traces, header, coordinates, log);
        Plan = coordinates.Fixes is { } fixes ? InPlane(fixes).Points : coordinates.Points;
    }

    /// <summary>Each trace's place in m in some plane, NaN where it has none; null if the file has no coordinates.</summary>
    public Point[]? Plan { get; }

    public double? Separation => coordinates.Separation;

    /// <summary>Distances along a file of one line, where its coordinates are lengths.</summary>
    public double[]? Distances(ReadLog log) =>
        PointsOf([.. Enumerable.Range(0, traces.Length)], log) is { } points ? Along(points) : null;

    /// <param name="recording">The line to fill in.</param>
    /// <param name="line">Its traces in the file.</param>
    /// <param name="isPlaced">Whether the coordinates give its place among other lines.</param>
    /// <param name="log">Receives a warning when coordinates are mended or left out.</param>
    public void Apply(Recording recording, int[] line, bool isPlaced, ReadLog log)
    {
        recording.Header = recording.Header with { AntennaSeparation = Separation ?? recording.Header.AntennaSeparation };
        recording.Marks = coordinates.IsRadarSystems ? [.. line.Select(trace => traces[trace].IsMarked)] : null;
        if (coordinates.Fixes is { } fixes)
        {
            TraceCoordinates.Apply(recording, FixesOf(line, fixes, log), "in the trace headers", log);
        }

        if (coordinates.HasOwnPositions)
        {
            double[] stored = [.. line.Select(trace => traces[trace].OwnPosition)];
            recording.Positions = stored.All(position => Math.Abs(position) < 1e9) ? stored : null;
            if (recording.Positions is null && !stored.All(double.IsNaN))
            {
                log.Warn(
                    NoticeKinds.UncertainDistances,
                    "The distances in the trace headers are damaged, and were left out. Export the file again.");
            }

            Keep(recording, coordinates.OwnPlaces is { } own ? [.. line.Select(trace => own[trace])] : null);
        }
        else if (PointsOf(line, log) is { } points)
        {
            recording.Positions = isPlaced ? Polyline.Distances(points) : Along(points);
            Keep(recording, isPlaced || (line.Length == traces.Length && AreOnMap(points)) ? points : null);
        }

        // A trace without a height keeps the one between its neighbours' fixes.
        if (heights is not null)
        {
            var between = recording.Elevations;
            recording.Elevations =
                [.. line.Select((trace, i) => double.IsNaN(heights[trace]) ? between?[i] ?? double.NaN : heights[trace])];
        }
    }

    private static void Keep(Recording recording, Point[]? points) => (recording.X, recording.Y) =
        (points?.Select(point => point.X).ToArray(), points?.Select(point => point.Y).ToArray());

    // With one of them left at 0, the other is only the distance along the line.
    private static bool AreOnMap(Point[] points) =>
        points.Any(point => point.X != 0) && points.Any(point => point.Y != 0);

    // With no Y, X is itself the distance along the line.
    private static double[] Along(Point[] points) =>
        points.All(point => point.Y == 0) ? [.. points.Select(point => point.X)] : Polyline.Distances(points);

    // The origin is a degree west of the middle fix: the first may be a stray, and a fix at 0, 0 would pass for empty.
    private static (LocalPlane Plane, Point[] Points) InPlane(GpsFix?[] fixes)
    {
        var known = fixes.OfType<GpsFix>().OrderBy(fix => fix.Latitude).ToList();
        var plane = known.Skip(known.Count / 2).Select(fix => new LocalPlane(fix.Latitude, fix.Longitude - 1)).FirstOrDefault();
        return (plane, [.. fixes.Select(fix => plane.ToMetres(fix?.Latitude ?? double.NaN, fix?.Longitude ?? double.NaN))]);
    }

    private static void WarnOfStrays(int count, ReadLog log)
    {
        if (count > 0)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                "Some SEG-Y trace headers hold 0, 0 or a place far off their line. Those traces were placed by their "
                + "neighbours. Check the line's length.");
        }
    }

    private bool IsRounded(int[] line, int[] onTrack) =>
        coordinates.Digits is { } digits && SegyRounding.IsStaircase([.. onTrack.Select(i => digits[line[i]])]);

    private Point[]? PointsOf(int[] line, ReadLog log)
    {
        if (coordinates.Points is not { } all)
        {
            return null;
        }

        Point[] points = [.. line.Select(trace => all[trace])];
        var onTrack = SegyStrays.OnTrack(points);

        // With fewer than two other places, nothing shows where the empty ones belong.
        var isEmpty = points.Count(point => point == (0, 0)) > 1 && points.Distinct().Count() <= 2 && line.Length < traces.Length;
        if (isEmpty || onTrack.Length < Math.Min(2, points.Length))
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                "A line of the SEG-Y file has empty coordinates, and so no distances. "
                + "Give its step with Set-GprGeometry -Spacing.");
            return null;
        }

        WarnOfStrays(points.Length - onTrack.Length, log);
        points = IsRounded(line, onTrack) ? SegyRounding.Smooth(points, onTrack, log) : points;
        return onTrack.Length < points.Length ? SegyStrays.Fill(points, onTrack) : points;
    }

    private List<GpsFix> FixesOf(int[] line, GpsFix?[] all, ReadLog log)
    {
        GpsFix?[] fixes = [.. line.Select(
            (trace, i) => all[trace] is { } fix ? fix with { Trace = i, Elevation = heights?[trace] } : (GpsFix?)null)];
        List<GpsFix> known = [.. fixes.OfType<GpsFix>()];
        if (header.IsOwn)
        {
            return known;
        }

        var (plane, points) = InPlane(fixes);
        var onTrack = SegyStrays.OnTrack(points);
        WarnOfStrays(known.Count - onTrack.Length, log);
        List<GpsFix> good = [.. onTrack.Select(i => fixes[i]).OfType<GpsFix>()];
        if (!IsRounded(line, onTrack))
        {
            return SegyDegrees.WithoutHeld(good);
        }

        var smooth = SegyRounding.Smooth(points, onTrack, log);
        return [.. from fix in good
                   let place = plane.ToDegrees(smooth[fix.Trace].X, smooth[fix.Trace].Y)
                   select fix with { Latitude = place.Latitude, Longitude = place.Longitude }];
    }
}
