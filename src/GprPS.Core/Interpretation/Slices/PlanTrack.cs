namespace GprPS.Core.Interpretation;

/// <summary>Where the traces of one line lie on the plan, in m. NaN is a trace without a place.</summary>
internal sealed record PlanTrack(double[] X, double[] Y)
{
    /// <summary>The traces that have a place.</summary>
    public IEnumerable<int> Placed => Enumerable.Range(0, X.Length).Where(trace => !double.IsNaN(X[trace]));

    public static double Length(double x, double y) => Math.Sqrt((x * x) + (y * y));

    public double Distance(int from, int to) => Length(X[to] - X[from], Y[to] - Y[from]);
}
