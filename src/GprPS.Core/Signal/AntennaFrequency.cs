namespace GprPS.Core.Signal;

/// <summary>The frequency that defaults are scaled by.</summary>
internal static class AntennaFrequency
{
    public const int SpectrumTraces = 64;

    // The centres of real lines lie at 0.4 to 1.3 times their antenna's nominal frequency: the ground takes the treble.
    private const double LowestCentre = 1 / 3.0, HighestCentre = 1.5;

    // On those lines the antenna's own band keeps over a third of what one at the centre keeps.
    private const double LeastKeptByDetuned = 0.25;

    /// <summary>In MHz: the header's, unless the spectrum contradicted it. Null where the header gives none.</summary>
    public static double? KnownMHz(this GprProfile profile) => profile.Header.MeasuredMHz ?? profile.AntennaMHz;

    /// <summary>
    /// The known frequency, or else an estimate, for choices too small to mention. Null when there is no signal.
    /// </summary>
    public static double? Of(GprProfile profile, StepContext context) => profile.KnownMHz() ?? Estimate(profile, context);

    /// <summary>Tests a file's frequency as it is read: later, a gain or a filter may have changed the spectrum.</summary>
    public static GprProfile Checked(GprProfile profile, StepContext context) =>
        profile.AntennaMHz is { } nominal && Contradiction(profile, nominal, context) is { } centre
            ? profile.With(header: profile.Header with { MeasuredMHz = centre })
            : profile;

    public static void WarnIfContradicted(Step step, GprProfile profile, double givenMHz)
    {
        if (Contradiction(profile, givenMHz, step.Context) is { } centre)
        {
            step.Warn(
                NoticeKinds.UncertainFrequency,
                $"The spectrum is centred on {centre:0} MHz, far from the {givenMHz} MHz that was given and will be "
                + $"used. "
                + $"A band-pass will remove most of the signal: check -AntennaMHz.");
        }
    }

    /// <summary>In MHz: the known frequency, or else an estimate from the spectrum, which the step records.</summary>
    public static double Frequency(this Step step, GprProfile profile)
    {
        if (profile.Header.MeasuredMHz is { } measured)
        {
            step.Warn(
                NoticeKinds.UncertainFrequency,
                $"The file gives an antenna of {profile.AntennaMHz} MHz, but the spectrum is centred on {measured:0} "
                + $"MHz, "
                + $"which was used. Check the antenna and the time range, and give the frequency with "
                + $"Set-GprGeometry -AntennaMHz.");
        }

        if (profile.KnownMHz() is { } known)
        {
            return known;
        }

        double estimate = Estimate(profile, step.Context) ?? throw step.Fail(
            "NoSignal",
            GprErrorKind.InvalidData,
            "The file does not give the antenna frequency, and the traces hold no signal to estimate it from.",
            "Check the recording, or give the frequency with Set-GprGeometry -AntennaMHz.");
        step.Note($"The antenna frequency is not in the file; the spectrum suggests {estimate} MHz.");
        if (IsClipped(profile))
        {
            step.Warn(
                NoticeKinds.UncertainFrequency,
                "The antenna frequency is estimated from clipped traces, and may be wrong by a factor of two. "
                + "Give it with Set-GprGeometry -AntennaMHz.");
        }

        return estimate;
    }

    public static double PeriodInSamples(this Step step, GprProfile profile) =>
        Physics.Period(step.Frequency(profile)) / profile.SampleInterval;

    /// <summary>
    /// The power-weighted mean of the band around the strongest peak, in MHz; null when there is no signal.
    /// </summary>
    public static double? Estimate(GprProfile profile, StepContext context)
    {
        var spectrum = AmplitudeSpectrum.Of(WithoutWow(profile.SelectTraces(profile.SpreadTraces(SpectrumTraces))), context);
        float[] smooth = RunningWindow.Mean(spectrum.Amplitudes, 2);
        int peak = Peak.IndexOfMaximum(smooth);
        double weighted = 0, total = 0;
        for (int bin = peak / 3; bin < Math.Min(smooth.Length, (4 * peak) + 1); bin++)
        {
            double power = smooth[bin] >= 0.25 * smooth[peak]
                ? (double)spectrum.Amplitudes[bin] * spectrum.Amplitudes[bin]
                : 0;
            weighted += power * spectrum.Megahertz[bin];
            total += power;
        }

        return weighted > 0 ? weighted / total : null;
    }

    /// <summary>The centre of the spectrum, in MHz, where an antenna of the nominal frequency cannot have given it.</summary>
    private static double? Contradiction(GprProfile profile, double nominal, StepContext context)
    {
        if (LineSpectrum.Of(profile, context) is not { Centre: var centre } spectrum)
        {
            return null;
        }

        double kept = spectrum.Kept(PassBand.Around(nominal)) / spectrum.Kept(PassBand.Around(centre));
        double least = centre / nominal is >= LowestCentre and <= HighestCentre ? LeastKeptByDetuned : LineSpectrum.LeastKept;
        return kept < least && !spectrum.HasOwnPeak(nominal) && !(centre < nominal && IsClipped(profile)) ? centre : null;
    }

    /// <summary>
    /// Whether over half a percent of the samples repeat the largest magnitude. An overloaded receiver has a spectrum
    /// of its own.
    /// </summary>
    private static bool IsClipped(GprProfile profile)
    {
        float[] samples = profile.SelectTraces(profile.SpreadTraces(16)).Data;
        float limit = 0.999f * samples.Max(Math.Abs);
        return Enumerable.Range(1, samples.Length - 1)
            .Count(i => samples[i] == samples[i - 1] && Math.Abs(samples[i]) >= limit) > 0.005 * samples.Length;
    }

    /// <summary>
    /// Wow can outweigh the signal, but has only a few cycles in a record. Changes the copy that it is given.
    /// </summary>
    private static GprProfile WithoutWow(GprProfile copy)
    {
        float[] drift = new float[copy.SampleCount];
        for (int i = 0; i < copy.TraceCount; i++)
        {
            // The first pass leaves a ramp at each end, where its window is one-sided.
            for (int pass = 0; pass < 2; pass++)
            {
                RunningWindow.Mean(copy.Trace(i), Math.Max(2, copy.SampleCount / 16), drift);
                Kernel.AddScaled(copy.Data.Row(i, copy.SampleCount), drift, -1);
            }
        }

        return copy;
    }
}
