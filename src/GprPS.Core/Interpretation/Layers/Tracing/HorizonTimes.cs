using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>Times every column of a horizon by one wavelet, and so at one phase, to a fraction of a sample.</summary>
internal static class HorizonTimes
{
    // Rows of the wavelet that is matched: half a period on each side.
    private const int Rows = HorizonSection.RowsPerPeriod + 1;

    // A column whose wavelet is less like the horizon's than this holds another echo.
    private const double LeastLikeness = 0.5;

    // A step is this many periods high, within this many columns.
    private const double LeastStep = 0.4;
    private const int StepColumns = 2;

    // In periods. Nearer to the direct wave than this, its tail and the slope of any gain bend an echo's envelope.
    private const double Clearance = 4.5;

    // In radians. Wavelets that differ more, beyond their sign, are not of plain boundaries both.
    private const double LargestTurn = Math.PI / 3;

    /// <summary>The horizons of a line, on the columns of its section.</summary>
    public static TracedHorizon[] Of(
        HorizonSection section, IEnumerable<(Horizon Horizon, HorizonGrade Grade)> horizons, StepContext context)
    {
        var timed = (from item in horizons
                     let times = OnePhase(section, item.Horizon, context)
                     where times.Any(time => !float.IsNaN(time))
                     let stack = Stack(section, item.Horizon, times)
                     select (item.Horizon, item.Grade, Times: times, Stack: stack,
                         Mean: times.Where(float.IsFinite).Average())).ToList();

        // A plain boundary returns the antenna's wavelet or its negative, so a clear one shows where its centre is.
        CurveStack? model =
            timed.Where(item => item.Grade == HorizonGrade.Clear && item.Mean > section.DirectTime + Clearance)
            .OrderBy(item => item.Mean).Select(item => item.Stack).FirstOrDefault();
        return [.. timed.Select(item =>
        {
            double delay = item.Stack.CentreDelay;
            if (model is not null && item.Mean <= section.DirectTime + Clearance)
            {
                Complex ratio = model.At(model.CentreDelay) * Complex.Conjugate(item.Stack.At(delay));
                double turn = (ratio * ratio).Phase / 2;
                delay += Math.Abs(turn) <= LargestTurn ? turn / item.Stack.Turn : 0;
            }

            return new TracedHorizon(
                item.Horizon.First,
                Array.ConvertAll(item.Times, time => (float)((time + delay) * section.Scale.Period)),
                (item.Stack.At(delay) * Complex.Conjugate(section.DirectWave)).Phase,
                item.Horizon.Strength,
                item.Grade);
        })];
    }

    private static CurveStack Stack(HorizonSection section, Horizon horizon, float[] times) => new(
        section,
        [.. horizon.Spread().Select(point => (point.Column, Time: (double)times[point.Column - horizon.First]))
            .Where(point => !double.IsNaN(point.Time))]);

    // In periods after the surface, from the horizon's first column to its last; NaN in gaps.
    private static float[] OnePhase(HorizonSection section, Horizon horizon, StepContext context)
    {
        double turn = new CurveStack(section, horizon.Spread()).Turn;
        float[] times = new float[horizon.Last - horizon.First + 1];
        Array.Fill(times, float.NaN);
        for (int k = 0; k < horizon.Parts.Count; k++)
        {
            // Where the two sides of a step overlap, neither is believed.
            Reflection part = horizon.Parts[k];
            int from = k > 0 ? horizon.Parts[k - 1].Last + 1 : 0;
            int to = k + 1 < horizon.Parts.Count ? horizon.Parts[k + 1].First - 1 : int.MaxValue;
            double lead = (part.Wavelet * Complex.Conjugate(horizon.Phase)).Phase / turn;
            foreach (var (column, time) in part.Curve.Where(point => point.Column >= from && point.Column <= to))
            {
                times[column - horizon.First] = (float)(time - lead);
            }
        }

        Match(section, horizon.First, times, Stack(section, horizon, times), context);
        ClearSteps(times);
        return times;
    }

    // The antenna hears both sides of a step from the columns beside it, so neither says on which side it lies.
    private static void ClearSteps(float[] times)
    {
        int[] known = [.. Enumerable.Range(0, times.Length).Where(k => !float.IsNaN(times[k]))];
        double[] jumps = [.. known.Zip(known.Skip(1), (left, right) => (double)Math.Abs(times[right] - times[left]))];
        for (int k = 1; k < jumps.Length - 1; k++)
        {
            if (known[k + 1] - known[k] <= StepColumns && jumps[k] > LeastStep
                && jumps[k - 1] + jumps[k + 1] < jumps[k] / 2)
            {
                times[known[k]] = times[known[k + 1]] = float.NaN;
            }
        }
    }

    private static void Match(HorizonSection section, int first, float[] times, CurveStack stack, StepContext context)
    {
        Complex[] wavelet = [.. Enumerable.Range(-Rows / 2, Rows)
            .Select(row => Complex.Conjugate(stack.At((double)row / HorizonSection.RowsPerPeriod)))];
        double norm = wavelet.Sum(value => value.Power()), turn = stack.Turn;
        context.ForTraces(times.Length, Rows, [MethodImpl(Kernel.Hot)] (from, end) =>
        {
            var window = new Complex[Rows];
            for (int k = from; k < end; k++)
            {
                if (float.IsNaN(times[k]))
                {
                    continue;
                }

                section.Read(first + k, times[k], window);
                var (product, power) = (Complex.Zero, 0.0);
                for (int row = 0; row < Rows; row++)
                {
                    (product, power) = (product + (window[row] * wavelet[row]), power + window[row].Power());
                }

                bool isAlike = product.Real > LeastLikeness * Math.Sqrt(norm * power);
                times[k] = isAlike ? times[k] - (float)(product.Phase / turn) : float.NaN;
            }
        });
    }
}
