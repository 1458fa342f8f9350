namespace GprPS.Core.Interpretation;

/// <summary>
/// Links the crossings of a grid into pipes, as a radar links plots into tracks. A row of crossings is scored by the
/// odds that it is one pipe and not chance, with a cost for each line that should have seen it. The best rows are taken
/// first. How well the lines are placed is not known, so that is tried from fine to coarse.
/// </summary>
internal sealed class PipeTracer
{
    // ln of the odds that a pipe needs. Three stones line up by chance so often that three crossings need more.
    private const double LeastScore = 4, LeastScoreOfThree = 8;
    private const int FewestCrossings = 3;

    // A pipe's next line lies within this many of its steps.
    private const double NextLine = 1.3;

    // The more single targets, the more rows they form by chance, so ln of their number is added. Beyond this many
    // they lie too far off to matter.
    private const int MostSingles = 200;

    // A longer row is not made of stones' echoes from the side. Those lie within this many scatters of square to them.
    private const int LongestOfStones = 16;
    private const double SideTolerance = 3;

    // In scatters. Any cloud of targets holds a shorter row.
    private const double LeastSpan = 18, LeastSpanOfBar = 8;

    // Of the targets that lie level with others. Chance joins about half, where lines are placed too roughly.
    private const double MatShare = 0.85;

    // A coarser scatter is not tried once the score has fallen below this share of the best.
    private const double Hopeless = 0.5;

    // The scatter of a crossing's place, in wavelengths: from a wheel on a marked grid to a fair GPS.
    private static readonly double[] Scatters = [0.04, 0.1, 0.25, 0.6, 1.5];

    private readonly IReadOnlyList<Crossing> crossings;
    private readonly WalkedGround ground;
    private readonly Neighbours neighbours;
    private readonly StepContext context;

    private PipeTracer(
        IReadOnlyList<Crossing> crossings, IEnumerable<PlanTrack> tracks, double period, StepContext context)
    {
        (this.crossings, this.context) = (crossings, context);
        ground = new WalkedGround(tracks, Physics.UsualVelocity * period);
        neighbours = new Neighbours(crossings, ground, period, context);
    }

    /// <summary>The pipes, in the order of their first crossings.</summary>
    /// <param name="crossings">Pass after pass, each in its own order.</param>
    /// <param name="tracks">Of all lines that were searched, with or without a target.</param>
    /// <param name="period">Of the echoes, in ns.</param>
    /// <param name="context">For threads and Ctrl+C.</param>
    public static List<PipeRoute> Trace(
        IReadOnlyList<Crossing> crossings, IEnumerable<PlanTrack> tracks, double period, StepContext context)
    {
        var tracer = new PipeTracer(crossings, tracks, period, context);
        var best = (Chains: new List<Chain>(), Score: 0.0, Scatter: 0.0);
        foreach (double scatter in Scatters.Select(share => share * tracer.neighbours.Wavelength))
        {
            List<Chain> chains = tracer.WithoutChance(tracer.Link(scatter), scatter);
            double score = chains.Sum(chain => chain.Score);
            if (score > best.Score)
            {
                best = (chains, score, scatter);
            }
            else if (score < Hopeless * best.Score
                && 2 * best.Chains.Sum(chain => chain.Members.Count) > crossings.Count)
            {
                break;
            }
        }

        JumpedCrossings.Restore(best.Chains, crossings, tracer.neighbours, best.Scatter);
        return [.. best.Chains.OrderBy(chain => chain.Members.Min())
            .Select(chain => new PipeRoute(crossings, chain.Members, best.Scatter))];
    }

    private List<Chain> Link(double scatter)
    {
        const int Block = 256;
        var follower = new PipeFollower(crossings, neighbours, scatter);
        double[] scores = new double[crossings.Count];
        context.For(crossings.Count, Block, (first, end) =>
        {
            for (int k = first; k < end; k++)
            {
                scores[k] = follower.Try(k).Score;
            }
        });

        // A score only falls as crossings are taken, so it is worked out again when its turn comes.
        var queue = new SortedSet<(double Loss, int Crossing)>(
            Enumerable.Range(0, scores.Length).Where(k => scores[k] > 0).Select(k => (-scores[k], k)));
        var chains = new List<Chain>();
        while (queue.Count > 0)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var (loss, first) = queue.Min;
            queue.Remove((loss, first));
            if (follower.IsTaken[first] || follower.Try(first) is not (var score and > 0, var start))
            {
                continue;
            }

            if (score < -loss)
            {
                queue.Add((-score, first));
                continue;
            }

            Chain chain = follower.Follow(first, start, int.MaxValue)!;
            bool isRow = IsRow(chain);
            if (isRow || chain.Members.Count > 2 * PipeFollower.TrialLength)
            {
                chain.Members.ForEach(member => follower.IsTaken[member] = true);
            }

            if (isRow && !Stones.IsOne(RowOf(chain)))
            {
                chains.Add(chain);
            }
        }

        return chains;
    }

    private List<Chain> WithoutChance(List<Chain> rows, double scatter)
    {
        List<Chain> sure = rows.FindAll(row => row.Score >= LeastScoreOf(row));
        bool[] isJoined = new bool[crossings.Count];
        sure.ForEach(row => row.Members.ForEach(member => isJoined[member] = true));
        double more = Math.Log(1 + Math.Min(isJoined.Count(joined => !joined), MostSingles));
        double tolerance = SideTolerance * Math.Max(scatter, Scatters[1] * neighbours.Wavelength);
        bool IsFromTheSide(Crossing echo) => neighbours.Around(echo.Place, echo.Velocity * echo.Time / 2)
            .Any(other => !isJoined[other] && Stones.IsSeenFromTheSide(echo, crossings[other], tolerance));
        bool IsPipe(Chain row) => row.Score >= Math.Max(LeastScore + more, LeastScoreOf(row))
            && Span(row).Length > LeastSpan * scatter
            && (row.Members.Count > LongestOfStones || 2 * RowOf(row).Count(IsFromTheSide) < row.Members.Count);

        // In a mat any place is near a bar, so one row proves little. Rows that take up nearly all targets do.
        bool IsBar(Chain row) => Span(row).Length > LeastSpanOfBar * scatter && row.Members.Exists(neighbours.IsInMat);
        int level = Enumerable.Range(0, crossings.Count).Count(neighbours.IsInMat);
        bool isMat = rows.Where(IsBar).Sum(row => row.Members.Count(neighbours.IsInMat)) > MatShare * level;
        return rows.FindAll(row => (isMat && IsBar(row)) || IsPipe(row));
    }

    private double LeastScoreOf(Chain row) =>
        Stones.Places(RowOf(row)) > FewestCrossings ? LeastScore : LeastScoreOfThree;

    private PlanVector Span(Chain chain) => crossings[chain.Members[^1]].Place - crossings[chain.Members[0]].Place;

    private Crossing[] RowOf(Chain chain) => [.. chain.Members.Select(member => crossings[member])];

    // Each line that missed it must be made up for by one more that saw it.
    private bool IsRow(Chain chain)
    {
        int more = Stones.Places(RowOf(chain)) - FewestCrossings;
        return Math.Round(chain.Misses) <= more && (more > 0 || SpansTheGrid(chain));
    }

    private bool SpansTheGrid(Chain chain)
    {
        PlanVector first = crossings[chain.Members[0]].Place, last = crossings[chain.Members[^1]].Place;
        PlanVector step = NextLine / (chain.Members.Count - 1) * Span(chain);
        return ground.LinesBetween(last, last + step) + ground.LinesBetween(first, first - step) == 0;
    }
}
