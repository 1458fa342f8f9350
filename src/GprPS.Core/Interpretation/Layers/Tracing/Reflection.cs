using System.Numerics;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>A reflector as far as one chain of lobes follows it. Times are in periods after the surface.</summary>
internal sealed class Reflection
{
    /// <summary>8 dB. One floor does not change by more at once, and its multiple is weaker than that.</summary>
    public const double LargestRatio = 2.5;

    // A time near an end is the median of this many, since the last ones are the least sure.
    private const int EndPoints = 3, StrengthPoints = 31;

    private readonly float[] times;

    public Reflection(HorizonSection section, (int Column, double Time)[] lobes, double score)
    {
        (First, Last, Score) = (lobes[0].Column, lobes[^1].Column, score);
        var stack = new CurveStack(section, lobes);
        double delay = stack.EnvelopeDelay;
        Wavelet = stack.At(delay);
        Curve = Array.ConvertAll(lobes, point => (point.Column, point.Time + delay));
        StartTime = Quantile.Median(Curve.Take(EndPoints).Select(point => point.Time));
        EndTime = Quantile.Median(
            Curve.AsSpan(Math.Max(0, Curve.Length - EndPoints)).ToArray().Select(point => point.Time));
        Strength = Quantile.Median(Spread(StrengthPoints).Select(point => section.Strength(point.Column, point.Time)));
        times = new float[Last - First + 1];
        Array.Fill(times, float.NaN);
        Array.ForEach(Curve, point => times[point.Column - First] = (float)point.Time);
    }

    public int First { get; }

    public int Last { get; }

    public double StartTime { get; }

    public double EndTime { get; }

    /// <summary>The sum of its lobes' evidence.</summary>
    public double Score { get; }

    /// <summary>The centre of its wavelet, in each column that shows it.</summary>
    public (int Column, double Time)[] Curve { get; }

    /// <summary>The analytic signal there.</summary>
    public Complex Wavelet { get; }

    /// <summary>Its usual envelope as recorded, as a share of the direct wave.</summary>
    public double Strength { get; }

    /// <summary>NaN where it does not show.</summary>
    public double TimeAt(int column) => column >= First && column <= Last ? times[column - First] : double.NaN;

    /// <summary>How many nepers stronger or weaker another is.</summary>
    public double Against(Reflection other) => Math.Abs(Math.Log((Strength + 1e-12) / (other.Strength + 1e-12)));

    /// <summary>At most so many of its points, spread evenly.</summary>
    public (int Column, double Time)[] Spread(int most) =>
        Array.ConvertAll(EvenSpread.Of(Curve.Length, most), index => Curve[index]);
}
