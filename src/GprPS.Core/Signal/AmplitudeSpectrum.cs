using System.Numerics;

namespace GprPS.Core.Signal;

/// <summary>The RMS amplitude spectrum of a set of traces.</summary>
internal sealed record AmplitudeSpectrum(Sampling Megahertz, float[] Amplitudes)
{
    /// <summary>A sine that fills the trace reads as its amplitude.</summary>
    public static AmplitudeSpectrum Of(GprProfile profile, StepContext context)
    {
        int samples = profile.SampleCount;
        var fft = Fft.AtLeast(2 * samples);
        Vector<float>[] re = new Vector<float>[fft.Length], im = new Vector<float>[fft.Length];
        double[] power = new double[(fft.Length / 2) + 1];
        for (int first = 0; first < profile.TraceCount; first += Lanes.Count)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            re.AsSpan().Clear();
            im.AsSpan().Clear();
            Lanes.Load(profile.Data.AsSpan(first * samples), samples, profile.TraceCount - first, re.AsSpan(0, samples));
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
            [.. power.Select(sum => (float)(2 * Math.Sqrt(sum / profile.TraceCount) / samples))]);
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
