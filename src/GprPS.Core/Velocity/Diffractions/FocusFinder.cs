using System.Numerics;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>Finds the diffractions of a section, and tells them from the many other maxima of the semblance.</summary>
/// <remarks>
/// A matching pursuit: the strongest candidate is refined, tested and subtracted, so that the curves that only touched
/// its flanks lose their support and weaker diffractions beneath it come clear.
/// </remarks>
internal static class FocusFinder
{
    /// <summary>The share of the energy along its curve that a clear focus explains.</summary>
    public const double ClearQuality = 0.4;

    // Noise passes a significance of s once in e^s trials, and a line holds about a hundred thousand.
    private const double LeastSignificance = 11;
    private const double LeastQuality = 0.25;

    // Evidence is their product: clutter can be significant and a few noisy traces coherent, but not both.
    private const double LeastEvidence = 4;

    // One focus of a line must be beyond doubt before its doubtful ones count. Layered clutter is not noise: it lines up
    // over many traces, so it passes any significance, but it explains only about a third of the energy along a curve.
    private const double ClearEvidence = 7;

    // Dry snow, in m/ns. Whatever reads faster is in the air.
    private const double FastestGround = 0.25;

    private const double UnturnedMisfitRatio = 0.9;
    private const double LeastAgreement = 0.35;
    private const double RingingShare = 0.7;

    // Each flank in two parts, and the apex, as shares of the reach. Crossing flanks and reflectors fill only some.
    private static readonly (double From, double To)[] Stretches = [(-1, -0.35), (-0.4, -0.12), (-0.15, 0.15), (0.12, 0.4), (0.35, 1)];

    /// <summary>The foci between two velocities, strongest first. Warns of clear ones in the ground that lie outside.</summary>
    public static List<Focus> Find(AnalyticSection section, DiffractionOptics optics, double slowest, double fastest, Step step)
    {
        // A narrow range must not hide what it leaves out, so the search covers at least the default one.
        var found = Pursue(section, optics, Math.Min(slowest, DiffractionSettings.DefaultSlowest), Math.Max(fastest, DiffractionSettings.DefaultFastest), step);
        found.RemoveAll(item => item.Focus.Curve.Velocity > Math.Max(fastest, FastestGround));
        if (!found.Exists(item => item.IsClear))
        {
            return [];
        }

        List<Focus> foci = [.. found.Select(item => item.Focus)];
        foci = optics.TurnsPhase ? WithoutFalseTurn(section, foci) : foci;
        bool IsInside(Focus focus) => focus.Curve.Velocity >= slowest && focus.Curve.Velocity <= fastest;
        Focus[] clear = [.. foci.Where((_, k) => found[k].IsClear)];
        double[] outside = [.. clear.Where(focus => !IsInside(focus) && focus.Curve.Velocity <= FastestGround).Select(focus => focus.Curve.Velocity)];
        if (outside.Length > 0)
        {
            step.Warn(NoticeKinds.UncertainVelocity, $"{outside.Length} clear diffraction(s) focus at about {Quantile.Median(outside):G3} m/ns, outside the range of {slowest} to {fastest} m/ns, and are left out. "
                + $"Velocities near them will be wrong: widen -MinimumVelocity and -MaximumVelocity, or check the trace spacing.");
        }

        return clear.Any(IsInside) ? foci.FindAll(IsInside) : [];
    }

    /// <summary>The semblance below which a node of the coarse scan, over so many traces, is not worth refining.</summary>
    public static double LeastCandidateSemblance(int traces) => 0.65 * Math.Max(LeastQuality, 1 - Math.Exp(-LeastSignificance / (0.8 * traces)));

    private static List<(Focus Focus, bool IsClear)> Pursue(AnalyticSection section, DiffractionOptics optics, double slowest, double fastest, Step step)
    {
        AnalyticSection rest = section.Copy();
        var found = new List<(Focus Focus, bool IsClear)>();
        foreach (Focus candidate in FocusCandidates.Find(section, optics, slowest, fastest, step).OrderByDescending(focus => focus.Power * focus.Semblance))
        {
            step.Context.Cancellation.ThrowIfCancellationRequested();
            var trial = new FocusFit(rest, candidate);
            if (trial.Measure().Power < 0.3 * candidate.Power)
            {
                continue; // a stronger focus has explained it
            }

            Focus focus = trial.Climb();
            if (focus.Semblance < 0.8 * LeastQuality)
            {
                continue;
            }

            focus = Refine(rest, focus);
            var (significance, quality) = Judge(rest, focus, found.Select(item => item.Focus));
            if (significance >= LeastSignificance && quality >= LeastQuality && significance * quality >= LeastEvidence)
            {
                Subtract(rest, focus);
                if (focus.Curve.Velocity >= slowest)
                {
                    found.Add((focus, quality >= ClearQuality && significance * quality >= ClearEvidence));
                }
            }
        }

        return found;
    }

    private static Focus Refine(AnalyticSection section, Focus focus) => new FocusFit(section, new FocusFit(section, focus).Climb()).Climb();

    /// <summary>Both figures count only the energy that no straight event through the apex would collect.</summary>
    private static (double Significance, double Quality) Judge(AnalyticSection section, Focus focus, IEnumerable<Focus> stronger)
    {
        var fit = new FocusFit(section, focus);
        bool cutOff = focus.Curve.TimeAt(focus.Curve.Reach(section.Spacing) / 2) > section.Times.Last;
        bool broken = cutOff || Stretches.Any(stretch => fit.Agreement(stretch.From, stretch.To) < LeastAgreement);

        // Ringing repeats the shape of the echo above it, and would read as a slower diffraction.
        if (broken || stronger.Any(other => Math.Abs(other.Position - focus.Position) < other.Curve.Wavelength / 2 && fit.Rival(other.TimeAt, true) > RingingShare))
        {
            return default;
        }

        double curved = 1 - Enumerable.Range(-12, 25).Max(k => fit.Rival(position => position * k / 12 / focus.Curve.Velocity, false));
        return (-(fit.TraceCount - 1) * Math.Log(1 - Math.Min(focus.Semblance, 0.99)) * curved, focus.Semblance * curved);
    }

    /// <summary>
    /// Ray-traced data, and antennas held clear of the ground, have no phase turn. It is dropped only when the best foci fit
    /// clearly better without it, since noise and a shallow target make the two look alike.
    /// </summary>
    private static List<Focus> WithoutFalseTurn(AnalyticSection section, List<Focus> found)
    {
        Focus Unturned(Focus focus) => Refine(section, focus with { Curve = focus.Curve with { Optics = focus.Curve.Optics with { TurnsPhase = false } } });
        double Misfit(Focus focus) => new FocusFit(section, focus).PhaseMisfit();
        double ratio = Quantile.Median(found.OrderByDescending(focus => focus.Semblance).Take(9)
            .Select(focus => Misfit(Unturned(focus)) / (Misfit(Refine(section, focus)) + 1e-9)));
        return ratio < UnturnedMisfitRatio ? [.. found.Select(Unturned)] : found;
    }

    /// <summary>Takes off what is smooth along the curve, which leaves the events that cross it.</summary>
    private static void Subtract(AnalyticSection section, Focus focus)
    {
        double reach = 1.4 * focus.Curve.Reach(section.Spacing) / section.Spacing;
        int first = Math.Max((int)((focus.Position / section.Spacing) - reach), 0);
        int count = Math.Min((int)((focus.Position / section.Spacing) + reach) + 1, section.TraceCount) - first;
        int halfLength = (int)(1.3 * section.Period / section.Times.Interval);
        int halfWidth = Math.Max((int)(reach / 7), 3);
        double Top(int k) => focus.TimeAt((first + k) * section.Spacing) - (halfLength * section.Times.Interval);

        var sums = new Complex[count + 1][];
        sums[0] = new Complex[(2 * halfLength) + 1];
        for (int k = 0; k < count; k++)
        {
            double top = Top(k);
            int trace = first + k;
            sums[k + 1] = [.. sums[k].Select((sum, lag) => sum + section.At(trace, top + (lag * section.Times.Interval)))];
        }

        for (int k = 0; k < count; k++)
        {
            int from = Math.Max(k - halfWidth, 0), to = Math.Min(k + halfWidth + 1, count);
            double top = Top(k);
            for (int lag = 0; lag <= 2 * halfLength; lag++)
            {
                double weight = DiffractionCurve.Taper(((double)lag / halfLength) - 1) / (to - from);
                section.Add(first + k, top + (lag * section.Times.Interval), (sums[from][lag] - sums[to][lag]) * weight);
            }
        }
    }
}
