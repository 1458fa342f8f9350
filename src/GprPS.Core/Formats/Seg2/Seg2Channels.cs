namespace GprPS.Core.Formats;

/// <summary>
/// The channels of a SEG-2 file. CHANNEL_NUMBER names them where it repeats; in most files it counts the traces.
/// </summary>
internal static class Seg2Channels
{
    // In m: rounded locations put the antennas of one track up to this far beside it.
    private const double SameTrack = 0.02;

    // A track's heading is that of the chord from this many traces behind to as many ahead, which evens out rounding.
    private const int HeadingTraces = 5;

    /// <summary>Each channel as a file of its own, in order of number.</summary>
    public static IReadOnlyList<Seg2File> Split(InputFile file, Seg2File seg2, ReadLog log)
    {
        var channels = seg2.Traces.GroupBy(trace => trace.Channel).OrderBy(channel => channel.Key).ToList();
        var numbered = channels.FindAll(channel => channel.Key is not null);
        if (numbered.Count < 2 || numbered.All(channel => channel.Count() == 1))
        {
            return [seg2];
        }

        // More numbers than traces with each are a count that starts again. US Radar has a file for each channel.
        if (numbered.Count < channels.Count || UsRadarFiles.NameOf(file, seg2) is not null
            || channels.Count > Math.Min(FormatLimits.Channels, channels.Min(channel => channel.Count())))
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                "CHANNEL_NUMBER repeats, but not as that of channels does, so the traces were read as one line. "
                + "If the file holds several lines or channels, export each to a file of its own.");
            return [seg2];
        }

        return [.. channels.Select(channel => seg2.Part(file, [.. channel]))];
    }

    /// <summary>Whether the channels lie abreast, as those of an array do, and not in single file.</summary>
    public static bool AreSideBySide(IReadOnlyList<Seg2Geometry> channels) =>
        channels.All(channel => channel.Places is not null)
        && channels.Skip(1).Any(other => IsBeside(other.Places![other.Places.Length / 2], channels[0].Places!));

    private static bool IsBeside(Seg2Location place, Seg2Location[] track)
    {
        var nearest = Enumerable.Range(0, track.Length).OrderBy(trace => track[trace].DistanceTo(place)).First();
        var from = track[Math.Max(0, nearest - HeadingTraces)];
        var to = track[Math.Min(track.Length - 1, nearest + HeadingTraces)];
        var across = ((place.X - track[nearest].X) * (to.Y - from.Y)) - ((place.Y - track[nearest].Y) * (to.X - from.X));
        return Math.Abs(across) > SameTrack * from.DistanceTo(to);
    }
}
