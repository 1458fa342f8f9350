using GprPS.Core.Formats;

namespace GprPS.Core.Interpretation;

/// <summary>The one place where an object becomes what every map and drawing shows of it.</summary>
internal static class MapFeatures
{
    /// <summary>For messages.</summary>
    public const string Kinds = "profiles, traces, targets, pipes or layers";

    /// <summary>Null for an object that has no place on a map. Its points may lack coordinates.</summary>
    public static IReadOnlyList<MapFeature>? Of(object item) => item switch
    {
        GprProfile profile => [Track(profile)],
        GprTarget target => [Target(target)],
        GprPipe pipe => [Pipe(pipe)],
        GprLayer layer => LayerFeatures.Of(layer),
        _ => null,
    };

    /// <summary>A line as a survey placed it.</summary>
    /// <param name="track">One channel of it.</param>
    /// <param name="line">Its name.</param>
    /// <param name="isInPlane">Whether the places of its plan are the site's X and Y.</param>
    public static MapFeature Track(SiteTrack track, string line, bool isInPlane)
    {
        TraceTable table = track.Course.Table;
        string name =
            track.Course.IsSideBySide && track.Channel > 1 ? InvariantText.Of($"{line}.ch{track.Channel}") : line;
        MapPoint PointOf(double x, int k) => MapPoint.Of(
            table.Latitudes?[k], table.Longitudes?[k], isInPlane && !double.IsNaN(x) ? x : null, track.Track.Y[k]);
        return new(
            MapLayer.Tracks, name, [.. track.Track.X.Select(PointOf)], [("Line", line), ("Channel", track.Channel)])
        {
            Label = new(name),
            GpsGrade = track.Course.GpsGrade,
        };
    }

    private static MapFeature Track(GprProfile profile)
    {
        MapPoint PointOf(GprTrace trace) =>
            MapPoint.Of(trace.Latitude, trace.Longitude, profile.IsInSitePlane ? trace.X : null, trace.Y) with
            {
                Elevation = trace.Elevation,
            };
        double? length = profile.Table.Positions is { } positions
            ? Math.Round(Math.Abs(positions[^1] - positions[0]), MapFeature.MetreDecimals)
            : null;
        return new(MapLayer.Tracks, profile.Name, [.. profile.Traces.Select(PointOf)],
        [
            ("Line", profile.Line), ("Channel", profile.Channel), ("TraceCount", profile.TraceCount),
            ("Length", length), ("AntennaMHz", profile.AntennaMHz), ("Recorded", profile.Recorded),
        ])
        {
            Label = new(profile.Name),
            GpsGrade = profile.Header.GpsGrade,
        };
    }

    private static MapFeature Target(GprTarget target) => new(MapLayer.Targets, target.ToString(), [Top(target)],
    [
        ("Line", target.Line), ("Channel", target.Channel), ("Position", target.Position), ("Depth", target.Depth),
        ("Time", target.Time), ("Velocity", target.Velocity), ("Amplitude", target.Amplitude),
        ("Confidence", target.Confidence), ("MinimumDepth", target.MinimumDepth),
        ("MaximumDepth", target.MaximumDepth), ("Label", target.Label), ("Pipe", target.Pipe),
    ])
    {
        Label = new(target.Label, target.MinimumDepth),
    };

    private static MapFeature Pipe(GprPipe pipe) => new(MapLayer.Pipes, pipe.ToString(), [.. pipe.Targets.Select(Top)],
    [
        ("Pipe", pipe.Number), ("Length", pipe.Length), ("Bearing", pipe.Bearing), ("Depth", pipe.Depth),
        ("MinimumDepth", pipe.MinimumDepth), ("MaximumDepth", pipe.Targets.Max(target => target.MaximumDepth)),
        ("Crossings", pipe.Targets.Count), ("Label", pipe.Label),
    ])
    {
        Label = new(InvariantText.Of($"P{pipe.Number} {pipe.Label}").TrimEnd() + ":", pipe.MinimumDepth),
        Basis = pipe.Basis,
    };

    private static MapPoint Top(GprTarget target) =>
        MapPoint.Of(target.Latitude, target.Longitude, target.X, target.Y) with { Depth = target.Depth };
}
