using GprPS.Core.Geometry;
using GprPS.Core.Hyperbolas;
using GprPS.Core.Processing;
using GprPS.Core.Signal;
using GprPS.Core.Velocity;

namespace GprPS.Core.Interpretation;

/// <summary>Find-GprTarget: checks a line, searches it, and gives each echo a depth and a place.</summary>
internal static class TargetFinder
{
    /// <summary>The targets of one line, by position. The callback is told how deep the signal reaches.</summary>
    public static IReadOnlyList<GprTarget> Find(
        GprProfile profile, StepContext context, TargetOptions? options = null, Action<SignalReach>? onReach = null)
    {
        TargetSearch search = Search(profile, context, options);
        onReach?.Invoke(search.Reach);
        var report = new KnownDepthReport();
        report.Add(search.Evidence.Title, search.Depths.Uses);
        report.Warnings().ToList().ForEach(item => context.Warn(item.Notice.Kind, null, item.Notice.Text));
        return search.Depths.Targets;
    }

    /// <summary>Searches one of several lines. The caller speaks of the known depths, once it has seen all.</summary>
    public static TargetSearch Search(GprProfile profile, StepContext context, TargetOptions? options = null)
    {
        options ??= new TargetOptions();
        double minimum = options.MinimumConfidence ?? Mark.Likely;
        GprVelocityModel? model = options.Velocity?.For(profile.Line);
        Step step = context.Begin("Find-GprTarget", profile).With("Radius", options.Radius)
            .With("MinimumConfidence", minimum);
        step.With("Velocity", model is null ? null : VelocityChoice.Describe(model));
        Check(step, profile);
        if (model is not null)
        {
            PickedGeometry.Check(step, profile, model);
            LineInputs.WarnIfUnmeasured(step, model);
        }

        double separation = LineInputs.Separation(step, profile), period = Physics.Period(step.Frequency(profile));
        GprProfile even = profile.EvenSpacing() is null
            ? TraceSpacing.Apply(profile, context.Muted)
            : BlankTraces.Mark(profile);
        double spacing = step.RequireEvenSpacing(even);
        LineCover.Warn(step, even, Math.Abs(spacing), period);
        var search = HyperbolaSearch.Of(even, step, options.Radius > 0 ? options.Radius : null, minimum);
        LineEchoes line = search.Line;
        TargetEvidence evidence = EvidenceOf(even, line, separation, minimum, options.KnownDepths ?? [], model);
        var given = model is null ? null : new GivenVelocity(VelocityKinds.OnAxis(model, profile));
        TargetDepths depths = given is null
            ? TargetDepths.Of([evidence], context.Cancellation)[0]
            : TargetDepths.Of(evidence, given);
        IReadOnlyList<GprTarget> targets = depths.Targets;
        if (given is null)
        {
            DepthChecks.CheckEvidence(step, depths);
        }
        else
        {
            DepthChecks.CheckVelocity(step, line, given);
        }

        TurnCheck.Warn(step, even, targets.Select(target => target.Position));
        DepthChecks.CheckRadius(step, line, options.Radius);
        switch (DepthChecks.EarlyEchoes(evidence, targets))
        {
            case { Severity: NoticeSeverity.Check } doubt:
                step.Warn(doubt.Kind, doubt.Text);
                break;
            case { } remark:
                step.Note(remark.Text);
                break;
        }

        foreach (KnownDepthUse use in depths.Uses.Where(use => use.Outcome == KnownDepthOutcome.Used))
        {
            step.Note($"Calibrated by the known depth of {use.Known}.");
        }

        step.Note($"Echoes at {1000 / line.Period:F0} MHz, fitted {search.Optics.Description}.");
        step.Note($"{search.LeftOut + line.Echoes.Count - targets.Count} doubtful ones are left out.");
        step.Note($"Found {targets.Count}.");
        SignalReach reach = SignalDepth.Measure(step, even, period, separation, model, targets);
        step.Record(profile.Provenance);
        return new(evidence, depths, reach);
    }

    private static void Check(Step step, GprProfile profile)
    {
        LineInputs.RequireEchoes(step, profile);
        if (profile.Header.IsMigrated)
        {
            throw step.Fail(
                "AlreadyMigrated",
                GprErrorKind.InvalidOperation,
                "Migration has collapsed the hyperbolas that targets are found by.",
                "Run this before Invoke-GprMigration.");
        }
    }

    private static TargetEvidence EvidenceOf(
        GprProfile even, LineEchoes line, double separation, double minimum, IReadOnlyList<KnownDepth> known,
        GprVelocityModel? given)
    {
        var course = LineCourse.Of(even);
        return new()
        {
            Line = even.Line,
            Channel = even.Channel,
            Names = KnownDepth.NamesOf(even),
            Instrument = Instrument.Of(even),
            Echoes = line,
            Places = [.. line.Echoes.Select(echo => course.PlaceAt(echo.Curve.Position))],
            Course = course.Thinned(Physics.UsualVelocity * line.Period),
            Separation = separation,
            IsVelocityGiven = given is not null,
            Surface = Surface.Of(even).Time,
            RecordEnd = even.SampleStart + ((even.SampleCount - 1) * even.SampleInterval),
            MinimumConfidence = minimum,
            KnownDepths = known,
        };
    }
}
