using GprPS.Core.Processing;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>Makes one gather of a CMP or WARR sounding, whose positions grow with the antenna separation.</summary>
internal static class SoundingGather
{
    public static GprGather From(GprProfile profile, GatherSettings settings, Step step)
    {
        double[] positions = step.RequirePositions(profile);
        if (settings.FirstOffset is null && !Sounding.Is(profile, Physics.Period(step.Frequency(profile)) / profile.SampleInterval))
        {
            throw step.Fail(
                "NotASounding",
                GprErrorKind.InvalidData,
                "This is a single channel with one offset, and its first arrival does not move out as in a CMP or WARR sounding.",
                "Pipe all channels of a multi-receiver line together, one line after another. If it is a sounding, give -FirstOffset.");
        }

        double first = settings.FirstOffset ?? AssumeFirstOffset(profile, step);
        step.With("FirstOffset", first).With("Receiver", settings.Receivers);
        int[] order = Sounding.NearestFirst(profile);
        double origin = positions[order[0]];
        order = [.. order.OrderBy(i => Math.Abs(positions[i] - origin))];
        double[] offsets = [.. order.Select(i => first + Math.Abs(positions[i] - origin))];
        if (offsets[^1] - first <= ReceiverChannels.SameOffset)
        {
            throw step.Fail("EqualOffsets", GprErrorKind.InvalidData, "All traces have the same position, so all offsets are equal.", "Give the step with Set-GprGeometry -Spacing.");
        }

        step.Note($"One sounding, with offsets from {first} to {offsets[^1]} m.");
        step.RequireReceivers(settings.Receivers ?? [], [.. Enumerable.Range(1, order.Length)]);
        GprProfile section = profile.SelectTraces(order);
        section = section.With(table: section.Table with { Offsets = offsets }, header: profile.Header with { AntennaSeparation = null, IsSounding = true });
        var gather = new GprGather(step.Finish(section), origin);
        return settings.Receivers is { } chosen ? gather.Select(chosen)! : gather;
    }

    private static double AssumeFirstOffset(GprProfile profile, Step step)
    {
        double first = Sounding.FirstOffset(profile) ?? throw step.Fail(
            "NoFirstOffset", GprErrorKind.InvalidData, "The header gives neither a plausible first offset nor an antenna separation.", "Give -FirstOffset in m.");
        string source = first == (profile.Header.HeaderStart ?? profile.Table.Positions!.Min()) ? "starting position" : "antenna separation";
        step.Warn($"The first offset is taken as {first} m, the header's {source}. Headers of soundings are unreliable: check the field notes, and give -FirstOffset.");
        return first;
    }
}
