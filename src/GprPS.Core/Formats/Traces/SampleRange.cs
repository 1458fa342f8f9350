using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>What a writer must know of the samples to choose a number type.</summary>
internal readonly record struct SampleRange(float Lowest, float Highest, bool IsWhole)
{
    /// <summary>1 for whole numbers that fit. Otherwise the power of two that fills 30 bits, and so can be undone exactly.</summary>
    public double ScaleTo32Bits => FitsWhole(32) ? 1 : Math.Pow(2, Math.Min(120, Math.Floor(30 - Math.Log(Math.Max(-Lowest, Highest), 2))));

    [MethodImpl(Kernel.Hot)]
    public static SampleRange Of(float[] samples)
    {
        var (lowest, highest, isWhole) = (0f, 0f, true);
        foreach (var sample in samples)
        {
            lowest = sample < lowest ? sample : lowest;
            highest = sample > highest ? sample : highest;
            isWhole &= sample == Math.Floor(sample);
        }

        return new(lowest, highest, isWhole);
    }

    public bool FitsWhole(int bits) => IsWhole && Lowest >= -Math.Pow(2, bits - 1) && Highest < Math.Pow(2, bits - 1);
}
