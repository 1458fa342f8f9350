using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>What the channels of one multi-receiver line must have in common.</summary>
internal static class ReceiverChannels
{
    /// <summary>Offsets closer than this, in m, count as equal.</summary>
    public const double SameOffset = 1e-4;

    /// <summary>Whether a profile can be a further channel of the line that these began.</summary>
    public static bool Continue(IReadOnlyList<GprProfile> channels, GprProfile next) =>
        next.Line == channels[0].Line && channels.All(channel => channel.Channel != next.Channel);

    /// <summary>
    /// Whether they are one transmitter's receivers, not the separate antennas of an array or a dual-frequency unit.
    /// </summary>
    public static bool ShareTransmitter(IReadOnlyList<GprProfile> channels) =>
        channels.All(channel => channel.AntennaSeparation is not null && channel.AntennaMHz == channels[0].AntennaMHz)
        && !channels.Any(channel => channel.Header.IsSideBySide)
        && channels.Any(
            channel => Math.Abs(channel.AntennaSeparation!.Value - channels[0].AntennaSeparation!.Value) > SameOffset);

    public static double RequireOffset(this Step step, GprProfile channel) =>
        channel.Header.IsSideBySide ? throw step.Fail(
            "NotReceivers",
            GprErrorKind.InvalidData,
            "Its channels are lines side by side, from an array or a 3-D file, and not the receivers of one transmitter.",
            "Process them as ordinary lines, as the Targets recipe does, and see them together with Get-GprDepthSlice.")
        : channel.AntennaSeparation ?? throw step.Fail(
            "NoOffset",
            GprErrorKind.InvalidData,
            $"{channel.Subject} does not give its receiver's distance from the transmitter.",
            "Give each channel its own with Set-GprGeometry -AntennaSeparation.");

    public static void RequireReceivers(this Step step, IEnumerable<int> wanted, IReadOnlyList<int> present)
    {
        if (wanted.Except(present).ToArray() is { Length: > 0 } absent)
        {
            string has = present.Count > 16 ? InvariantText.Of($"{present.Min()} to {present.Max()}") : List(present);
            throw step.Fail(
                "ReceiverNotFound",
                GprErrorKind.ObjectNotFound,
                $"There is no receiver {List(absent)}: the line has {has}.",
                "Import all its channels, or name only those that it has.");
        }
    }

    /// <summary>Set-GprGeometry works from each channel's own ends, so it moves channels of different extent apart.</summary>
    public static void RequireSamePlaces(this Step step, IReadOnlyList<GprProfile> channels, GprArrayReference positionOf)
    {
        // Channels as read may come from files that start at different shots, so their source indexes prove nothing.
        bool WasMoved(GprProfile channel) => channel.Table.SourceIndexes[^1] < channel.Table.SourceIndexes[0]
            || (channel.Header.PositionSource == PositionSource.User && positionOf == GprArrayReference.Transmitter);
        GprProfile first = channels[0];
        foreach (GprProfile channel in channels.Skip(1))
        {
            if (channel.IsReversed != first.IsReversed
                || ((WasMoved(first) || WasMoved(channel)) && AreApart(first.Table, channel.Table)))
            {
                throw step.Fail(
                    "ChannelsMisplaced",
                    GprErrorKind.InvalidData,
                    $"{first.Subject} and {channel.Subject} put the same shots at different positions: "
                    + $"they were reversed or respaced differently, or while their ends differed.",
                    "Crop all channels to one range with Select-GprWindow -Position, then give all the same "
                    + "Set-GprGeometry.");
            }
        }
    }

    /// <summary>
    /// How far times move, in ns, when the offset that time zero relied on grows by a correction in m. The step notes
    /// it.
    /// </summary>
    public static double AirWaveShift(this Step step, double correction)
    {
        double shift = correction / Physics.SpeedOfLight;
        step.Note($"Times move by {shift:0.###} ns, so that the air wave arrives at offset / c.");
        return shift;
    }

    public static void WarnOfMissingChannels(this Step step, IReadOnlyList<GprProfile> channels)
    {
        int[] missing = [.. Enumerable.Range(1, channels.Max(channel => channel.Channel))
            .Except(channels.Select(channel => channel.Channel))];
        if (missing.Length > 0)
        {
            step.Warn(NoticeKinds.LeftOut, $"Channel {List(missing)} is missing, so the other {channels.Count} are used.");
        }
    }

    /// <summary>The first channel's history, with the warnings of all.</summary>
    public static Provenance Merge(IReadOnlyList<GprProfile> channels) =>
        Provenance.Merge([.. channels.Select(channel => channel.Provenance)]);

    public static string List(IEnumerable<int> receivers) => string.Join(", ", receivers.OrderBy(receiver => receiver));

    private static bool AreApart(TraceTable a, TraceTable b)
    {
        // After resampling, a source index is only the nearest shot's.
        double length = a.Positions!.Max() - a.Positions!.Min(), shots = a.SourceIndexes.Max() - a.SourceIndexes.Min();
        var places = Enumerable.Range(0, a.Count).ToLookup(i => a.SourceIndexes[i], i => a.Positions![i]);
        double[] gaps = [.. Enumerable.Range(0, b.Count).Where(i => places.Contains(b.SourceIndexes[i]))
            .Select(i => places[b.SourceIndexes[i]].Min(place => Math.Abs(place - b.Positions![i])))];
        return gaps.Length > 0 && Quantile.Median(gaps) > 0.5 * length / Math.Max(1, shots);
    }
}
