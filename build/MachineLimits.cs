#nullable enable
using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Threading.Tasks;

namespace GprPS.Benchmarks;

/// <summary>Yardsticks for this machine's memory and vector units, on all cores. Each method returns the amount done.</summary>
public static class MachineLimits
{
    private const int BlockBytes = 256 << 20;
    private const int Rounds = 50_000_000;
    private const int Chains = 12;
    private static readonly byte[] Source = Filled();
    private static readonly byte[] Target = Filled();

    /// <summary>Keeps the arithmetic from being optimised away.</summary>
    public static float Sink { get; private set; }

    /// <summary>Bytes read and written, in blocks too large for any cache.</summary>
    public static double Copy()
    {
        int share = BlockBytes / Environment.ProcessorCount;
        Parallel.For(0, Environment.ProcessorCount, core => Buffer.BlockCopy(Source, core * share, Target, core * share, share));
        return 2.0 * BlockBytes;
    }

    /// <summary>Operations on floats in registers. A multiply-add counts as two.</summary>
    public static double Calculate()
    {
        Parallel.For(0, Environment.ProcessorCount, _ => Sink = MultiplyAdd(new Vector<float>(0.5f)));
        return 2.0 * Chains * Rounds * Vector<float>.Count * Environment.ProcessorCount;
    }

    private static byte[] Filled()
    {
        byte[] block = new byte[BlockBytes];
        Array.Fill(block, (byte)1);
        return block;
    }

    // Independent chains, so that none waits for another's result.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float MultiplyAdd(Vector<float> x)
    {
        Vector<float> a = x, b = a + x, c = b + x, d = c + x, e = d + x, f = e + x, g = f + x, h = g + x, i = h + x, j = i + x, k = j + x, l = k + x;
        for (int round = 0; round < Rounds; round++)
        {
            (a, b, c) = (Step(a, x), Step(b, x), Step(c, x));
            (d, e, f) = (Step(d, x), Step(e, x), Step(f, x));
            (g, h, i) = (Step(g, x), Step(h, x), Step(i, x));
            (j, k, l) = (Step(j, x), Step(k, x), Step(l, x));
        }

        return (a + b + c + d + e + f + g + h + i + j + k + l)[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Step(Vector<float> value, Vector<float> x) => Vector.MultiplyAddEstimate(value, x, x);
}
