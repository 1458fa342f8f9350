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

    /// <summary>From the top down. Those at the positions of cores and picks are kept however faint.</summary>
    public static TracedHorizon[] Trace(
        HorizonSection section, HyperbolaSample hyperbolas, double separation, int[] wanted, StepContext context)
    {
        var (diffractors, joins) = (new Diffractors(hyperbolas, section), new HorizonJoins(section));
        List<Horizon> pieces = joins.OverHoles(ReflectionPicker.Pick(section, context)
            .Where(reflection => !diffractors.Explain(reflection)).Select(reflection => new Horizon([reflection])));
        var multiples = new Multiples(separation / section.Scale.Wavelength);
        int live = Enumerable.Range(0, section.Along.Count).Count(section.IsLive);
        double seedLength = Seed.Length(section, live);
        var (seeds, faint, repeats) = (new List<Horizon>(), new List<Horizon>(), new List<Horizon>());
        var primaries = new List<Horizon>();
        foreach (Horizon piece in pieces.OrderBy(piece => piece.Parts.Min(part => Math.Min(part.StartTime, part.EndTime))))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            double[] times = [.. piece.Spread().Select(point => point.Time)];
            bool isLong = piece.Count >= seedLength, isLevel = Horizon.Relief(times) <= Horizon.LevelRelief;
            bool isRepeat = multiples.SourceOf(piece, primaries) is not null;
            bool isSeed = isLong && !isRepeat && Seed.StandsAlone(section, piece, seedLength);
            (isRepeat ? repeats : isSeed ? seeds : faint).Add(piece);

            // What is level within the blind zone is how the antenna lay, and has no multiple.
            bool isStrong = piece.Strength >= TracedHorizon.LeastIceStrength && times.Min() > section.DirectTime + BlindPeriods;
            if (isSeed || (!isRepeat && (isStrong || (isLong && !isLevel))))
            {
                primaries.Add(piece);
            }
        }

        List<Horizon> horizons = [.. joins.OverSteps(seeds).OrderByDescending(horizon => horizon.Score)];
        Horizon[] strong = [.. horizons.Where(horizon => horizon.Count >= LeastShare * live / 2)];
        faint = joins.Fill(horizons, faint);
        foreach (Horizon piece in horizons.ToArray().Where(piece => Leads.Take(section, strong.Intersect(horizons), piece)))
        {
            horizons.Remove(piece);
        }

        faint.RemoveAll(piece => Leads.Take(section, strong.Intersect(horizons), piece));
        Horizon[] clear = [.. horizons.Intersect(strong).Where(horizon => horizon.Count >= LeastShare * live).Take(MostClear)];
        bool IsWanted(Horizon horizon) => wanted.Any(column => column >= horizon.First && column <= horizon.Last);
        IEnumerable<Horizon> Others(IEnumerable<Horizon> others) => others.OrderByDescending(horizon => horizon.Score)
            .Take(MostOthers).Union(others.Where(IsWanted).OrderByDescending(horizon => horizon.Score).Take(MostClear));
        List<Horizon> Joined(List<Horizon> others) => joins.OverSteps(others.Where(piece => piece.Count >= seedLength / 2));
        return HorizonTimes.Of(
            section,
            [
                .. clear.Select(horizon => (horizon, HorizonGrade.Clear)),
                .. Others([.. horizons.Except(clear), .. Joined(faint)]).Select(horizon => (horizon, HorizonGrade.Faint)),
                .. Others(Joined(repeats)).Select(horizon => (horizon, HorizonGrade.Repeat)),
            ],
            context.Muted);
    }
}
