using GprPS.Core.Geometry;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>The channels of a line on one even grid of midpoints, which the nearest receiver defines.</summary>
internal sealed class MidpointGrid
{
    // As a share of the trace spacing.
    private const double OnGrid = 0.02;

    private readonly double origin;
    private readonly double spacing;
    private readonly Sampling axis;
    private readonly Receiver[] receivers;
    private readonly TraceTable track;

    /// <summary>Channels come nearest first.</summary>
    public MidpointGrid(GprProfile[] channels, double[] offsets, Sampling axis, GatherSettings settings, Step step)
    {
        this.axis = axis;
        double[] positions = channels[0].Table.Positions!;
        spacing = (positions.Max() - positions.Min()) / Math.Max(1, positions.Length - 1);
        if (spacing <= 0)
        {
            throw step.Fail(
                "NoMovement",
                GprErrorKind.InvalidData,
                "All traces have the same position, so there are no midpoints to sort by.",
                "Give the step with Set-GprGeometry -Spacing.");
        }

        bool isForward = (positions[^1] >= positions[0]) != channels[0].IsReversed != settings.ReceiversBehind;
        double lead = (isForward ? 1 : -1)
            * settings.PositionOf switch { GprArrayReference.Transmitter => 0.5, GprArrayReference.Receiver => -0.5, _ => 0 };
        origin = positions.Min() + (lead * offsets[0]);
        track = channels[0].Table.Select([.. Enumerable.Range(0, positions.Length).OrderBy(i => positions[i])]);
        receivers = [.. channels.Select((channel, k) => Place(channel, offsets[k], lead * offsets[k], step.Context))];
        if (receivers.Where(receiver => receiver.IsResampled).Select(receiver => receiver.Section.Channel)
            .ToArray() is { Length: > 0 } resampled)
        {
            step.Note(
                $"The step does not fit the offsets, so receiver {ReceiverChannels.List(resampled)} is resampled to "
                + $"midpoints {spacing} m apart.");
        }

        if (receivers.Max(receiver => receiver.First) >= receivers.Min(receiver => receiver.End))
        {
            step.Warn(
                NoticeKinds.UncertainOffsets,
                "No midpoint is seen by every receiver: the line is shorter than half the array, or the channels' "
                + "positions disagree.");
        }
    }

    /// <summary>A super gather holds the traces of several neighbouring midpoints.</summary>
    public IEnumerable<GprGather> Gathers(ProfileHeader header, Provenance provenance, int width)
    {
        foreach (int node in receivers
            .SelectMany(receiver => Enumerable.Range(receiver.First, receiver.End - receiver.First)).Distinct()
            .OrderBy(node => node))
        {
            (Receiver From, int Row)[] traces = [.. receivers.SelectMany(receiver =>
            {
                int first = Math.Max(node - ((width - 1) / 2), receiver.First),
                    end = Math.Min(node + (width / 2) + 1, receiver.End);
                return Enumerable.Range(first - receiver.First, Math.Max(0, end - first)).Select(row => (receiver, row));
            })];
            float[] data = Kernel.Uninitialized(checked(traces.Length * axis.Count));
            for (int i = 0; i < traces.Length; i++)
            {
                traces[i].From.Copy(traces[i].Row, data.Row(i, axis.Count));
            }

            double position = origin + (spacing * (node + (width % 2 == 0 ? 0.5 : 0)));
            TraceTable table = TrackAt(position, traces.Length) with
            {
                SourceIndexes = [.. traces
                    .Select(trace => trace.From.Section.Table.SourceIndexes[trace.From.RowOf(trace.Row)])],
                Offsets = [.. traces.Select(trace => trace.From.Offset)],
            };
            yield return new(
                new GprProfile(header, axis, table, data, provenance),
                position,
                [.. traces.Select(trace => trace.From.Section.Channel)]);
        }
    }

    /// <summary>Coordinates and marks of the place itself. The last midpoints lie beyond the track, and have none.</summary>
    private TraceTable TrackAt(double position, int fold)
    {
        int nearest = Bracket.Find(track.Positions!, position).Nearest;
        T[] Repeat<T>(T value) => [.. Enumerable.Repeat(value, fold)];
        bool isOnTrack = position >= track.Positions![0] - (spacing / 2) && position <= track.Positions[^1] + (spacing / 2);
        return (isOnTrack ? track.Select(Repeat(nearest)) : TraceTable.Numbered(fold)) with { Positions = Repeat(position) };
    }

    private Receiver Place(GprProfile channel, double offset, double lead, StepContext context)
    {
        double[] positions = channel.Table.Positions!;
        double from = (positions.Min() + lead - origin) / spacing, to = (positions.Max() + lead - origin) / spacing;
        Limits.RequireProfileFits(
            channel.Subject,
            Math.Abs(from) + Math.Abs(to),
            channel.SampleCount,
            "Check that the channels have the same positions.");
        int first = (int)Math.Ceiling(from - OnGrid), count = Math.Max(0, (int)Math.Floor(to + OnGrid) - first + 1);
        bool fits = count == 0
            || (channel.EvenSpacing() is not null && count == positions.Length && Math.Abs(from - first) <= OnGrid && Math.Abs(to - (first + count - 1)) <= OnGrid);
        GprProfile section = fits ? channel : TraceResampler.At(
            channel, new Sampling(origin + (first * spacing) - lead, spacing, count).ToArray(), context);
        return new(
            section, offset, first, first + count, !fits,
            channel.Axis.Matches(axis) ? null : new SincResampler(channel.Axis, axis));
    }

    /// <summary>One channel, which has a trace at each node from First up to End.</summary>
    private sealed record Receiver(
        GprProfile Section, double Offset, int First, int End, bool IsResampled, SincResampler? Resampler)
    {
        public int RowOf(int fromFirst) =>
            Section.Table.Positions![^1] < Section.Table.Positions[0] ? Section.TraceCount - 1 - fromFirst : fromFirst;

        public void Copy(int fromFirst, Span<float> into)
        {
            if (Resampler is null)
            {
                Section.Trace(RowOf(fromFirst)).CopyTo(into);
            }
            else
            {
                Resampler.Apply(Section.Trace(RowOf(fromFirst)), into);
            }
        }
    }
}
