namespace GprPS.Core.Interpretation;

/// <summary>
/// Traces the reflectors of a line. Lobes that stand out from their surroundings are chained into reflections. Those
/// that are bars, ringing or multiples are set aside, and the rest are joined over gaps and steps.
/// </summary>
internal static class HorizonTracer
{
    /// <summary>In periods after the direct wave's centre. An earlier echo cannot be parted from it.</summary>
    public const double BlindPeriods = 1;

    // A layer shows under this share of the line, half of it in pieces that stand alone.
    private const double LeastShare = 0.25;

    private const int MostClear = 8, MostOthers = 4;

    /// <summary>In no order. Those at the wanted columns, of cores and picks, are kept however faint.</summary>
    public static TracedHorizon[] Trace(
        HorizonSection section, HyperbolaSample hyperbolas, double separation, int[] wanted, StepContext context)
    {
        var (diffractors, joins) = (new Diffractors(hyperbolas, section), new HorizonJoins(section));
        var multiples = new Multiples(separation / section.Scale.Wavelength);
        int live = Enumerable.Range(0, section.Along.Count).Count(section.IsLive);
        double seedLength = Seed.Length(section, live);
        List<Horizon> pieces = joins.OverHoles(ReflectionPicker.Pick(section, context)
            .Where(reflection => !diffractors.Explain(reflection)).Select(reflection => new Horizon([reflection])));
        var (seeds, faint, repeats) = Sort(section, pieces, multiples, seedLength, context.Cancellation);

        List<Horizon> horizons = [.. joins.OverSteps(seeds).OrderByDescending(horizon => horizon.Score)];
        List<Horizon> strong = horizons.FindAll(horizon => horizon.Count >= LeastShare * live / 2);
        faint = joins.Fill(horizons, faint);
        foreach (Horizon lead in horizons.Concat(faint).ToArray().Where(piece => Leads.Take(section, strong, piece)))
        {
            horizons.Remove(lead);
            strong.Remove(lead);
            faint.Remove(lead);
        }

        // A multiple may run on below a floor that is in pieces, and so follow only the whole of it.
        repeats.AddRange(strong.Where(horizon => multiples.Explain(horizon, strong)));
        Horizon[] clear =
            [.. strong.Except(repeats).Where(horizon => horizon.Count >= LeastShare * live).Take(MostClear)];

        List<Horizon> Joined(List<Horizon> some) => joins.OverSteps(some.Where(piece => piece.Count >= seedLength / 2));
        Horizon[] others = [.. horizons.Except(clear).Except(repeats), .. Joined(faint)];
        return HorizonTimes.Of(
            section,
            [
                .. clear.Select(horizon => (horizon, HorizonGrade.Clear)),
                .. Best(others, wanted).Select(horizon => (horizon, HorizonGrade.Faint)),
                .. Best(Joined(repeats), wanted).Select(horizon => (horizon, HorizonGrade.Repeat)),
            ],
            context.Muted);
    }

    // From the top, since a piece may repeat those above it.
    private static (List<Horizon> Seeds, List<Horizon> Faint, List<Horizon> Repeats) Sort(
        HorizonSection section, List<Horizon> pieces, Multiples multiples, double seedLength,
        CancellationToken cancellation)
    {
        List<Horizon> seeds = [], faint = [], repeats = [], primaries = [];
        static double Top(Horizon piece) => piece.Parts.Min(part => Math.Min(part.StartTime, part.EndTime));
        foreach (Horizon piece in pieces.OrderBy(Top))
        {
            cancellation.ThrowIfCancellationRequested();
            if (multiples.Explain(piece, primaries))
            {
                repeats.Add(piece);
                continue;
            }

            bool isLong = piece.Count >= seedLength, isSeed = isLong && Seed.StandsAlone(section, piece, seedLength);
            (isSeed ? seeds : faint).Add(piece);

            // What is level within the blind zone is how the antenna lay, and has no multiple.
            double[] times = [.. piece.Spread().Select(point => point.Time)];
            bool isStrong =
                piece.Strength >= TracedHorizon.LeastIceStrength && times.Min() > section.DirectTime + BlindPeriods;
            if (isSeed || isStrong || (isLong && Horizon.Relief(times) > Horizon.LevelRelief))
            {
                primaries.Add(piece);
            }
        }

        return (seeds, faint, repeats);
    }

    private static IEnumerable<Horizon> Best(IEnumerable<Horizon> horizons, int[] wanted)
    {
        Horizon[] ranked = [.. horizons.OrderByDescending(horizon => horizon.Score)];
        bool IsWanted(Horizon horizon) => wanted.Any(column => column >= horizon.First && column <= horizon.Last);
        return ranked.Take(MostOthers).Union(ranked.Where(IsWanted).Take(MostClear));
    }
}
