using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Explains a section as a sum of hyperbolas, strongest first. Each is taken out before the next is judged, so the
/// crossing of two flanks is gone by the time its turn comes.
/// </summary>
internal sealed class EchoSearch(EchoSection section, StepContext context)
{
    private const double WorthKeeping = 0.25;

    // Moveout at the edge of the final fit, in periods. Farther out, layers bend the flanks away from a hyperbola.
    private const double FitPeriods = 4;

    // How far along the line one target speaks for another, in wavelengths.
    private const double Neighbourhood = 12;

    // In mean correlation. The wrong model loses about 0.004, but less over shallow targets.
    private const double CouplingMargin = 0.0012;

    private readonly EchoIndex found = new(32 * section.Spacing);

    /// <summary>Whether the echoes were fitted with the phase of antennas on the ground; known after <see cref="Run"/>.</summary>
    public bool IsCoupled { get; private set; }

    /// <summary>Finds and fits the echoes. The section is used up.</summary>
    public List<FoundEcho> Run(double separation, double radius)
    {
        var doubtful = new List<Hyperbola>();
        foreach (Hyperbola apex in ApexScan.Run(section, separation, radius, context))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (!IsTaken(apex) && !TryAdd(apex))
            {
                doubtful.Add(apex);
            }
        }

        ForEach(found.All, Refit);
        ForEach([.. found.All.Where(echo => echo.Confidence < FoundEcho.Believed)], Reconsider);
        foreach (Hyperbola apex in doubtful)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (!IsTaken(apex) && AsOneOfRow(apex) is var (fit, evidence, confidence) && !IsTaken(fit.Curve))
            {
                found.Add(new FoundEcho(fit, evidence, EchoModel.TakeOut(section, fit.Curve)) { Confidence = confidence });
            }
        }

        Multiples.Discount(found, section.Period);
        CorrectForCoupling();
        ShareVelocities();
        return [.. found.All.Where(echo => echo.Confidence > 0).OrderBy(echo => echo.Curve.Position)];
    }

    // The scan's curve is only near the best one, so the bar is low.
    private static bool IsWorthFitting(EchoEvidence evidence) => evidence.IsTorn ? evidence.Agreement > 0.7 : evidence.Confidence > 0.05;

    private double WavelengthOf(Hyperbola curve) => curve.Velocity * section.Period;

    // Two apexes within half a wavelength and a period of each other cannot be told apart.
    private bool IsTaken(Hyperbola curve) =>
        found.Near(curve.Position, WavelengthOf(curve) / 2).Any(echo => Math.Abs(echo.Curve.ApexTime - curve.ApexTime) < section.Period);

    private bool TryAdd(Hyperbola apex)
    {
        var best = Judge(apex);
        if (!(best?.Evidence.Confidence >= FoundEcho.Believed))
        {
            best = JudgeTorn(apex with { Flanks = Flanks.Left }) ?? JudgeTorn(apex with { Flanks = Flanks.Right }) ?? best;
        }

        if (best is not var (fit, evidence) || evidence.Confidence < WorthKeeping || IsTaken(fit.Curve))
        {
            return false;
        }

        found.Add(new FoundEcho(fit, evidence, EchoModel.TakeOut(section, fit.Curve)));
        return true;
    }

    private (HyperbolaFit Fit, EchoEvidence Evidence)? Judge(Hyperbola apex) =>
        IsWorthFitting(EchoEvidence.For(section, apex)) && HyperbolaFit.From(section, apex, ApexScan.Periods) is { } fit ? (fit, EchoEvidence.For(section, fit.Curve)) : null;

    private (HyperbolaFit Fit, EchoEvidence Evidence)? JudgeTorn(Hyperbola apex) =>
        Judge(apex) is { Evidence.Confidence: >= FoundEcho.Believed } torn ? torn : null;

    // Shows each echo alone: with itself in the section, and all the others out of it.
    private void ForEach(List<FoundEcho> echoes, Action<FoundEcho> revise)
    {
        foreach (FoundEcho echo in echoes)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            echo.Model.PutBack();
            Hyperbola before = echo.Curve;
            revise(echo);
            echo.Model = echo.Curve == before ? echo.Model.TakeOutAgain() : EchoModel.TakeOut(section, echo.Curve);
        }
    }

    private void Refit(FoundEcho echo)
    {
        echo.Fit = HyperbolaFit.From(section, echo.Curve, FitPeriods) ?? echo.Fit;
        var evidence = EchoEvidence.For(section, echo.Curve);
        (echo.Amplitude, echo.Confidence) = (evidence.Amplitude, evidence.Confidence);
    }

    private void Reconsider(FoundEcho echo)
    {
        if (AsOneOfRow(echo.Curve) is var (fit, evidence, confidence))
        {
            (echo.Fit, echo.Amplitude, echo.Confidence) = (fit, evidence.Amplitude, confidence);
        }
    }

    // Bars lie in rows. An echo at a row's time, as strong as its members and in step with their velocity, has had few
    // chances to be an accident, so it may be more ragged: under a repair or a crack, it is.
    private (HyperbolaFit Fit, EchoEvidence Evidence, double Confidence)? AsOneOfRow(Hyperbola apex)
    {
        FoundEcho[] row = [.. found.Near(apex.Position, Neighbourhood * WavelengthOf(apex))
            .Where(echo => echo.Confidence >= FoundEcho.Believed && !echo.Fit.IsBorrowed && Math.Abs(echo.Curve.ApexTime - apex.ApexTime) < section.Period / 2)];
        if (row.Length < 2 || HyperbolaFit.AtVelocity(section, apex with { Velocity = Quantile.Median(row.Select(echo => echo.Curve.Velocity)) }) is not { } fit)
        {
            return null;
        }

        var evidence = EchoEvidence.For(section, fit.Curve);
        bool belongs = evidence.Agreement >= 0.35 && evidence.Significance >= 10 && evidence.Amplitude >= 0.4 * Quantile.Median(row.Select(echo => echo.Amplitude));
        return belongs ? (fit, evidence, FoundEcho.Believed + (evidence.Agreement / 6)) : null;
    }

    // Antennas are taken to lie on the ground, unless plain rays fit the line better by more than clutter can explain.
    private void CorrectForCoupling()
    {
        var corrected = new Dictionary<FoundEcho, HyperbolaFit>();
        var gains = new List<double>();
        ForEach(found.All, echo =>
        {
            double reach = echo.Curve.Aperture(section.Period, FitPeriods);
            var coupling = new GroundCoupling(echo.Curve, section.Period);
            if (!echo.Fit.IsBorrowed && HyperbolaFit.From(section, echo.Curve, FitPeriods, coupling) is { } fit)
            {
                corrected[echo] = fit;
                if (echo.Confidence >= FoundEcho.Believed)
                {
                    var plain = new FlatEcho(section, echo.Curve, reach);
                    double gain = new FlatEcho(section, fit.Curve, reach, coupling).Coherence - plain.Coherence;
                    gains.Add(gain + ((1 - plain.Coherence) * plain.ClutterCorrelation));
                }
            }
        });

        IsCoupled = gains.Count == 0 || Quantile.Median(gains) > -CouplingMargin;
        if (IsCoupled)
        {
            foreach (KeyValuePair<FoundEcho, HyperbolaFit> pair in corrected)
            {
                pair.Key.Fit = pair.Value;
            }
        }
    }

    // A poor fit leans on its neighbours, as far as the ground between them can be expected to be the same.
    private void ShareVelocities()
    {
        double[] velocities = [.. found.All.Select(SharedVelocity)];
        for (int i = 0; i < velocities.Length; i++)
        {
            FoundEcho echo = found.All[i];
            Hyperbola shared = echo.Curve with { Velocity = velocities[i] };
            echo.Fit = shared.Depth > 0 ? echo.Fit with { Curve = shared } : echo.Fit;
        }
    }

    private double SharedVelocity(FoundEcho echo)
    {
        double reach = Neighbourhood * WavelengthOf(echo.Curve);
        double sum = 0;
        double weights = 0;
        foreach (FoundEcho other in found.Near(echo.Curve.Position, reach).Where(other => other == echo || other.Confidence >= FoundEcho.Believed))
        {
            // Misfits of neighbouring traces are alike, which the standard error does not know: hence the 2.
            double error = (2 * other.Fit.VelocityError) + 1e-4;
            double change = other == echo ? 0
                : 0.03 + (0.1 * Math.Abs(other.Curve.Position - echo.Curve.Position) / reach) + (0.2 * Math.Abs(Math.Log(other.Curve.ApexTime / echo.Curve.ApexTime)));
            double weight = 1 / ((error * error) + (change * change));
            sum += weight * other.Curve.Velocity;
            weights += weight;
        }

        return sum / weights;
    }
}
