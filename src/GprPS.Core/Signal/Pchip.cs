using System.Numerics;
using System.Runtime.CompilerServices;

namespace GprPS.Core.Signal;

/// <summary>Shape-preserving cubic interpolation from trace to trace (Fritsch and Carlson 1980): it never overshoots.</summary>
internal static class Pchip
{
    /// <summary>Knots, one for each trace of the data, must rise strictly. Beyond them the end trace holds.</summary>
    public static float[] Interpolate(float[] data, double[] knots, double[] targets, StepContext context)
    {
        int sampleCount = data.Length / knots.Length;
        float[] result = Kernel.Uninitialized(checked(targets.Length * sampleCount));
        context.ForTraces(targets.Length, sampleCount, (first, end) =>
        {
            // Rows are padded to whole vectors.
            int padded = (sampleCount + Lanes.Count - 1) / Lanes.Count * Lanes.Count;
            float[] rows = new float[5 * padded];
            for (int i = first; i < end; i++)
            {
                var place = Bracket.Find(knots, targets[i]);
                if (place.Fraction == 0)
                {
                    data.Row(place.Lower, sampleCount).CopyTo(result.Row(i, sampleCount));
                    continue;
                }

                double[] x = new double[4];
                for (int k = 0; k < 4; k++)
                {
                    int knot = Math.Clamp(place.Lower - 1 + k, 0, knots.Length - 1);
                    data.Row(knot, sampleCount).CopyTo(rows.Row(k, padded));
                    x[k] = knots[knot];
                }

                double step = x[2] - x[1];
                Evaluate(rows.AsSpan().Vectors(), (float)((x[1] - x[0]) / step), (float)((x[3] - x[2]) / step), (float)place.Fraction);
                rows.Row(4, padded)[..sampleCount].CopyTo(result.Row(i, sampleCount));
            }
        });
        return result;
    }

    /// <summary>From four rows into a fifth. The middle step is 1; a step of 0 before or after it marks an end of the line.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void Evaluate(Span<Vector<float>> rows, float before, float after, float t)
    {
        int n = rows.Length / 5;
        float ofRise = t * t * (3 - (2 * t)), ofLeft = t * (1 - t) * (1 - t), ofRight = t * t * (t - 1);
        float perBefore = before > 0 ? 1 / before : 0, perAfter = after > 0 ? 1 / after : 0;
        for (int k = 0; k < n; k++)
        {
            Vector<float> y1 = rows[n + k], y2 = rows[(2 * n) + k];
            Vector<float> rise = y2 - y1, previous = (y1 - rows[k]) * perBefore, next = (rows[(3 * n) + k] - y2) * perAfter;
            var left = before > 0 ? InnerSlope(rise, previous, before) : after > 0 ? EndSlope(rise, next, after) : rise;
            var right = after > 0 ? InnerSlope(rise, next, after) : before > 0 ? EndSlope(rise, previous, before) : rise;
            rows[(4 * n) + k] = y1 + (rise * ofRise) + (left * ofLeft) + (right * ofRight);
        }
    }

    /// <summary>The weighted harmonic mean of the two secants, or 0 at a turning point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> InnerSlope(Vector<float> own, Vector<float> other, float otherStep)
    {
        Vector<float> ownWeight = new(1 + (2 * otherStep)), otherWeight = new(2 + otherStep);
        var mean = (ownWeight + otherWeight) / ((ownWeight / own) + (otherWeight / other));
        return Vector.ConditionalSelect(Vector.GreaterThan(own * other, Vector<float>.Zero), mean, Vector<float>.Zero);
    }

    /// <summary>The three-point slope, kept between 0 and three times the secant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> EndSlope(Vector<float> own, Vector<float> other, float otherStep)
    {
        var slope = ((own * (2 + otherStep)) - other) * (1 / (1 + otherStep));
        return Vector.Min(Vector.Max(slope, Vector.Min(own * 3, Vector<float>.Zero)), Vector.Max(own * 3, Vector<float>.Zero));
    }
}
