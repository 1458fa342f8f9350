using System.Numerics;
using System.Runtime.CompilerServices;

namespace GprPS.Core.Signal;

/// <summary>The magnitude of the analytic signal.</summary>
internal static class Envelope
{
    public static float[] Of(float[] traces, int sampleCount, StepContext context)
    {
        float[] envelope = SpectralFilter.Hilbert(sampleCount).Apply(traces, context);
        Magnitude(traces, envelope);
        return envelope;
    }

    /// <summary>Replaces each imaginary part by the magnitude.</summary>
    [MethodImpl(Kernel.Hot)]
    public static void Magnitude(ReadOnlySpan<float> real, Span<float> imaginary)
    {
        var reals = real.Vectors();
        var results = imaginary.Vectors();
        var smallest = new Vector<float>(1e-30f);
        for (int i = 0; i < results.Length; i++)
        {
            // Scaled, because the square of a gained 32-bit sample can overflow.
            var scale = Vector.Max(Vector.Max(Vector.Abs(reals[i]), Vector.Abs(results[i])), smallest);
            Vector<float> x = reals[i] / scale, y = results[i] / scale;
            results[i] = scale * Vector.SquareRoot((x * x) + (y * y));
        }

        for (int i = results.Length * Vector<float>.Count; i < imaginary.Length; i++)
        {
            imaginary[i] = (float)Math.Sqrt(((double)real[i] * real[i]) + ((double)imaginary[i] * imaginary[i]));
        }
    }
}
