using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// A 3-D file is padded to its grid, and an antenna of an array may fail. Neither should fail the whole file.
/// </summary>
internal static class EmptyTracks
{
    /// <summary>Leaves out, with a warning, the channels side by side that have no signal or are a single trace.</summary>
    public static IReadOnlyList<GprProfile> Remove(IReadOnlyList<GprProfile> channels, StepContext context)
    {
        GprProfile[] empty = [.. channels.Where(channel => channel.Header.IsSideBySide && IsEmpty(channel))];
        if (empty.Length == 0 || empty.Length == channels.Count)
        {
            return channels;
        }

        string numbers = string.Join(", ", empty.Select(channel => channel.Channel));
        context.Warn(
            NoticeKinds.LeftOut,
            channels[0].Line,
            $"Channels with no signal, or a single trace, are left out: {numbers}.");
        return [.. channels.Except(empty)];
    }

    private static bool IsEmpty(GprProfile channel) =>
        channel.TraceCount == 1 || (new TraceSwing(channel) is var swing && swing.Lows.SequenceEqual(swing.Highs));
}
