using GprPS.Core.Formats;

namespace GprPS.Core.Geometry;

/// <summary>The file that -Track names: a table, GPX or .pos. It may hold the places of several lines.</summary>
internal sealed class TrackSource(string path, Func<Step, GprProfile, IEnumerable<TrackFix>> choose)
{
    public string Path => path;

    public static TrackSource Read(string path) => FormatFault.Guard<TrackSource>(path, () =>
    {
        var file = new DiskFile(path, new FolderListings(), FileShare.ReadWrite);
        if (RadarNames.HasExtension(file.Name, ".gpx"))
        {
            var tracks = GpxReader.Read(file);
            return new(path, (step, profile) => Named(step, profile, path, tracks));
        }

        if (RadarNames.HasExtension(file.Name, ".pos"))
        {
            TrackFix[] solution = PosReader.Read(file);
            return new(path, (_, _) => solution);
        }

        var table = TextTable.Read(path, TrackTable.Names);
        TrackFix[] fixes = TrackTable.Read(table);
        var rows = new LineRows(path, table, ("places", TrackMatch.Misses, NoticeKinds.UncertainPlan));
        return new(path, (step, profile) => rows.Of(step, profile).Select(row => fixes[row]));
    });

    /// <summary>The places of one line, in order along it, and no two for one moment or trace.</summary>
    public TrackFix[] For(Step step, GprProfile profile)
    {
        // Receivers without a fix write 0° north, 0° east.
        TrackFix[] fixes = [.. choose(step, profile).Where(fix => fix.Degrees != (0, 0))
            .Select((fix, row) => (Fix: fix, Key: fix.Trace ?? fix.Position ?? fix.Seconds ?? row))
            .GroupBy(item => item.Key, item => item.Fix).OrderBy(same => same.Key).Select(same => same.First())];
        return fixes.Select(fix => (fix.Degrees, fix.Plane)).Distinct().Skip(1).Any() ? fixes : throw step.Fail(
            TrackMatch.Misses,
            GprErrorKind.InvalidData,
            $"{path} has fewer than two places, for different traces or times.",
            "Give at least the two ends of the line.");
    }

    private static IEnumerable<TrackFix> Named(
        Step step, GprProfile profile, string path, List<(string Name, TrackFix[] Fixes)> tracks)
    {
        string[] names = LineRows.KeysOf(profile);
        var own = tracks.FindAll(track => names.Contains(TypedNames.Key(track.Name)));
        return own.Count > 0 || tracks.Count < 2 || tracks[0].Fixes[0].Seconds is not null
            ? (own.Count > 0 ? own : tracks).SelectMany(track => track.Fixes)
            : throw step.Fail(
                TrackMatch.Misses,
                GprErrorKind.InvalidData,
                $"{path} has {tracks.Count} tracks without times, and none is named {profile.Line}.",
                "Give each track its line's name.");
    }
}
