using System.Numerics;
using System.Runtime.CompilerServices;

namespace GprPS.Core.Signal;

/// <summary>The lowest and the highest sample of each trace of a profile.</summary>
internal sealed class TraceSwing
{
    private readonly bool isSounding;

    [MethodImpl(Kernel.Hot)]
    public TraceSwing(GprProfile profile)
    {
        isSounding = profile.Header.IsSounding;
        (Lows, Highs) = (new float[profile.TraceCount], new float[profile.TraceCount]);
        for (int index = 0; index < Lows.Length; index++)
        {
            var trace = profile.Trace(index);
            var (low, high) = (trace[0], trace[0]);
            var (lowLanes, highLanes) = (new Vector<float>(low), new Vector<float>(high));
            foreach (var vector in trace.Vectors())
            {
                (lowLanes, highLanes) = (Vector.Min(lowLanes, vector), Vector.Max(highLanes, vector));
            }

            for (int lane = 0; lane < Vector<float>.Count; lane++)
            {
                float rest = trace[Math.Max(trace.Length - 1 - lane, 0)];
                (low, high) = (Math.Min(low, Math.Min(lowLanes[lane], rest)), Math.Max(high, Math.Max(highLanes[lane], rest)));
            }

            (Lows[index], Highs[index]) = (low, high);
        }
    }

    public float[] Lows { get; }

    public float[] Highs { get; }

    /// <summary>A dead trace is constant, or holds only the receiver's noise: under 2% of the usual swing, which the direct wave sets.</summary>
    public bool[] FindDead()
    {
        float[] swings = new float[Lows.Length];
        for (int index = 0; index < swings.Length; index++)
        {
            swings[index] = Highs[index] - Lows[index];
        }

        float[] sorted = (float[])swings.Clone();
        Array.Sort(sorted);

        // The signal of a sounding fades with the offset, so there only a constant trace is dead.
        double floor = isSounding ? 0 : 0.02 * sorted[sorted.Length / 2];
        return Array.ConvertAll(swings, swing => swing <= floor);
    }
}
