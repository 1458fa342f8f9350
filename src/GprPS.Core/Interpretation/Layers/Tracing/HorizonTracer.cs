using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Traces the reflectors of a line. Lobes that stand out from their surroundings are chained into reflections. Those
/// that are bars, ringing or multiples are set aside, and the rest are joined over gaps and steps.
/// </summary>
internal static class HorizonTracer
{
    /// <summary>In periods after the direct wave's centre. An earlier echo cannot be parted from it.</summary>
    public const double BlindPeriods = 1;

    /// <summary>In periods. Ringing rises and falls less than this, as the antenna lies better or worse.</summary>
    public const double LevelRelief = 0.35;

    // A piece that stands alone is this many wavelengths and columns long, and so longer than the top of a hyperbola.
    private const int SeedWavelengths = 8, SeedColumns = 8;

    // On a line that is too short for that, it is this share of the line, and still half as long.
    private const double SeedShare = 0.7;

    // Its envelope over that beside it: 8 dB where its relief shows that it is no ringing, and 12 dB where it is level.
    private const double LeastIsolation = 2.5, LeastLevelIsolation = 4;

    // An antenna's own echoes are as level as this many periods, and under this share of the direct wave, or 40 dB.
    private const double OwnRelief = 0.15, OwnShare = 0.01;

    // In periods: what most of such a piece lies below the blind zone, since the direct wave varies into it.
    private const double BlindMargin = 0.25;

    // A layer shows under this share of the line, half of it in pieces that stand alone.
    private const double LeastShare = 0.2;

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
        int usual = section.Columns(SeedWavelengths, SeedColumns);
        double seedLength = Math.Max(Math.Min(usual, SeedShare * live), usual / 2.0);
        var (seeds, faint, repeats) = (new List<Horizon>(), new List<Horizon>(), new List<Horizon>());
        var primaries = new List<Horizon>();
        foreach (Horizon piece in pieces.OrderBy(piece => piece.Parts.Min(part => Math.Min(part.StartTime, part.EndTime))))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            double[] times = [.. piece.Curve.Select(point => point.Time)];
            bool isLong = times.Length >= seedLength, isLevel = Horizon.Relief(times) <= LevelRelief;
            bool isRepeat = multiples.SourceOf(piece, primaries) is not null;
            bool isSeed = isLong && !isRepeat && StandsAlone(section, piece, times, isLevel, seedLength);
            (isRepeat ? repeats : isSeed ? seeds : faint).Add(piece);
            if (isSeed || (isLong && !isRepeat && !isLevel))
            {
                primaries.Add(piece);
            }
        }

        List<Horizon> horizons = [.. joins.OverSteps(seeds).OrderByDescending(horizon => horizon.Score)];
        Horizon[] strong = [.. horizons.Where(horizon => horizon.Count >= LeastShare * live / 2)];
        faint = joins.Fill(horizons, faint);
        Horizon[] clear = [.. strong.Where(horizon => horizon.Count >= LeastShare * live).Take(MostClear)];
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

    private static bool StandsAlone(HorizonSection section, Horizon piece, double[] times, bool isLevel, double length)
    {
        // What is level within the direct wave's tail may be no more than another surface under the antenna.
        double earliest = Math.Max(section.DirectTime + BlindPeriods + BlindMargin, isLevel ? section.DirectEnd : 0);
        bool isAntennas = Horizon.Relief(times) < OwnRelief && section.LevelShare(Quantile.Median(times)) < OwnShare;
        return !isAntennas && times.Count(time => time > earliest) >= Math.Min(length, times.Length / 2.0)
            && new CurveStack(section, piece.Curve).Isolation >= (isLevel ? LeastLevelIsolation : LeastIsolation);
    }
}
