using GprPS.Core.Geometry;
using GprPS.Core.Hyperbolas;
using GprPS.Core.Processing;
using GprPS.Core.Signal;
using GprPS.Core.Velocity;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Find-GprLayer, as far as one line goes: checks it and traces it. <see cref="LayerSite"/> does the rest.
/// </summary>
internal static class LayerFinder
{
    // In periods: the direct wave, and an echo that can be parted from it.
    private const double ShortestRecord = 2;

    public static LayerEvidence Trace(GprProfile profile, StepContext context, LayerOptions options)
    {
        Step step = context.Begin("Find-GprLayer", profile);
        LineInputs.RequireEchoes(step, profile);
        GprVelocityModel? model = options.Models?.For(profile.Line);
        if (model is not null)
        {
            PickedGeometry.Check(step, profile, model);
            LineInputs.WarnIfUnmeasured(step, model);
        }

        bool hasLevel = !profile.Provenance.Facts.Any(facts => facts.RemovesBackground || facts.SeparatesDiffractions);
        if (!hasLevel)
        {
            step.Warn(
                NoticeKinds.UnsuitedInput,
                "What is level has been removed from this line, so a level layer is lost, and a ghost of it may show "
                + "instead. Trace the line before Remove-GprBackground or Get-GprDiffraction.");
        }

        GprProfile? plain = Gain.Undone(profile, context);
        if (plain is null)
        {
            step.Warn(
                NoticeKinds.UnsuitedInput,
                "The line has a gain that cannot be taken off again. Shallow layers may then be lost, be false, "
                + "or move by several percent. Trace it before Add-GprGain.");
        }

        profile = plain ?? profile;
        double separation = LineInputs.Separation(step, profile), nominal = Physics.Period(step.Frequency(profile));
        GprProfile even = profile.EvenSpacing() is null
            ? TraceSpacing.Apply(profile, context.Muted)
            : BlankTraces.Mark(profile);
        double spacing = step.RequireEvenSpacing(even);
        var (line, surface) = (new EchoLine(even, spacing), Surface.Of(even));
        if (line.Times.Last < ShortestRecord * nominal || line.Times.Last - line.Times.Start < ShortestRecord * nominal)
        {
            throw step.Fail(
                "RecordTooShort",
                GprErrorKind.InvalidOperation,
                "The record is shorter than two periods of the antenna, so it can show no layer.",
                "Check the time range and -AntennaMHz.");
        }

        var scale = EchoScale.Of(line, even, nominal, countsLevel: true);
        if (line.Times.Start > scale.Origin + (scale.Period / 2))
        {
            step.Warn(
                NoticeKinds.UnsuitedInput,
                $"The record starts {line.Times.Start:G2} ns below the surface, so a floor above that is missed, and "
                + $"the "
                + $"layer below it is then too thick. Trace the line before cutting off its top.");
        }

        var hyperbolas = HyperbolaSample.Of(even, step, scale.Wavelength);
        TraceTable traces =
            spacing > 0 ? even.Table : even.Table.Select([.. Enumerable.Range(0, even.TraceCount).Reverse()]);
        traces = even.IsInSitePlane ? traces : traces with { X = null, Y = null };
        string[] names = KnownDepth.NamesOf(even);
        using var section = new HorizonSection(line, scale, surface.DirectWave is not null && hasLevel, context);
        int[] named = [.. LayerAnchor.On(names, options.KnownDepths, options.Picks)
            .Select(anchor => section.Along.NearestIndex(anchor.Position))];
        GivenVelocity? given = model is null ? null : new(VelocityKinds.OnAxis(model, profile));
        TracedHorizon[] horizons = [.. HorizonTracer.Trace(section, hyperbolas, separation, named, context)
            .Select(horizon => horizon.OnTraces(section.Along, line.Traces, traces.Blanks, scale.Period))
            .Where(horizon => !double.IsNaN(horizon.MeanTime)).OrderBy(horizon => horizon.MeanTime)
            .Select(horizon =>
                given is null ? horizon : WithDepths(horizon, line.Traces, given, separation, surface.Time))];
        int clear = horizons.Count(horizon => horizon.Grade == HorizonGrade.Clear);
        step.Note($"Echoes at {1000 / scale.Period:F0} MHz. Clear reflectors: {clear}.");
        step.Note($"Faint ones, multiples and ringing, which a core or a pick can name: {horizons.Length - clear}.");
        step.Record(profile.Provenance);
        return new()
        {
            Line = even.Line,
            Channel = even.Channel,
            Title = profile.Subject,
            Names = names,
            Instrument = Instrument.Of(even),
            Traces = traces,
            Horizons = horizons,
            Hyperbolas = [.. hyperbolas.Echoes.Where(echo => echo.VelocityError is not null)
                .Select(echo => new VelocityReading(echo.Curve.ApexTime, echo.Curve.Velocity))],
            Surface = surface.Time,
            Period = scale.Period,
            BlindTime = Math.Max(scale.Origin, line.Times.Start) + (HorizonTracer.BlindPeriods * scale.Period),
            Separation = separation,
            Velocities = options.Velocities,
            KnownDepths = options.KnownDepths,
            Picks = options.Picks,
        };
    }

    private static TracedHorizon WithDepths(
        TracedHorizon horizon, Sampling traces, GivenVelocity given, double separation, double surface)
    {
        float DepthAt(float time, int k)
        {
            Hyperbola echo = given.Impose(new(traces[horizon.First + k], time, Physics.UsualVelocity, separation, 0));
            return (float)given.Depth(echo.Position, surface + echo.VerticalTime);
        }

        return horizon with
        {
            ModelDepths =
            [.. horizon.Times.Select((time, k) => float.IsNaN(time) ? time : DepthAt(time, k))]
        };
    }
}
