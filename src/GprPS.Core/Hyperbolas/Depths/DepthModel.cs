using MathNet.Numerics.Distributions;

namespace GprPS.Core.Hyperbolas;

/// <summary>A depth that the user knows: that of one echo of one line, by their indexes. In m.</summary>
internal sealed record KnownEcho(int Line, int Echo, double Depth);

/// <summary>An echo with its best velocity, and the depths in m between which its top lies nine times in ten.</summary>
internal sealed record EchoDepth(Hyperbola Curve, double Minimum, double Maximum);

/// <summary>Gives each echo of one instrument's lines its depth and range, from all they say together.</summary>
/// <remarks>
/// The velocity is a smooth field, read with errors by each fit and almost exactly by each known depth. Some errors are
/// shared: the surface's time, the antenna separation, and the bias of the fits. So many bars narrow a range only so
/// far, while one known depth narrows all, and two at different depths also correct the surface's time. How even the
/// ground is follows from the readings, so a mat shares one velocity and lines on different ground do not.
/// </remarks>
internal sealed class DepthModel
{
    // The share of true depths that lie above a range, and the same below it.
    private const double Tail = 0.05;

    // Echoes are solved in runs of this many, with this many more on each side, so the work follows their number.
    private const int Run = 24, Overlap = 8;

    // What a run takes from elsewhere: the best fits of the nearest lines, and the nearest known depths.
    private const int OtherLines = 10, FitsPerLine = 4, MostKnown = 16;

    // The ground's variation is chosen on this many runs, spread over the site.
    private const int TrialRuns = 6;

    /// <summary>That of a given velocity, as a share of it: a core's, or a table's, is rarely better.</summary>
    public const double GivenVelocityError = 0.03;

    private readonly IReadOnlyList<LineEchoes> lines;
    private readonly Reading[][] flanks;
    private readonly Reading[][] sure;
    private readonly double[][] places;
    private readonly Reading[][] best;
    private readonly int[] fitted;
    private readonly Reading[] known;
    private readonly GroundVariation ground;

    /// <param name="lines">In their order on the site.</param>
    /// <param name="knownEchoes">These are believed.</param>
    /// <param name="cancellation">For Ctrl+C.</param>
    public DepthModel(
        IReadOnlyList<LineEchoes> lines, IEnumerable<KnownEcho> knownEchoes, CancellationToken cancellation)
    {
        this.lines = lines = MatAlignment.Apply(lines);
        flanks = Slant.Discount(
            [.. lines.Select((line, k) => line.Echoes.Select(echo => Reading.OfFlanks(k, line, echo)).ToArray())]);
        sure = [.. flanks.Select(line => Array.FindAll(line, reading => reading.Echo.IsLikely))];
        places = [.. sure.Select(line => Array.ConvertAll(line, reading => reading.Along))];
        best = [.. flanks.Select(line => line
            .Where(reading => reading is { Source: ReadingSource.Fit, Echo.IsLikely: true })
            .OrderBy(reading => reading.Error).Take(FitsPerLine).ToArray())];
        fitted = [.. Enumerable.Range(0, lines.Count).Where(line => best[line].Length > 0)];
        known = [.. knownEchoes.Select(item => PathOf(item.Line, item.Echo, item.Depth))];
        Reading[][] runs = [.. Enumerable.Range(0, lines.Count).SelectMany(line => Runs(line, likely: true))];
        Reading[][] trials = [.. runs.Where((_, k) => k % (1 + (runs.Length / TrialRuns)) == 0)
            .Select(run => Evidence(run))];
        ground = GroundVariation.Candidates(lines.Count > 1).OrderBy(candidate =>
        {
            cancellation.ThrowIfCancellationRequested();

            // The runs overlap in what they take from other lines, so together they are worth less than their sum.
            double deviance = trials.Sum(readings => new Kriging(candidate.Ground, readings).Deviance);
            return candidate.Penalty + (deviance / Math.Sqrt(Math.Max(trials.Length, 1)));
        }).First().Ground;
    }

    /// <summary>The range of an echo whose velocity the user gave. The curve has that velocity.</summary>
    public static EchoDepth AtGivenVelocity(LineEchoes line, Echo echo, Hyperbola curve)
    {
        Reading path = Reading.OfPath(0, line, echo, curve.Depth);
        double[] errors = [GivenVelocityError, path.BySurface, path.ByTiming, path.BySeparation];
        double reach = Normal.InvCDF(0, Math.Sqrt(errors.Sum(error => error * error)), 1 - Tail);
        double value = Math.Log(curve.Velocity);
        return Bounded(curve, DepthAt(curve, value - reach), DepthAt(curve, value + reach), line.Period);
    }

    /// <summary>One for each echo of a line, in their order.</summary>
    public EchoDepth[] Depths(int line, CancellationToken cancellation)
    {
        var depths = new Dictionary<Echo, EchoDepth>(ReferenceComparer.Instance);

        // Doubtful echoes lean on the likely ones, and never the other way, so asking for them moves no likely one.
        foreach (Reading[] run in Runs(line, likely: true).Concat(Runs(line, likely: false)))
        {
            cancellation.ThrowIfCancellationRequested();
            Reading[] evidence = Evidence(run);
            var kriging = new Kriging(ground, evidence);
            for (int k = 0; k < run.Length; k++)
            {
                depths[run[k].Echo] = DepthOf(run[k], kriging, kriging.IsOutlier[k]);
            }
        }

        return [.. lines[line].Echoes.Select(echo => depths[echo])];
    }

    /// <summary>
    /// How many standard deviations a depth lies from what this model gives its echo: positive when it is deeper.
    /// </summary>
    public double Miss(KnownEcho item)
    {
        Reading path = PathOf(item.Line, item.Echo, item.Depth);
        var (value, deviation) = new Kriging(ground, Evidence([flanks[item.Line][item.Echo]])).Predict(path);
        return (path.Value - value) / Math.Sqrt((deviation * deviation) + (path.Error * path.Error));
    }

    // An echo that merges with the direct wave may come from anywhere in the first quarter wavelength.
    private static EchoDepth Bounded(Hyperbola curve, double minimum, double maximum, double period) =>
        new(curve, minimum, minimum > 0 ? maximum : Math.Max(maximum, curve.Velocity * period / 4));

    private static double DepthAt(Hyperbola curve, double logVelocity) =>
        (curve with { Velocity = Math.Exp(logVelocity) }).Depth;

    private Reading PathOf(int line, int echo, double depth) =>
        Reading.OfPath(line, lines[line], lines[line].Echoes[echo], depth);

    private IEnumerable<Reading[]> Runs(int line, bool likely)
    {
        Reading[] chosen = Array.FindAll(flanks[line], reading => reading.Echo.IsLikely == likely);
        int count = (chosen.Length + Run - 1) / Run;
        int Start(int run) => (int)((long)run * chosen.Length / count);
        return Enumerable.Range(0, count)
            .Select(run => chosen.AsSpan(Start(run), Start(run + 1) - Start(run)).ToArray());
    }

    // About how many likely echoes of a line lie before a place.
    private int Rank(int line, double along) => places[line].Length == 0 ? 0 : Bracket.Find(places[line], along).Lower;

    // The run itself comes first.
    private Reading[] Evidence(Reading[] run)
    {
        var (line, from, to) = (run[0].Line, run[0].Along, run[^1].Along);
        double Distance(Reading reading) => Math.Max(from - reading.Along, reading.Along - to);
        int wanted = run[0].Echo.IsLikely ? 2 * Overlap : Run + (2 * Overlap);
        var (first, last) = (Math.Max(0, Rank(line, from) - wanted), Rank(line, to) + wanted);
        int count = Math.Min(last + 1, sure[line].Length) - first;
        IEnumerable<Reading> beside = new ArraySegment<Reading>(sure[line], first, count)
            .Except<Reading>(run, ReferenceComparer.Instance).OrderBy(Distance).Take(wanted);
        int at = Array.BinarySearch(fitted, line) is var found && found < 0 ? ~found : found;
        int lowest = Math.Max(0, at - OtherLines), end = Math.Min(fitted.Length, at + OtherLines + 1);
        IEnumerable<Reading> others = new ArraySegment<int>(fitted, lowest, end - lowest).Where(other => other != line)
            .OrderBy(other => Math.Abs(other - line)).Take(OtherLines).SelectMany(other => best[other]);
        Reading[] depths =
            [.. known.OrderBy(reading => Math.Abs(reading.Line - line)).ThenBy(Distance).Take(MostKnown)];

        // A known depth tells the bias of the fits only beside the fit of its own echo.
        IEnumerable<Reading> theirs = depths.Select(depth =>
            Array.Find(flanks[depth.Line], reading => ReferenceEquals(reading.Echo, depth.Echo))!);
        IEnumerable<Reading> all = run.Concat(beside).Concat(others).Concat(theirs);
        return [.. all.Distinct<Reading>(ReferenceComparer.Instance).Concat(depths)];
    }

    private EchoDepth DepthOf(Reading own, Kriging kriging, bool isOutlier)
    {
        Hyperbola curve = own.Echo.Curve;
        var (value, deviation) = kriging.Predict(Reading.OfPath(own.Line, lines[own.Line], own.Echo, curve.Depth));

        // The path is no shorter than that of a target in the surface, so the rest of the distribution is cut off.
        double period = lines[own.Line].Period;
        double impossible = Normal.CDF(value, deviation, Reading.OfPath(own.Line, lines[own.Line], own.Echo, 0).Value);
        if (impossible > 1 - Tail)
        {
            return Bounded(curve with { Velocity = Math.Exp(value) }, 0, 0, period);
        }

        double Quantile(double share) => Normal.InvCDF(value, deviation, impossible + (share * (1 - impossible)));
        double minimum = DepthAt(curve, Quantile(Tail));

        // A fit that its neighbours overrule may still be right, as in a trench of other soil.
        minimum = isOutlier && own.Source == ReadingSource.Fit ? Math.Min(minimum, curve.Depth) : minimum;
        double maximum = DepthAt(curve, Quantile(1 - Tail));
        return Bounded(curve with { Velocity = Math.Exp(Quantile(0.5)) }, minimum, maximum, period);
    }

    private sealed class ReferenceComparer : IEqualityComparer<object>
    {
        public static ReferenceComparer Instance { get; } = new();

        public new bool Equals(object? x, object? y) => ReferenceEquals(x, y);

        public int GetHashCode(object obj) => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(obj);
    }
}
