using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// The geometric mean of the envelope around each cell. One strong echo hardly raises it, and a gain or the ground's
/// loss moves it as much as the cell, so dividing by it leaves how far each echo stands out.
/// </summary>
internal static class Surroundings
{
    // It is worked out at nodes this many wavelengths or columns apart, and is linear between them.
    private const int NodeWavelengths = 4, NodeColumns = 6;

    // A running mean over this many rows to each side, taken twice: two periods.
    private const int HalfRows = 2 * HorizonSection.RowsPerPeriod;

    // Of the line's peak, squared: 100 dB down. No recorder holds more, and single precision does not either.
    private const float Floor = 1e-10f;

    // Of a column's strongest echo, squared: 60 dB down, where the filter's own ripple lies.
    private const float Ripple = 1e-3f;
    private const int RippleRows = 3 * HorizonSection.RowsPerPeriod;

    private const int NodesPerBlock = 64;

    /// <summary>
    /// Divides a section by it, and gives the factor that a column and row got, as at the nearest node.
    /// </summary>
    public static Func<int, int, float> Divide(HorizonSection section, StepContext context)
    {
        int columns = section.Along.Count, spans = Math.Max(1, columns / section.Columns(NodeWavelengths, NodeColumns));
        double apart = Math.Max(1, columns - 1) / (double)spans;

        // A span holds the columns from one node to the next, and gives a sum to each of the two.
        int Start(int span) => span == spans ? columns : (int)Math.Ceiling(span * apart);
        var sums = new (Sum Left, Sum Right)[spans];
        context.For(spans, NodesPerBlock, (first, end) =>
        {
            float[] powers = new float[section.Times.Count], levels = new float[powers.Length];
            for (int span = first; span < end; span++)
            {
                sums[span] =
                    Add(section, Start(span), Start(span + 1), column => (column / apart) - span, powers, levels);
            }
        });
        float[][] nodes = new float[spans + 1][];
        context.For(nodes.Length, NodesPerBlock, (first, end) =>
        {
            for (int node = first; node < end; node++)
            {
                nodes[node] =
                    Gain(section, node > 0 ? sums[node - 1].Right : null, node < spans ? sums[node].Left : null);
            }
        });
        context.For(spans, NodesPerBlock, (first, end) =>
        {
            float[] gain = new float[section.Times.Count];
            for (int span = first; span < end; span++)
            {
                for (int column = Start(span); column < Start(span + 1); column++)
                {
                    float share = (float)((column / apart) - span);
                    Array.Clear(gain, 0, gain.Length);
                    Kernel.AddScaled(gain, nodes[span], 1 - share);
                    Kernel.AddScaled(gain, nodes[span + 1], share);
                    Kernel.Multiply(section.Real(column), gain, section.Real(column));
                    Kernel.Multiply(section.Imaginary(column), gain, section.Imaginary(column));
                }
            }
        });
        return (column, row) => nodes[(int)Math.Round(column / apart)][row];
    }

    [MethodImpl(Kernel.Hot)]
    private static (Sum Left, Sum Right) Add(
        HorizonSection section, int first, int end, Func<int, double> shareOf, float[] powers, float[] levels)
    {
        int rows = section.Times.Count;
        var (left, right) = (new Sum(rows), new Sum(rows));
        for (int column = first; column < end; column++)
        {
            if (!section.IsLive(column))
            {
                continue;
            }

            ReadOnlySpan<float> real = section.Real(column), imaginary = section.Imaginary(column);
            for (int row = 0; row < rows; row++)
            {
                powers[row] = (real[row] * real[row]) + (imaginary[row] * imaginary[row]);
            }

            RunningWindow.Mean(powers, RippleRows, levels);
            for (int row = 0; row < rows; row++)
            {
                levels[row] = Rough.Log(powers[row] + (Ripple * Math.Abs(levels[row])) + Floor) / 2;
            }

            float share = (float)shareOf(column);
            left.Add(levels, 1 - share);
            right.Add(levels, share);
        }

        return (left, right);
    }

    private static float[] Gain(HorizonSection section, Sum? before, Sum? after)
    {
        int rows = section.Times.Count;
        var all = new Sum(rows);
        foreach (Sum part in new[] { before, after }.OfType<Sum>())
        {
            Kernel.AddScaled(all.Levels, part.Levels, 1);
            all.Weight += part.Weight;
        }

        // The quiet before the direct wave says nothing of the ground.
        int top = section.Times.NearestIndex(section.DirectTime);
        float[] usual = RunningWindow.Mean(RunningWindow.Mean(all.Levels.AsSpan(top), HalfRows), HalfRows);
        float[] gain = new float[rows];
        for (int row = 0; row < rows && all.Weight > 0; row++)
        {
            gain[row] = (float)Math.Exp(-usual[Math.Max(0, row - top)] / all.Weight);
        }

        return gain;
    }

    private sealed class Sum(int rows)
    {
        public float[] Levels { get; } = new float[rows];

        public float Weight { get; set; }

        public void Add(float[] levels, float weight)
        {
            Kernel.AddScaled(Levels, levels, weight);
            Weight += weight;
        }
    }
}
