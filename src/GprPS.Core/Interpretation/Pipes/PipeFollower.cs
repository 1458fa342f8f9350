namespace GprPS.Core.Interpretation;

/// <summary>Crossings in a row.</summary>
/// <param name="Members">Their indexes, from one end to the other.</param>
/// <param name="Score">ln of the odds that they are one pipe, against chance.</param>
/// <param name="Misses">How many lines between them have no target on it.</param>
internal sealed record Chain(List<int> Members, double Score, double Misses);

/// <summary>Follows a pipe both ways from one crossing, through those that no other pipe has taken.</summary>
/// <param name="crossings">All of the grid.</param>
/// <param name="neighbours">Theirs.</param>
/// <param name="scatter">The standard deviation of a crossing's place, in m.</param>
internal sealed class PipeFollower(IReadOnlyList<Crossing> crossings, Neighbours neighbours, double scatter)
{
    /// <summary>A start is judged by this many crossings, so that its cost does not grow with the pipe.</summary>
    public const int TrialLength = 8;

    // Most grids are laid square to what they look for, within this many radians. The rest head anywhere.
    private const double SquareShare = 0.6, SquareSpread = 0.15, OpenSpread = 0.5;

    // Other directions are tried towards this many neighbours.
    private const int Starts = 6;

    // In ln of odds: how far a chain may fall below its best before it ends there, and a near crossing below a far one.
    private const double LargestLoss = 5, NearBonus = 3;

    // A line cannot cross the pipe again within this many crossings.
    private const int OtherLinesBetween = 3;

    // From 62° off square a hyperbola is seldom found, and at the limit by this much less, in ln of odds.
    private const double Fading = 0.47, FadedOdds = 3;

    // One line in five misses a pipe that it crosses square.
    private static readonly double MissOdds = Math.Log(0.2);

    /// <summary>Which crossings belong to a pipe already.</summary>
    public bool[] IsTaken { get; } = new bool[crossings.Count];

    /// <summary>The best short chain through a crossing, and the slot of its first link; -1 for square.</summary>
    public (double Score, int Start) Try(int first)
    {
        var best = (Score: double.NegativeInfinity, Start: -1);
        for (int slot = -1, tried = 0; slot < neighbours.Of(first).Length && tried <= Starts; slot++)
        {
            if (Follow(first, slot, TrialLength) is { } chain)
            {
                best = chain.Score > best.Score ? (chain.Score, slot) : best;
                tried++;
            }
        }

        return best;
    }

    /// <summary>Null if no pipe can start that way.</summary>
    public Chain? Follow(int first, int slot, int most)
    {
        if (Start(first, slot) is not var (chain, filter))
        {
            return null;
        }

        chain = Extend(chain, filter, most);
        if (chain.Members.Count < most)
        {
            // The filter runs back over the first crossings, to learn the direction at that end.
            int[] known = [.. chain.Members.Take(TrialLength).Reverse()];
            PlanVector way = crossings[first].Place - crossings[known[0]].Place;
            filter = way.Length > scatter
                ? At(known[0], way.Unit, OpenSpread)
                : At(known[0], -1 * filter.Direction, SquareSpread);
            foreach (int member in known.Skip(1))
            {
                filter = filter.Follow(crossings[member].Place, scatter, neighbours.Wavelength)?.After ?? filter;
            }

            chain.Members.Reverse();
            chain = Extend(chain, filter, most);
        }

        return chain;
    }

    // The slanter the crossing, the fainter the hyperbola. This also keeps the diagonals of a mat from being bars.
    public static double SlantOdds(double squareness) => (2 * Math.Log(squareness))
        - (FadedOdds * Math.Max(0, Fading - squareness) / (Fading - Crossing.LeastSquareness));

    private PipeFilter At(int crossing, PlanVector direction, double spread) =>
        new(crossings[crossing].Place, direction, scatter * scatter, 0, spread * spread);

    private (Chain Chain, PipeFilter Filter)? Start(int first, int slot)
    {
        Crossing own = crossings[first];
        if (slot < 0)
        {
            return own.Heading is { } heading
                ? (new([first], Math.Log(SquareShare), 0), At(first, heading.Left, SquareSpread))
                : null;
        }

        var (second, timeOdds) = neighbours.Of(first)[slot];
        PlanVector way = crossings[second].Place - own.Place;
        double squareness = Math.Min(own.Squareness(way.Unit), crossings[second].Squareness(way.Unit));
        if (IsTaken[second] || !(way.Length > scatter) || squareness < Crossing.LeastSquareness)
        {
            return null;
        }

        double misses = neighbours.Misses(first, slot);
        double density = Math.Log((1 - SquareShare) / (Math.PI * (way.Length + scatter)));
        return (
            new([first, second], density + timeOdds + SlantOdds(squareness) + (MissOdds * misses), misses),
            At(first, way.Unit, OpenSpread)
                .Follow(crossings[second].Place, scatter, neighbours.Wavelength)!.Value.After);
    }

    // Goes on from the last member, and ends where the score was best. To end early would be one more line's miss.
    private Chain Extend(Chain chain, PipeFilter filter, int most)
    {
        var (members, score, misses) = chain;
        var (count, peak) = (members.Count, score);
        var seen = most > TrialLength ? new HashSet<int>(members) : null;
        while (members.Count < most && score > peak - LargestLoss
            && Next(members, (ICollection<int>?)seen ?? members, filter, double.MaxValue, null) is { } next)
        {
            // A crossing on the way must not be jumped, though a later one may fit better.
            while (Next(members, (ICollection<int>?)seen ?? members, filter, next.Ahead - scatter, next) is { } nearer)
            {
                next = nearer;
            }

            members.Add(next.Crossing);
            seen?.Add(next.Crossing);
            (filter, score, misses) = (next.After, score + next.Gain + (MissOdds * next.Misses), misses + next.Misses);
            peak = Math.Max(peak, score);
            if (score > peak + (next.Misses < 0.5 ? MissOdds : -1e-9))
            {
                (chain, count) = (new(members, score, misses), members.Count);
            }
        }

        members.RemoveRange(count, members.Count - count);
        return chain;
    }

    // The likeliest next crossing within a distance, and not much less likely than a farther one.
    private Move? Next(List<int> members, ICollection<int> seen, PipeFilter filter, double farthest, Move? farther)
    {
        Neighbours.Link[] links = neighbours.Of(members[^1]);
        double leastGain = farther is { } far ? Math.Max(0, far.Gain - NearBonus) : -LargestLoss;
        (Move? best, double bestNet) = (null, double.NegativeInfinity);
        for (int slot = 0; slot < links.Length; slot++)
        {
            int index = links[slot].To;
            Crossing other = crossings[index];

            // Where two lines meet over the pipe, their targets may lie in either order.
            double ahead = filter.Direction.Dot(other.Place - filter.Place);
            if (ahead < -2 * scatter || ahead > farthest || IsTaken[index]
                || filter.Follow(other.Place, scatter, neighbours.Wavelength) is not var (after, density)
                || other.Squareness(after.Direction) is not (>= Crossing.LeastSquareness and var squareness))
            {
                continue;
            }

            double gain = density + links[slot].TimeOdds + SlantOdds(squareness);
            if (gain > leastGain && gain > bestNet && !seen.Contains(index) && !HasCrossed(members, other.Pass)
                && !(farther is { } rival && crossings[rival.Crossing].Pass == other.Pass))
            {
                double misses = neighbours.Misses(members[^1], slot);
                if (gain + (MissOdds * misses) is var net && net > bestNet)
                {
                    (best, bestNet) = (new(index, after, ahead, gain, misses), net);
                }
            }
        }

        return best;
    }

    private bool HasCrossed(List<int> members, int pass)
    {
        for (int k = Math.Max(0, members.Count - OtherLinesBetween); k < members.Count; k++)
        {
            if (crossings[members[k]].Pass == pass)
            {
                return true;
            }
        }

        return false;
    }

    private readonly record struct Move(int Crossing, PipeFilter After, double Ahead, double Gain, double Misses);
}
