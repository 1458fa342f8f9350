using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearRegression;

namespace GprPS.Core.Signal;

/// <summary>A straight line by weighted least squares, given by the weighted mean of x and its value there.</summary>
internal readonly record struct StraightLine(double Middle, double Value, double Slope)
{
    // Where x varies less than this, it tells no slope.
    private const double LeastSpread = 1e-6;

    public double At(double x) => Value + (Slope * (x - Middle));

    /// <summary>The weights must not all be 0.</summary>
    /// <param name="x">Where each value was taken.</param>
    /// <param name="y">The values.</param>
    /// <param name="weights">How much each counts.</param>
    /// <param name="damping">In units of x: points that spread no further than this give half their slope (ridge
    /// regression).</param>
    public static StraightLine Fit(double[] x, double[] y, double[] weights, double damping = 0)
    {
        double total = weights.Sum(), middle = x.Select((value, i) => weights[i] * value).Sum() / total;
        bool isSpread = x.Select((value, i) => weights[i] * Math.Pow(value - middle, 2)).Sum() / total >= LeastSpread
            * LeastSpread;

        // A last equation, slope = 0, is the damping.
        var design = Matrix<double>.Build.DenseOfColumnArrays(
            [.. x.Select(_ => 1.0), 0],
            isSpread ? [.. x.Select(value => value - middle), damping] : [.. x.Select(_ => 0.0), 1]);
        Vector<double> fitted = WeightedRegression.Weighted(
            design, Vector<double>.Build.Dense([.. y, 0]), Matrix<double>.Build.Diagonal([.. weights, total]));
        return new(middle, fitted[0], fitted[1]);
    }
}
