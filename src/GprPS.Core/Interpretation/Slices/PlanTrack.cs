namespace GprPS.Core.Interpretation;

/// <summary>Where the traces of one line lie on the plan, in m. NaN is a trace without a place.</summary>
internal sealed record PlanTrack(double[] X, double[] Y)
{
    /// <summary>The traces that have a place.</summary>
    public IEnumerable<int> Placed => Enumerable.Range(0, X.Length).Where(trace => !double.IsNaN(X[trace]));

    /// <summary>From its first place to its last.</summary>
    public (double X, double Y) Chord => (X[Placed.Last()] - X[Placed.First()], Y[Placed.Last()] - Y[Placed.First()]);

    public static double Length(double x, double y) => Math.Sqrt((x * x) + (y * y));

    public PlanTrack Part(int first, int end) =>
        new(X.AsSpan(first, end - first).ToArray(), Y.AsSpan(first, end - first).ToArray());

    public double Distance(int from, int to) => Length(X[to] - X[from], Y[to] - Y[from]);

    /// <summary>
    /// The place of a distance along the line, given that of each trace. Those must only rise or only fall.
    /// </summary>
    public (double X, double Y) At(double[] positions, double position)
    {
        int direction = positions[^1] < positions[0] ? -1 : 1;
        var place = Bracket.Find(Array.ConvertAll(positions, each => direction * each), direction * position);
        return (place.Of(X), place.Of(Y));
    }

    /// <summary>
    /// The unit vector along the track, over a reach on each side, or the wobble of GPS would turn it about. All points
    /// must have a place.
    /// </summary>
    public (double X, double Y) Heading(int at, double reach)
    {
        int before = at, after = at;
        while (before > 0 && Distance(before, at) < reach)
        {
            before--;
        }

        while (after < X.Length - 1 && Distance(at, after) < reach)
        {
            after++;
        }

        double length = Distance(before, after);
        return length > 0 ? ((X[after] - X[before]) / length, (Y[after] - Y[before]) / length) : (1, 0);
    }
}
