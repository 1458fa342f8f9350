namespace GprPS.Core.Interpretation;

/// <summary>Joins pieces of one boundary over holes, gaps and steps. Only echoes of one polarity are joined.</summary>
internal sealed class HorizonJoins(HorizonSection section)
{
    // In wavelengths, or columns: a hole that leaves no doubt, and how far the two sides of a step may overlap.
    private const int HoleWavelengths = 3, HoleColumns = 3, OverlapWavelengths = 2, OverlapColumns = 1;

    // In periods: what two ends of one boundary may differ by, and by how much more for each wavelength between them.
    private const double Slack = 0.4, Drift = 0.12;

    // A step may be this many periods high, or this share of the thinner side. A paving lift is a third of a pavement.
    private const double StepPeriods = 1.8, StepShare = 0.6;

    // In periods, and more for each wavelength of the gap. Deep boundaries step no further than shallow ones.
    private const double HighestStep = 4, StepDrift = 0.3;

    // Only pieces of this many wavelengths and columns are sure enough to be joined over the higher steps.
    private const int LongWavelengths = 15, LongColumns = 10;

    // A piece that cannot stand alone is believed this many wavelengths from the rest, and this many periods off.
    private const double FurthestPiece = 20, FurthestDrift = 1.25;

    // Each end is tried against this many of the pieces that start next.
    private const int Tried = 48;

    // What joins are ranked by, beside periods: a wavelength of gap, a quarter turn of phase, and a neper.
    private const double GapPrice = 0.02, PhasePrice = 0.5, StrengthPrice = 0.5;

    /// <summary>Over short holes only, for pieces of which none is trusted yet.</summary>
    public List<Horizon> OverHoles(IEnumerable<Horizon> pieces) => Join(pieces, (before, after) =>
        after.First - before.Last <= section.Columns(HoleWavelengths, HoleColumns) + 1
        && before.Parts[^1].Against(after.Parts[0]) <= Math.Log(Reflection.LargestRatio)
        && Offset(before.Parts[^1], after.Parts[0]) <= Slack + (Drift * Gap(before.Parts[^1], after.Parts[0])));

    public List<Horizon> OverSteps(IEnumerable<Horizon> pieces) => Join(pieces, (before, after) =>
    {
        var (left, right) = (before.Parts[^1], after.Parts[0]);
        double highest = Math.Min(before.Count, after.Count) < section.Columns(LongWavelengths, LongColumns)
            ? StepPeriods + (Drift * Gap(left, right))
            : HighestStep + (StepDrift * Gap(left, right));
        return Offset(left, right) <= Math.Min(
            Math.Max(StepPeriods, StepShare * Math.Min(left.EndTime, right.StartTime)), highest);
    });

    /// <summary>
    /// Puts each piece into the horizon whose line it continues, and returns those that continue none.
    /// </summary>
    public List<Horizon> Fill(IReadOnlyList<Horizon> horizons, IEnumerable<Horizon> pieces)
    {
        List<Horizon> left = [.. pieces.OrderByDescending(piece => piece.Score)];

        // A piece that was taken brings others within reach.
        for (int before = int.MaxValue; left.Count < before;)
        {
            before = left.Count;
            left.RemoveAll(piece =>
            {
                Horizon? home = horizons.FirstOrDefault(horizon => Continues(horizon, piece));
                home?.Insert(piece);
                return home is not null;
            });
        }

        return left;
    }

    private static double Offset(Reflection left, Reflection right) => Math.Abs(right.StartTime - left.EndTime);

    private double Gap(Reflection left, Reflection right) => Math.Max(0, right.First - left.Last) * section.Step;

    private bool Continues(Horizon horizon, Horizon piece)
    {
        int next = horizon.After(piece.First);
        Reflection? before = next > 0 ? horizon.Parts[next - 1] : null;
        Reflection? after = next < horizon.Parts.Count ? horizon.Parts[next] : null;
        bool Fits(Reflection? left, Reflection? right) =>
            left is not null && right is not null && Gap(left, right) <= FurthestPiece
            && Offset(left, right) <= Math.Min(Slack + (Drift * Gap(left, right)), FurthestDrift);
        return !(before?.Last >= piece.First) && !(after?.First <= piece.Last) && horizon.Agreement(piece) > 0
            && (Fits(before, piece.Parts[0]) || Fits(piece.Parts[^1], after));
    }

    // The closest ends first, so that a boundary finds its own continuation before that of the one above it.
    private List<Horizon> Join(IEnumerable<Horizon> pieces, Func<Horizon, Horizon, bool> mayJoin)
    {
        Horizon[] sorted = [.. pieces.OrderBy(piece => piece.First)];
        double[] starts = [.. sorted.Select(piece => (double)piece.First)];
        int overlap = section.Columns(OverlapWavelengths, OverlapColumns);
        var pairs = new List<(int Left, int Right, double Price)>();
        for (int k = 0; k < sorted.Length; k++)
        {
            Reflection left = sorted[k].Parts[^1];
            int from = Bracket.Find(starts, left.Last - overlap).Lower;
            for (int other = from; other < Math.Min(sorted.Length, from + Tried); other++)
            {
                Reflection right = sorted[other].Parts[0];
                double agreement = sorted[k].Agreement(sorted[other]);
                if (right.First > Math.Max(left.First, left.Last - overlap) && right.Last > left.Last && agreement > 0
                    && mayJoin(sorted[k], sorted[other]))
                {
                    pairs.Add((k, other,
                        Offset(left, right) + (GapPrice * Gap(left, right)) + (PhasePrice * (1 - agreement))
                        + (StrengthPrice * left.Against(right))));
                }
            }
        }

        int?[] next = new int?[sorted.Length];
        bool[] isContinued = new bool[sorted.Length];
        foreach (var (left, right, _) in pairs.OrderBy(pair => pair.Price))
        {
            if (next[left] is null && !isContinued[right])
            {
                (next[left], isContinued[right]) = (right, true);
            }
        }

        return [.. Enumerable.Range(0, sorted.Length).Where(k => !isContinued[k]).Select(Joined)];

        Horizon Joined(int first)
        {
            var parts = new List<Reflection>();
            for (int? at = first; at is { } k; at = next[k])
            {
                parts.AddRange(sorted[k].Parts);
            }

            return new(parts);
        }
    }
}
