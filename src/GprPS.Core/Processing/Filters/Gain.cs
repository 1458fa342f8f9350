using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Makes up for the fading of echoes with time.</summary>
internal static class Gain
{
    // 60 dB. Further down a recording holds little but noise.
    private const double LargestAutomaticGain = 1000;

    /// <summary>
    /// One curve for the line, which never falls, so that traces stay comparable and quiet gaps stay quiet.
    /// </summary>
    public static GprProfile Automatic(GprProfile profile, StepContext context)
    {
        Step step = Begin(profile, context);
        float[] magnitude = Levels(profile);
        if (magnitude.Max() == 0)
        {
            return step.Skip(profile, "the traces are empty.");
        }

        int half = (int)Math.Clamp(step.PeriodInSamples(profile), 1, profile.SampleCount);
        float[] level = RunningWindow.Mean(magnitude, half);
        int loudest = Peak.IndexOfMaximum(level);
        double[] needed = [.. level.Select((value, i) => i <= loudest
            ? 0
            : Math.Log(Math.Min(level[loudest] / Math.Max(value, 1e-30), LargestAutomaticGain)))];
        float[] smooth = RunningWindow.Mean([.. Isotonic.Fit(needed).Select(value => (float)value)], half);

        if (smooth[^1] > Math.Log(2) && profile.Header.Quantity is null && Bias.Share(profile) > 0.8)
        {
            step.Warn(
                NoticeKinds.UnsuitedInput,
                "The traces have a DC bias, which the gain raises too. Run Remove-GprWow first.");
        }

        step.Note($"Automatic: rises to {20 * smooth[^1] / Math.Log(10):0.#} dB at {profile.Axis.Last} ns.");
        return Multiply(step, profile, i => Math.Exp(smooth[i]));
    }

    /// <summary>
    /// (1 + linear·t) · e^(exponential·t) · t^power, with t in ns. Before time zero the gain stays as it is there.
    /// </summary>
    public static GprProfile Curve(
        GprProfile profile, StepContext context, double? linear = null, double? exponential = null,
        double? power = null)
    {
        Step step = Begin(profile, context).With("Linear", linear).With("Exponential", exponential)
            .With("Power", power);
        return Multiply(step, profile, i =>
        {
            // A power of 0 ns would erase the samples there.
            double time = Math.Max(0, profile.Axis[i]),
                powered = Math.Pow(Math.Max(time, profile.SampleInterval), power ?? 0);
            return (1 + ((linear ?? 0) * time)) * Math.Exp((exponential ?? 0) * time) * powered;
        });
    }

    /// <summary>Points spread evenly from the first sample to the last, joined by straight lines in dB.</summary>
    public static GprProfile Decibels(GprProfile profile, StepContext context, double[] points)
    {
        Step step = Begin(profile, context).With("Decibel", points);
        double[] knots = new Sampling(0, (profile.SampleCount - 1.0) / Math.Max(1, points.Length - 1), points.Length)
            .ToArray();
        return Multiply(step, profile, i => Math.Pow(10, Bracket.Find(knots, i).Of(points) / 20));
    }

    /// <summary>Divides each sample by the RMS amplitude around it.</summary>
    public static GprProfile Agc(GprProfile profile, StepContext context, double windowNs)
    {
        Step step = Begin(profile, context);
        int half = step.HalfWindow(profile, "AgcWindow", windowNs), samples = profile.SampleCount;
        float[] result = new float[profile.Data.Length];
        context.ForTraces(profile.TraceCount, samples, (first, end) =>
        {
            float[] squares = new float[samples], power = new float[samples];
            for (int i = first; i < end; i++)
            {
                EvenOut(profile.Trace(i), half, squares, power, result.Row(i, samples));
            }
        });
        return step.Finish(Sounding.WithOrigin(profile).With(result));
    }

    /// <summary>
    /// The profile without the gains of its steps. Null where one is not known: an AGC, one that an earlier release
    /// made, or one of other samples than it has now.
    /// </summary>
    public static GprProfile? Undone(GprProfile profile, StepContext context)
    {
        float[][] curves =
            [.. profile.Provenance.Facts.Where(facts => facts.Gains).Select(facts => facts.GainCurve?.Factors ?? [])];
        double Inverse(int sample) => curves.Aggregate(1.0, (left, curve) => left / curve[sample]);
        return curves.Length == 0 ? profile
            : curves.Any(curve => curve.Length != profile.SampleCount || !curve.All(factor => factor > 0)) ? null
            : profile.With(Multiply(Begin(profile, context.Muted), profile, Inverse).Data);
    }

    private static Step Begin(GprProfile profile, StepContext context)
    {
        Step step = context.Begin("Add-GprGain", profile).With(new StepFacts { Gains = true });
        step.RequireTime(profile);
        return step;
    }

    private static void EvenOut(ReadOnlySpan<float> trace, int half, float[] squares, float[] power, Span<float> result)
    {
        // 120 dB below the trace's peak there is only rounding, which must not be raised to full scale.
        const float SmallestPower = 1e-12f;
        float peak = LargestMagnitude(trace);
        if (peak == 0)
        {
            return;
        }

        for (int k = 0; k < trace.Length; k++)
        {
            result[k] = trace[k] / peak;
        }

        Kernel.Multiply(result, result, squares);
        RunningWindow.Mean(squares, half, power);
        for (int k = 0; k < trace.Length; k++)
        {
            result[k] /= MathF.Sqrt(Math.Max(power[k], SmallestPower));
        }
    }

    /// <summary>The mean magnitude at each time, from traces spread along the line.</summary>
    private static float[] Levels(GprProfile profile)
    {
        float[] magnitude = new float[profile.SampleCount];
        int[] traces = profile.SpreadTraces(1024);
        foreach (int index in traces)
        {
            var trace = profile.Trace(index);
            for (int k = 0; k < trace.Length; k++)
            {
                magnitude[k] += Math.Abs(trace[k]) / traces.Length;
            }
        }

        return magnitude;
    }

    private static GprProfile Multiply(Step step, GprProfile profile, Func<int, double> gainAt)
    {
        // Leaves room for later steps to square and sum samples as floats.
        const float LargestSample = 1e18f;
        int samples = profile.SampleCount;
        float[] curve = [.. Enumerable.Range(0, samples).Select(i => (float)gainAt(i))];
        float[] result = Kernel.Uninitialized(profile.Data.Length);
        step.Context.ForTraces(profile.TraceCount, samples, (first, end) =>
        {
            for (int i = first; i < end; i++)
            {
                Kernel.Multiply(profile.Trace(i), curve, result.Row(i, samples));
                if (!(LargestMagnitude(result.Row(i, samples)) < LargestSample))
                {
                    throw step.Fail(
                        "GainTooLarge",
                        GprErrorKind.InvalidArgument,
                        "The gain makes the samples too large to hold.",
                        "Use a smaller one; -Linear and -Exponential are per ns.");
                }
            }
        });
        return step.With(new StepFacts { Gains = true, GainCurve = new(curve) })
            .Finish(Sounding.WithOrigin(profile).With(result));
    }

    /// <summary>NaN if any sample is.</summary>
    private static float LargestMagnitude(ReadOnlySpan<float> samples)
    {
        float largest = 0;
        foreach (float sample in samples)
        {
            largest = Math.Max(largest, Math.Abs(sample));
        }

        return largest;
    }
}
