using GprPS.Core.Processing;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>Makes one gather of a CMP or WARR sounding, whose positions grow with the antenna separation.</summary>
internal static class SoundingGather
{
    public static GprGather From(GprProfile profile, GatherSettings settings, Step step)
    {
        double[] positions = step.RequirePositions(profile);
        if (settings.FirstOffset is null
            && !Sounding.Is(profile, Physics.Period(step.Frequency(profile)) / profile.SampleInterval))
        {
            throw step.Fail(
                "NotASounding",
                GprErrorKind.InvalidData,
                "This is a single channel with one offset, and its first arrival does not move out as in a CMP or "
                + "WARR sounding.",
                "Pipe all channels of a multi-receiver line together, one line after another. "
                + "If it is a sounding, give -FirstOffset.");
        }

        var traces = Sounding.NearestFirst(profile);
        int[] order = [.. traces.Select(trace => trace.Index)];
        double cropped = traces[0].Distance;
        double first = settings.FirstOffset is { } given
            ? CheckFirstOffset(profile, given, cropped, step)
            : AssumeFirstOffset(profile, cropped, step);
        step.With("FirstOffset", first).With("Receiver", settings.Receivers);
        double[] offsets = [.. traces.Select(trace => first + (trace.Distance - cropped))];
        if (offsets[^1] - first <= ReceiverChannels.SameOffset)
        {
            throw step.Fail(
                "EqualOffsets",
                GprErrorKind.InvalidData,
                "All traces have the same position, so all offsets are equal.",
                "Give the step with Set-GprGeometry -Spacing.");
        }

        step.Note($"One sounding, with offsets from {first} to {offsets[^1]} m.");
        step.RequireReceivers(settings.Receivers ?? [], [.. Enumerable.Range(1, order.Length)]);
        GprProfile section = OnTrueTimeZero(profile, first - cropped, step).SelectTraces(order);
        section = section.With(
            table: section.Table with { Offsets = offsets },
            header: section.Header with { AntennaSeparation = null, IsSounding = true });
        var gather = new GprGather(step.Finish(section), Sounding.Origin(profile));
        return settings.Receivers is { } chosen ? gather.Select(chosen)! : gather;
    }

    /// <summary>Time zero was picked on the air wave, which took offset / c to arrive.</summary>
    private static GprProfile OnTrueTimeZero(GprProfile profile, double offsetAtOrigin, Step step)
    {
        if (profile.Header.TimeZeroOffset is not { } assumed
            || Math.Abs(offsetAtOrigin - assumed) <= ReceiverChannels.SameOffset)
        {
            return profile;
        }

        double shift = step.AirWaveShift(offsetAtOrigin - assumed);
        return profile.With(
            axis: profile.Axis with { Start = profile.SampleStart + shift },
            header: profile.Header with { TimeZeroOffset = offsetAtOrigin });
    }

    /// <summary>After a crop, the field notes' first offset is no longer that of the nearest trace.</summary>
    private static double CheckFirstOffset(GprProfile profile, double given, double cropped, Step step)
    {
        if (given < cropped - ReceiverChannels.SameOffset)
        {
            throw step.Fail(
                "FirstOffsetBeforeCrop",
                GprErrorKind.InvalidArgument,
                $"The nearest {cropped:0.###} m of the sounding were cut off, so its first offset cannot be {given} m.",
                $"Give the offset of the nearest trace that is left: "
                + $"{given + cropped:0.###} m, if the sounding began at {given} m.");
        }

        if (cropped > ReceiverChannels.SameOffset && !(Sounding.FirstOffset(profile) <= given - (cropped / 2)))
        {
            step.Warn(
                NoticeKinds.UncertainOffsets,
                $"The nearest {cropped:0.###} m of the sounding were cut off, and -FirstOffset is that of the nearest "
                + $"trace that is left. If the sounding began at {given} m, give {given + cropped:0.###}.");
        }

        return given;
    }

    private static double AssumeFirstOffset(GprProfile profile, double cropped, Step step)
    {
        double recorded = Sounding.FirstOffset(profile) ?? throw step.Fail(
            "NoFirstOffset",
            GprErrorKind.InvalidData,
            "The header gives neither a plausible first offset nor an antenna separation.",
            "Give -FirstOffset in m.");
        string source = recorded == Sounding.Start(profile) ? "starting position" : "antenna separation";
        string crop = cropped > ReceiverChannels.SameOffset
            ? InvariantText.Of($" plus the {cropped:0.###} m that were cut off")
            : "";
        step.Warn(
            NoticeKinds.UncertainOffsets,
            $"The first offset is taken as {recorded + cropped} m, the header's {source}{crop}. "
            + $"Headers of soundings are unreliable: check the field notes, and give -FirstOffset.");
        return recorded + cropped;
    }
}
