using GprPS.Core.Geometry;
using GprPS.Core.Processing;
using GprPS.Core.Signal;

namespace GprPS.Core.Hyperbolas;

/// <summary>
/// Finds the hyperbolas of a line, for targets and velocities alike. A network says where they are, and a fit then says
/// what they mean. A poor fit never takes a mark away: <see cref="DepthModel"/> gives it the velocity of its
/// neighbours.
/// </summary>
/// <param name="Line">The echoes.</param>
/// <param name="Optics">What they were fitted with.</param>
/// <param name="LeftOut">How many marks fell short of the confidence that was asked for.</param>
internal sealed record HyperbolaSearch(LineEchoes Line, Optics Optics, int LeftOut)
{
    // Dry snow, in m/ns. What reads faster is in the air, or is crossed at a slant.
    private const double FastestGround = 0.25;

    // In wavelengths. No hyperbola has three traces on its top then, and the grid would be mostly interpolation.
    private const double WidestSpacing = 3;

    // Traces that agree less than this hold more of other echoes than of this one.
    private const double LeastCoherence = 0.55;

    // The error of a fit whose traces do not agree at all. Other echoes pull a curve as a whole, unlike noise.
    private const double IncoherentError = 0.2;

    /// <param name="profile">An evenly spaced line in time.</param>
    /// <param name="step">For errors, threads and Ctrl+C.</param>
    /// <param name="radius">Of the targets, in m; null for the usual one.</param>
    /// <param name="leastConfidence">Doubtful echoes down to this are returned beside the likely ones.</param>
    public static HyperbolaSearch Of(
        GprProfile profile, Step step, double? radius, double leastConfidence = Mark.Likely)
    {
        var line = new EchoLine(BlankTraces.Mark(profile), step.RequireEvenSpacing(profile));
        double nominal = Physics.Period(AntennaFrequency.Of(profile, step.Context) ?? step.Frequency(profile));
        var gap = AntennaGap.Of(profile);
        if (Obstacle(line, nominal) is { } obstacle)
        {
            step.Warn(NoticeKinds.Unmeasured, $"The line was not searched: {obstacle}");
            return new(new([], nominal, gap.IsAssumed, radius is not null), Optics.Usual, 0);
        }

        var scale = EchoScale.Of(line, profile, nominal);
        List<Mark> all = Detector.Find(line, scale, step.Context);
        List<Mark> marks = all.FindAll(mark => mark.Confidence >= Math.Min(leastConfidence, Mark.Likely));
        bool isSeparated = profile.Provenance.Facts.Any(facts => facts.SeparatesDiffractions);
        double smoothing = isSeparated ? Separation.DefaultLength(nominal, line.Traces.Interval) : 0;
        var fitter = new MarkFitter(scale, gap.Metres, radius, smoothing);
        FittedMark[] fitted = fitter.Fit(line, marks, step.Context.Muted);
        var optics = Optics.Of(fitted, isRecorded: profile.SourcePath is not null);
        Echo[] echoes = [.. fitted.Select(ToEcho).OrderBy(echo => echo.Curve.Position)];
        var found = new LineEchoes(echoes, scale.Period, gap.IsAssumed, radius is not null)
        {
            DirectWave = Surface.Of(profile).Strength(profile, nominal),
        };
        return new(found, optics, all.Count - marks.Count);

        Echo ToEcho(FittedMark item)
        {
            var (confidence, amplitude) = (item.Mark.Confidence, line.Peak * Math.Abs(item.Amplitude));
            HyperbolaFit? chosen = optics == Optics.Rays ? item.Rays : item.Usual;
            Echo echo = chosen is { Coherence: >= LeastCoherence, Curve.Velocity: <= FastestGround } fit
                && ErrorOf(fit) <= Echo.LargestError
                ? new(fit.Curve, ErrorOf(fit), confidence, amplitude)
                : new(fitter.Seen(item.Mark with { Time = item.Time }, optics), null, confidence, amplitude);
            return echo with { MatPhase = item.MatPhase };
        }
    }

    private static string? Obstacle(EchoLine line, double period) =>
        line.Times.Count * line.Times.Interval < period
            ? "its record is shorter than a period of the antenna. Check the time range and -AntennaMHz."
        : line.Traces.Interval > WidestSpacing * Physics.UsualVelocity * period
            ? "its traces are too far apart to show a hyperbola. Check the unit of the trace spacing."
        : null;

    // Misfits of neighbouring traces are alike, which the standard error does not know: hence the 2.
    private static double ErrorOf(HyperbolaFit fit) =>
        (2 * fit.VelocityError) + (IncoherentError * (1 - fit.Coherence));
}
