namespace GprPS.Core.Interpretation;

/// <summary>
/// For each crossing, the few on other lines that could be the next on its pipe, and how often chance puts one there.
/// </summary>
internal sealed class Neighbours
{
    /// <summary>The side of a square of the plan, in wavelengths.</summary>
    public const double CellSide = 4;

    // In squares: 12 m at 400 MHz. Lines farther apart say nothing of the ground between them.
    private const int FarthestRing = 12;

    // Enough lines for two missed crossings on each side in a grid of both directions, and enough bars of each.
    private const int MostPasses = 16, MostPerPass = 4;

    // Standard deviations of one echo's time: in periods, and as a share of it for the ground above.
    private const double TimingError = 0.1, GroundError = 0.02;

    // The usual fall of a pipe against the surface, as a standard deviation; and how many of those are looked at.
    private const double Fall = 0.04, Gate = 3;

    // The same at most, as a share of the time: however far apart the lines are, a pipe keeps to its level.
    private const double LargestFall = 0.12;

    // So many pipes and bars keep their cover, and do not fall at all.
    private const double LevelShare = 0.5;

    // Chance is judged from this many wavelengths on each side, and from the fourth target at the same time.
    private const double ChanceReach = 20;
    private const int ChanceRank = 4;

    private readonly IReadOnlyList<Crossing> crossings;
    private readonly WalkedGround ground;
    private readonly double period;
    private readonly PlanCells<int> cells;
    private readonly Link[][] links;
    private readonly bool[] isInMat;

    /// <summary>The crossings of one pass must follow each other, in their order along it.</summary>
    public Neighbours(IReadOnlyList<Crossing> crossings, WalkedGround ground, double period, StepContext context)
    {
        const int Block = 256;
        (this.crossings, this.ground, this.period) = (crossings, ground, period);
        cells = new(CellSide * Wavelength);
        double[] chance = new double[crossings.Count];
        isInMat = new bool[crossings.Count];
        for (int k = 0; k < crossings.Count; k++)
        {
            cells.Add(cells.CellOf(crossings[k].Place), k);
            (chance[k], isInMat[k]) = Chance(k);
        }

        links = new Link[crossings.Count][];
        context.For(crossings.Count, Block, (first, end) =>
        {
            for (int k = first; k < end; k++)
            {
                links[k] = [.. Nearest(k).Select(other => new Link(other, TimeOdds(k, other, chance[other])))];
            }
        });
    }

    /// <summary>In m, in usual ground.</summary>
    public double Wavelength => Physics.UsualVelocity * period;

    /// <summary>The nearest first.</summary>
    public Link[] Of(int crossing) => links[crossing];

    /// <summary>Whether it is one of four or more at one time, near each other on one line.</summary>
    public bool IsInMat(int crossing) => isInMat[crossing];

    /// <summary>The crossings within a distance of a place, and some more, whatever their times.</summary>
    public IEnumerable<int> Around(PlanVector place, double distance) =>
        Enumerable.Range(0, (int)Math.Clamp(2 + (distance / cells.Side), 1, FarthestRing))
            .SelectMany(ring => cells.Ring(place, ring));

    /// <summary>How many lines lie on a link, and so have missed the pipe.</summary>
    public double Misses(int from, int slot) =>
        links[from][slot].Misses is >= 0 and var known
            ? known
            : links[from][slot].Misses =
                (float)ground.LinesBetween(crossings[from].Place, crossings[links[from][slot].To].Place);

    private double TimeError(Crossing crossing) => (TimingError * period) + (GroundError * Math.Abs(crossing.Time));

    private double TimeVariance(Crossing from, double distance)
    {
        double own = TimeError(from);
        double fall = Math.Min(2 * Fall * distance / from.Velocity, LargestFall * Math.Abs(from.Time));
        return (2 * own * own) + (fall * fall);
    }

    private float TimeOdds(int from, int to, double chance)
    {
        double Density(double distance) => Math.Exp(
            PipeFilter.LogNormal(crossings[to].Time - crossings[from].Time, TimeVariance(crossings[from], distance)));
        double falling = Density((crossings[to].Place - crossings[from].Place).Length);
        return (float)Math.Log(((LevelShare * Density(0)) + ((1 - LevelShare) * falling)) / chance);
    }

    // Targets for each m and ns around one on its own line: those at its time, as in a mat, and those at any time.
    private (double Density, bool IsInMat) Chance(int index)
    {
        Crossing own = crossings[index];
        double reach = ChanceReach * Wavelength, window = 2 * TimeError(own);
        var level = new List<double>();
        int all = 1;
        foreach (int step in (int[])[-1, 1])
        {
            for (int k = index + step; k >= 0 && k < crossings.Count && crossings[k].Pass == own.Pass; k += step)
            {
                double distance = (crossings[k].Place - own.Place).Length;
                if (distance > reach)
                {
                    break;
                }

                all++;
                if (Math.Abs(crossings[k].Time - own.Time) < window)
                {
                    level.Add(distance);
                }
            }
        }

        level.Sort();
        double perMetre = level.Count < ChanceRank
            ? level.Count / (2 * reach)
            : ChanceRank / (2 * Math.Max(level[ChanceRank - 1], Wavelength));
        double atAnyTime = all / (2 * reach * (Math.Abs(own.Time) + (4 * period)));
        return ((perMetre / (2 * window)) + atAnyTime, level.Count >= ChanceRank - 1);
    }

    private List<int> Nearest(int index)
    {
        Crossing own = crossings[index];
        var found = new List<(double Distance, int Index)>();
        var passes = new Dictionary<int, int>();

        // One ring more than is needed, since the corners of a ring lie farther off than the sides of the next.
        for (int ring = 0, last = FarthestRing; ring <= last; ring++)
        {
            foreach (int k in cells.Ring(own.Place, ring))
            {
                double distance = (crossings[k].Place - own.Place).Length, late = crossings[k].Time - own.Time;
                if (crossings[k].Pass != own.Pass && late * late < Gate * Gate * TimeVariance(own, distance))
                {
                    found.Add((distance, k));
                    passes[crossings[k].Pass] = 0;
                }
            }

            last = passes.Count >= MostPasses ? Math.Min(last, ring + 1) : last;
        }

        found.Sort();
        passes.Clear();
        var nearest = new List<int>();
        foreach (var (_, k) in found)
        {
            if (passes.TryGetValue(crossings[k].Pass, out int count) ? count < MostPerPass : passes.Count < MostPasses)
            {
                passes[crossings[k].Pass] = count + 1;
                nearest.Add(k);
            }
        }

        return nearest;
    }

    /// <summary>A possible next crossing.</summary>
    /// <param name="To">Its index.</param>
    /// <param name="TimeOdds">ln of the density of its time on the same pipe, over that of chance targets.</param>
    internal record struct Link(int To, float TimeOdds)
    {
        /// <summary>Negative until it was asked for.</summary>
        public float Misses { get; set; } = -1;
    }
}
