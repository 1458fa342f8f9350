using System.Numerics;

namespace GprPS.Core.Signal;

/// <summary>The RMS amplitude spectrum of a set of traces, and the frequency at its centre.</summary>
internal sealed record AmplitudeSpectrum(Sampling Megahertz, float[] Amplitudes)
{
    /// <summary>Uses at most <paramref name="traceLimit"/> traces, spread evenly. A sine that fills the trace reads as its amplitude.</summary>
    public static AmplitudeSpectrum Of(GprProfile profile, int traceLimit, StepContext context)
    {
        int samples = profile.SampleCount, every = ((profile.TraceCount - 1) / traceLimit) + 1, used = ((profile.TraceCount - 1) / every) + 1;
        var fft = Fft.AtLeast(2 * samples);
        Vector<float>[] re = new Vector<float>[fft.Length], im = new Vector<float>[fft.Length];
        double[] power = new double[(fft.Length / 2) + 1];
        for (int first = 0; first < used; first += Lanes.Count)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            re.AsSpan().Clear();
            im.AsSpan().Clear();
            Lanes.Load(profile.Data.AsSpan(first * every * samples), every * samples, used - first, re.AsSpan(0, samples));
            RemoveMean(re.AsSpan(0, samples));
            fft.Forward(re, im);
            for (int bin = 0; bin < power.Length; bin++)
            {
                for (int lane = 0; lane < Lanes.Count; lane++)
                {
                    double x = re[bin][lane], y = im[bin][lane];
                    power[bin] += (x * x) + (y * y);
                }
            }
        }

        return new(
            new Sampling(0, 1000 / (fft.Length * profile.SampleInterval), power.Length),
            [.. power.Select(sum => (float)(2 * Math.Sqrt(sum / used) / samples))]);
    }

    /// <summary>The power-weighted mean of the band around the strongest peak, past the wow. Null for a silent profile.</summary>
    public double? CentreMHz()
    {
        // Wow has at most a few cycles in the record, and falls away from 0 Hz: start where that fall ends.
        const int WowBins = 8;
        float[] smooth = RunningWindow.Mean(Amplitudes, 2);
        int start = Math.Min(WowBins, smooth.Length / 4);
        int valley = start;
        while (valley + 1 < smooth.Length && smooth[valley + 1] < smooth[valley])
        {
            valley++;
        }

        int peak = valley + Peak.IndexOfMaximum(smooth.AsSpan(valley));
        if (smooth[peak] < 0.1 * smooth[start])
        {
            // Nothing follows the fall, so it was the signal itself, in a record only a few periods long.
            (valley, peak) = (1, 1 + Peak.IndexOfMaximum(smooth.AsSpan(1)));
        }

        double weighted = 0, total = 0;
        for (int bin = Math.Max(valley, peak / 3); bin < Math.Min(Amplitudes.Length, (3 * peak) + 1); bin++)
        {
            double power = smooth[bin] >= 0.5 * smooth[peak] ? (double)Amplitudes[bin] * Amplitudes[bin] : 0;
            weighted += power * Megahertz[bin];
            total += power;
        }

        return weighted > 0 ? weighted / total : null;
    }

    private static void RemoveMean(Span<Vector<float>> samples)
    {
        // Taken from the first sample, so that a constant trace leaves exactly nothing.
        Vector<float> first = samples[0], sum = Vector<float>.Zero;
        foreach (ref var sample in samples)
        {
            sample -= first;
            sum += sample;
        }

        foreach (ref var sample in samples)
        {
            sample -= sum * (1f / samples.Length);
        }
    }
}
