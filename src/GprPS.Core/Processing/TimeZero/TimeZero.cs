using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>
/// Moves the time axis so that 0 is on the direct wave, and notes that wave's centre for <see cref="Surface"/>. No
/// sample is dropped: those before 0 get negative times.
/// </summary>
internal static class TimeZero
{
    private const string Command = "Set-GprTimeZero";
    private const double RickerRiseInPeriods = 0.73;
    private const string CheckIt = "Check the figure, and give -Time if it is wrong.";

    /// <summary>Makes a time on the present axis the new 0.</summary>
    public static GprProfile At(GprProfile profile, StepContext context, double time)
    {
        Step step = context.Begin(Command, profile).With("Time", time).With(new StepFacts { GivesTimeZero = true });
        step.RequireTime(profile);
        if (time >= profile.Axis.Last)
        {
            throw step.Fail(
                "TimeOutsideRecord",
                GprErrorKind.InvalidArgument,
                $"A time zero of {time} ns lies after the last sample, at {profile.Axis.Last} ns.",
                "Give -Time in ns, not in samples.");
        }

        // A correction to a time zero that is set already keeps its convention.
        profile = profile.With(header: profile.Header with { IsSurfaceGiven = true });
        return step.Finish(
            Shifted(
                Sounding.WithOrigin(profile), time, profile.Header.TimeZero ?? GprTimeZeroMethod.FirstPeak,
                profile.WaveletDelay, profile.Header.TimeZeroOffset));
    }

    public static GprProfile Apply(
        GprProfile profile,
        StepContext context,
        GprTimeZeroMethod method = GprTimeZeroMethod.FirstPeak,
        bool perTrace = false)
    {
        Step step = context.Begin(Command, profile).With("Method", method).With("PerTrace", perTrace);
        step.RequireTime(profile);
        if (AntennaFrequency.Of(profile, context) is null)
        {
            return SkipEmpty(step, profile);
        }

        double period = step.PeriodInSamples(profile);
        bool isSounding = Sounding.Is(profile, period);
        if (isSounding && perTrace)
        {
            throw step.Fail(
                "PerTraceOnSounding",
                GprErrorKind.InvalidArgument,
                "This is a CMP or WARR sounding, and -PerTrace would flatten the delays that it measures.",
                "Leave out -PerTrace.");
        }

        // Later steps, such as a gain, can hide the signs by which a sounding is known.
        profile = isSounding ? Sounding.WithOrigin(
            profile.With(header: profile.Header with { IsSounding = true })) : profile;
        GprProfile aligned = perTrace ? AlignTraces(step, profile, method, period) : profile;
        (DirectWave Wave, double Delay)[] waves = isSounding ? Sounding.AirWaves(
            profile, period, method == GprTimeZeroMethod.FirstBreak)
            : DirectWave.OfLine(aligned, period) is { } median ? [(median, 0)] : [];
        if (waves.Length == 0)
        {
            return SkipEmpty(step, profile);
        }

        DirectWave wave = waves[0].Wave;
        double pick = profile.Axis[Quantile.Median(waves.Select(near => Pick(near.Wave, method) - near.Delay))];
        string source = isSounding ? "The air wave of this sounding's nearest traces" : "The direct wave";
        step.Note(
            $"{source} has its {(method == GprTimeZeroMethod.FirstPeak ? "first positive peak" : "onset")} at "
            + $"{pick:0.###} ns.");
        if (Doubt(aligned, wave, method, period, isSounding) is { } doubt)
        {
            step.Warn(NoticeKinds.UncertainTimeZero, $"Uncertain time zero: {doubt}");
        }

        double? centre = isSounding ? null : profile.Axis[Ungained(aligned, wave, period, context).Centre()];
        if (centre is { } found)
        {
            step.Note($"Its centre is at {found:0.###} ns; depths count from there, less its travel through the air.");
            step.With(new StepFacts
            {
                DirectWave = (found - profile.SampleStart, profile.SampleCount * profile.SampleInterval),
            });
        }

        aligned = aligned.With(header: aligned.Header with { DirectWaveTime = centre, IsSurfaceGiven = false });
        if (method == GprTimeZeroMethod.FirstPeak)
        {
            return step.Finish(Shifted(aligned, pick, method, null, isSounding ? 0 : null));
        }

        double? separation = isSounding ? Sounding.FirstOffset(profile) : profile.AntennaSeparation;
        if (separation is null)
        {
            step.Warn(
                NoticeKinds.AssumedSeparation,
                "The file does not give the antenna separation, so 0 m is assumed for the time axis. "
                + "Set it first with Set-GprGeometry -AntennaSeparation.");
        }

        // The ground wave follows the air wave and drags their joint peak late. A Ricker wavelet's own rise bounds
        // that.
        double longest = RickerRiseInPeriods
            * Physics.Period(AntennaFrequency.Estimate(profile, context) ?? step.Frequency(profile));
        double delay = Math.Clamp((wave.EnvelopePeak() - wave.FirstBreak) * profile.SampleInterval, 0, longest);
        step.Note($"The antennas are {separation ?? 0} m apart, and the wavelet peaks {delay:0.###} ns after its onset.");
        return step.Finish(
            Shifted(
                aligned, pick - ((separation ?? 0) / Physics.SpeedOfLight), method, delay,
                isSounding ? separation ?? 0 : null));
    }

    // A gain bends the envelope that the centre is timed by, and depths must not depend on it.
    private static DirectWave Ungained(GprProfile profile, DirectWave wave, double period, StepContext context) =>
        Gain.Undone(profile, context) is { } plain && plain != profile ? DirectWave.OfLine(plain, period)
            ?? wave : wave;

    private static double Pick(DirectWave wave, GprTimeZeroMethod method) =>
        method == GprTimeZeroMethod.FirstPeak ? wave.FirstPeak : wave.FirstBreak;

    private static GprProfile SkipEmpty(Step step, GprProfile profile)
    {
        step.Warn(
            NoticeKinds.UncertainTimeZero,
            "Time zero was not set: the traces hold no direct wave. Check the recording, or give -Time.");
        return step.Finish(profile);
    }

    private static GprProfile Shifted(
        GprProfile profile, double zero, GprTimeZeroMethod method, double? waveletDelay, double? offset) =>
        profile.With(
        axis: profile.Axis with { Start = profile.SampleStart - zero },
        header: profile.Header with
        {
            TimeZero = method,
            WaveletDelay = waveletDelay,
            TimeZeroOffset = offset,
            DirectWaveTime = profile.Header.DirectWaveTime - zero,
        });

    private static string? Doubt(
        GprProfile profile, DirectWave wave, GprTimeZeroMethod method, double period, bool isSounding)
    {
        if (!isSounding && wave.StrongerSuccessor(period) is { IsClear: true } later)
        {
            return InvariantText.Of(
                $"the pick lies at the very start of the record, and may be a spike of the receiver. A stronger "
                + $"arrival "
                + $"peaks near {profile.Axis[later.FirstPeak]:0.##} ns. Set time zero before any filter. {CheckIt}");
        }

        // A lobe lasts half a period, so a longer flat top is the receiver recovering, and its middle is late.
        if (method == GprTimeZeroMethod.FirstPeak && wave.FlatTop > period / 2)
        {
            return InvariantText.Of(
                $"the direct wave is clipped for {wave.FlatTop * profile.SampleInterval:0.##} ns, which hides its "
                + $"peak, so echoes may be drawn too shallow. Use -Method FirstBreak, or give -Time.");
        }

        if (isSounding
            && Sounding.NearestFirst(profile)[0].Distance > Physics.SpeedOfLight * period * profile.SampleInterval / 4)
        {
            return "the sounding's nearest traces were cut off, and further out the ground wave can pass for the air wave. Set time zero before cropping.";
        }

        double[] misses = isSounding ? [] : [.. profile.SpreadTraces(9)
            .Select(i => DirectWave.Find(profile.Trace(i), period)).Where(own => own is { IsClear: true })
            .Select(own => Math.Abs(Pick(own!, method) - Pick(wave, method)))];
        double miss = misses.Length < 3 ? 0 : Quantile.Of(misses, 0.75);
        if (miss > period / 4)
        {
            return InvariantText.Of(
                $"the first arrival wanders by {miss * profile.SampleInterval:0.##} ns along the line. "
                + $"Set time zero before any background removal; if it still wanders, use -PerTrace.");
        }

        bool startsEarly = method == GprTimeZeroMethod.FirstBreak ? wave.StartsBeforeRecord : wave.FirstPeak <= 0;
        return !wave.IsClear ? $"no direct wave stands out from the noise. {CheckIt}"
            : startsEarly ? $"the direct wave starts before the record does. {CheckIt}"
            : null;
    }

    /// <summary>Shifts each trace so that its own pick falls on the median pick.</summary>
    private static GprProfile AlignTraces(Step step, GprProfile profile, GprTimeZeroMethod method, double period)
    {
        double?[] picks = new double?[profile.TraceCount];
        step.Context.ForTraces(profile.TraceCount, profile.SampleCount, (first, end) =>
        {
            for (int i = first; i < end; i++)
            {
                picks[i] = DirectWave.Find(profile.Trace(i), period) is { IsClear: true } wave ? Pick(
                    wave, method) : null;
            }
        });

        int unclear = picks.Count(pick => pick is null);
        if (unclear > 0)
        {
            step.Warn(
                NoticeKinds.UncertainTimeZero,
                $"{unclear} of {picks.Length} traces show no clear direct wave, and keep the line's time zero.");
        }

        if (unclear == picks.Length)
        {
            return profile;
        }

        double median = Quantile.Median(picks.OfType<double>());
        step.Note(
            $"Traces moved by up to "
            + $"{picks.Max(pick => Math.Abs((pick ?? median) - median)) * profile.SampleInterval:0.###} ns.");
        float[] data = Kernel.Uninitialized(profile.Data.Length);
        step.Context.ForTraces(profile.TraceCount, profile.SampleCount, (first, end) =>
        {
            for (int i = first; i < end; i++)
            {
                SincResampler.Shift(profile.Trace(i), (picks[i] ?? median) - median, data.Row(i, profile.SampleCount));
            }
        });
        return profile.With(data);
    }
}
