using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>The local maxima of the coherent energy over position, time and velocity.</summary>
internal static class FocusCandidates
{
    // Between nodes the longest flank is off by a quarter of a period at its very end.
    private const double VelocityStep = 0.03;
    private const int TimesPerPeriod = 3;
    private const int Width = CurveScan.Width;

    /// <summary>Scans the section block by block, and keeps the maxima that could pass as diffractions.</summary>
    [MethodImpl(Kernel.Hot)]
    public static List<Focus> Find(AnalyticSection section, DiffractionOptics optics, double slowest, double fastest, Step step)
    {
        double interval = section.Period / TimesPerPeriod;
        var times = new Sampling(interval, interval, Math.Max((int)(section.Times.Last / interval), 1));
        int count = (int)(Math.Log(fastest / slowest) / VelocityStep) + 4;
        double[] velocities = [.. Enumerable.Range(-1, count).Select(k => slowest * Math.Exp(k * VelocityStep))];
        var table = new CurveTable(section, optics, times, velocities, balance: 0, published: false, step);
        var scan = new CurveScan(section, table, weights: null);
        var coherent = new float[table.Count * Width];
        var total = new float[table.Count * Width];
        var found = new List<Focus>();

        // Blocks overlap by two positions, so that every position has both of its neighbours in one of them.
        for (int first = 0; first < section.TraceCount; first += Width - 2)
        {
            step.Context.Progress(0.5 * first / section.TraceCount);
            scan.Sum(first, coherent, total, step.Context);
            int lanes = Math.Min(Width - 1, section.TraceCount - first);
            for (int curve = count; curve < table.Count - count; curve++)
            {
                int velocity = curve % count;
                float least = (float)FocusFinder.LeastCandidateSemblance(2 * table[curve].Length);
                for (int lane = 1; lane < lanes && velocity > 0 && velocity < count - 1; lane++)
                {
                    int at = (curve * Width) + lane;
                    if (coherent[at] > least * total[at] && IsMaximum(coherent, at, count))
                    {
                        var shape = new DiffractionCurve(times[curve / count], velocities[velocity], optics);
                        found.Add(new Focus((first + lane) * section.Spacing, shape, coherent[at] / total[at], coherent[at]));
                    }
                }
            }
        }

        return found;
    }

    [MethodImpl(Kernel.Hot)]
    private static bool IsMaximum(float[] values, int at, int velocities)
    {
        for (int neighbour = 0; neighbour < 27; neighbour++)
        {
            int time = (neighbour / 9) - 1, velocity = (neighbour / 3 % 3) - 1, lane = (neighbour % 3) - 1;
            if (values[at + (((time * velocities) + velocity) * Width) + lane] > values[at])
            {
                return false;
            }
        }

        return true;
    }
}
