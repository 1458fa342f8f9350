namespace GprPS.Core.Signal;

/// <summary>The GPS fixes of a line, in metres, and the distance walked along them.</summary>
internal sealed class GpsTrack
{
    // In m: no receiver on a moving cart is steadier than this.
    private const double SmallestJitter = 0.005;

    /// <param name="fixes">At least two, in order of trace.</param>
    /// <param name="traceCount">The traces of the line.</param>
    public GpsTrack((int Trace, double Latitude, double Longitude)[] fixes, int traceCount)
        : this(
            [.. fixes.Select(fix => fix.Trace)],
            LocalPlane.InMetres([.. fixes.Select(fix => (fix.Latitude, fix.Longitude))]),
            traceCount)
    {
    }

    /// <param name="traces">The trace of each fix: at least two, rising.</param>
    /// <param name="points">Its place in any plane, in m.</param>
    /// <param name="traceCount">The traces of the line.</param>
    public GpsTrack(int[] traces, (double East, double North)[] points, int traceCount)
    {
        (Traces, Points, TraceCount) = (traces, points, traceCount);
        Jitter = EstimateJitter(Points);
        Interval = (int)Math.Ceiling(Quantile.Median(Traces.Zip(Traces.Skip(1), (a, b) => (double)(b - a))));
    }

    public int TraceCount { get; }

    /// <summary>The trace of each fix.</summary>
    public int[] Traces { get; }

    public (double East, double North)[] Points { get; }

    /// <summary>The standard deviation of a fix along one axis, in m.</summary>
    public double Jitter { get; }

    /// <summary>The usual number of traces from one fix to the next.</summary>
    public int Interval { get; }

    // A log starts up to one interval late, and may lose a fix.
    private int FirstCovered => Math.Max(0, Traces[0] - (2 * Interval));

    private int LastCovered => Math.Min(TraceCount - 1, Traces[^1] + (2 * Interval));

    /// <summary>Null unless at least two traces have a fix.</summary>
    public static GpsTrack? Of(TraceTable table)
    {
        if (table is not { Latitudes: { } latitudes, Longitudes: { } longitudes })
        {
            return null;
        }

        int[] traces = [.. Enumerable.Range(0, table.Count)
            .Where(i => (table.Fixes?[i] ?? true) && double.IsFinite(latitudes[i] + longitudes[i]))];
        return traces.Length < 2 ? null : new([.. traces.Select(i => (i, latitudes[i], longitudes[i]))], table.Count);
    }

    /// <summary>The same from X and Y, with each trace that has them as a fix.</summary>
    public static GpsTrack? InPlane(TraceTable table)
    {
        if (table is not { X: { } x, Y: { } y })
        {
            return null;
        }

        int[] traces = [.. Enumerable.Range(0, table.Count).Where(i => double.IsFinite(x[i] + y[i]))];
        return traces.Length < 2 ? null : new(traces, [.. traces.Select(i => (x[i], y[i]))], table.Count);
    }

    public static double Length((double East, double North) from, (double East, double North) to) =>
        Math.Sqrt(((to.East - from.East) * (to.East - from.East)) + ((to.North - from.North) * (to.North - from.North)));

    /// <summary>
    /// Each trace's distance along the track from the first, in m. Just beyond the fixes the nearest pace holds, then
    /// the usual one.
    /// </summary>
    public double[] Positions()
    {
        double[] distances = FixDistances(), positions = Polyline.Sample(Traces, distances, TraceCount);

        // The mean over distance, not time, so that stops do not count.
        double pace = Enumerable.Range(1, Traces.Length - 1)
            .Sum(k => Math.Pow(distances[k] - distances[k - 1], 2) / (Traces[k] - Traces[k - 1]))
            / Math.Max(distances[^1] - distances[0], double.Epsilon);
        for (int i = 0; i < positions.Length; i++)
        {
            int covered = Math.Clamp(i, FirstCovered, LastCovered);
            positions[i] = positions[covered] + (pace * (i - covered));
        }

        double start = positions[0];
        return [.. positions.Select(position => position - start)];
    }

    /// <summary>
    /// The traces whose motion the fixes do not show: before and after the log, and in a gap across which the antenna
    /// moved.
    /// </summary>
    public IEnumerable<(int First, int End)> BlindStretches() =>
        Enumerable.Range(1, Traces.Length - 1)
            .Where(k => Traces[k] - Traces[k - 1] > 4 * Interval && Length(Points[k - 1], Points[k]) > 8 * Jitter)
            .Select(k => (Traces[k - 1] + 1, Traces[k]))
            .Concat([(0, FirstCovered), (LastCovered + 1, TraceCount)]);

    /// <summary>
    /// Summing the steps from fix to fix would count jitter as distance, even while standing. So the track is reduced to
    /// the corners that stand out of the jitter, and each fix counts by its progress along its leg.
    /// </summary>
    public double[] FixDistances()
    {
        double[] distances = new double[Points.Length];
        List<int> corners = Corners(4 * Jitter);
        for (int leg = 1; leg < corners.Count; leg++)
        {
            int from = corners[leg - 1], to = corners[leg];
            for (int k = from + 1; k <= to; k++)
            {
                distances[k] = distances[from] + Project(k, from, to).Along;
            }
        }

        return Isotonic.Fit(distances);
    }

    /// <summary>Third differences cancel steady motion and steady turns; for white noise their variance is 20σ².</summary>
    private static double EstimateJitter((double East, double North)[] p)
    {
        const double MedianOfRayleigh = 1.1774;
        if (p.Length < 8)
        {
            return SmallestJitter;
        }

        double median = Quantile.Median(Enumerable.Range(0, p.Length - 3).Select(k => Length(
            (p[k + 3].East + (3 * p[k + 1].East), p[k + 3].North + (3 * p[k + 1].North)),
            (p[k].East + (3 * p[k + 2].East), p[k].North + (3 * p[k + 2].North)))));
        return Math.Max(SmallestJitter, median / MedianOfRayleigh / Math.Sqrt(20));
    }

    /// <summary>Douglas and Peucker's simplification. Walking back along a leg counts as leaving it.</summary>
    public List<int> Corners(double tolerance)
    {
        var corners = new List<int> { 0 };
        var ends = new Stack<int>([Points.Length - 1]);
        while (ends.Count > 0)
        {
            int from = corners[^1], to = ends.Peek(), worst = -1, furthest = from;
            double worstMiss = tolerance, furthestAlong = 0;
            for (int k = from + 1; k < to; k++)
            {
                var (along, miss) = Project(k, from, to);
                (furthest, furthestAlong) = along > furthestAlong ? (k, along) : (furthest, furthestAlong);
                double retreat = furthest == from ? 0 : (furthestAlong - along) / 2;
                if (Math.Max(miss, retreat) > worstMiss)
                {
                    (worst, worstMiss) = miss >= retreat ? (k, miss) : (furthest, retreat);
                }
            }

            if (worst < 0)
            {
                corners.Add(ends.Pop());
            }
            else
            {
                ends.Push(worst);
            }
        }

        return corners;
    }

    /// <summary>How far along a leg a fix lies, and its distance from the nearest point of the leg.</summary>
    private (double Along, double Miss) Project(int fix, int from, int to) => Project(Points[fix], Points[from], Points[to]);

    /// <summary>The same for a point p and any leg from a to b.</summary>
    public static (double Along, double Miss) Project(
        (double East, double North) p, (double East, double North) a, (double East, double North) b)
    {
        double length = Length(a, b);
        if (length == 0)
        {
            return (0, Length(a, p));
        }

        double east = (b.East - a.East) / length, north = (b.North - a.North) / length;
        double along = ((p.East - a.East) * east) + ((p.North - a.North) * north), within = Math.Clamp(along, 0, length);
        return (along, Length((a.East + (within * east), a.North + (within * north)), p));
    }
}
