using GprPS.Core.Hyperbolas;

namespace GprPS.Core.Interpretation;

/// <summary>The targets of one line, and what became of the known depths there.</summary>
internal sealed record TargetDepths(IReadOnlyList<GprTarget> Targets, IReadOnlyList<KnownDepthUse> Uses)
{
    // Standard deviations from one end of a range to the other, for nine in ten.
    private const double RangeWidth = 3.29;

    // In standard deviations; chance gives more once in 370 times. Unlike fits, known depths have no hidden bias.
    private const double LargestDisagreement = 3;

    // Known depths are checked against each other in at most this many parts, since each part needs a model.
    private const int MostParts = 8;

    /// <summary>For each line of one instrument, from all that they and their known depths say together.</summary>
    /// <param name="lines">In their order on the site.</param>
    /// <param name="cancellation">For Ctrl+C.</param>
    /// <param name="angles">Of the echoes that lie on pipes.</param>
    public static TargetDepths[] Of(
        IReadOnlyList<TargetEvidence> lines, CancellationToken cancellation,
        IReadOnlyDictionary<TargetSource, CrossingAngle>? angles = null)
    {
        CrossingAngle? AngleOf(TargetSource source) =>
            angles is not null && angles.TryGetValue(source, out CrossingAngle? angle) ? angle : null;
        LineEchoes[] echoes = [.. lines.Select(line => line.Echoes with
        {
            Echoes = [.. line.Echoes.Echoes
                .Select((echo, k) => AngleOf(new(line, k))?.Square(echo, line.Echoes.IsRadiusGiven) ?? echo)],
        })];
        DepthModel ModelOf(IEnumerable<KnownDepthMatch> used) =>
            new(echoes, used.Select(item => item.Echo), cancellation);
        DepthModel model = ModelOf([]);
        List<KnownDepthMatch> matches = [.. lines.SelectMany((line, k) =>
            KnownDepthMatch.Of(k, line, model.Miss, KnownDepthOutcome.Used, KnownDepthOutcome.AgainstEchoes))];
        while (WorstContradiction(matches.FindAll(IsUsed), ModelOf) is { } worst)
        {
            matches[matches.IndexOf(worst)] =
                worst with { Use = worst.Use with { Outcome = KnownDepthOutcome.AgainstOthers } };
        }

        bool isCalibrated = matches.Exists(IsUsed);
        model = isCalibrated ? ModelOf(matches.Where(IsUsed)) : model;
        var byLine = matches.ToLookup(match => match.Line);
        EchoDepth[] DepthsOf(int line) => lines.Count == 1 || isCalibrated
            ? model.Depths(line, cancellation)
            : [.. model.Depths(line, cancellation).Zip(
                new DepthModel([echoes[line]], [], cancellation).Depths(0, cancellation), Cautious)];

        // Half a correction passes for faster ground, where none would have been overruled. Known depths stop that.
        DepthModel? plain = !isCalibrated
            && lines.Any(line => line.Echoes.Echoes.Where((_, k) => AngleOf(new(line, k))?.IsSure == false).Any())
            ? new([.. lines.Select(line => line.Echoes)], [], cancellation)
            : null;
        EchoDepth[] Guarded(int line) => plain is null
            ? DepthsOf(line)
            : [.. DepthsOf(line).Zip(plain.Depths(line, cancellation), NoFaster)
                .Select((depth, k) => Widened(depth, echoes[line].Echoes[k], AngleOf(new(lines[line], k))))];
        return [.. lines.Select((line, k) => Of(line, Guarded(k), null, byLine[k], AngleOf))];
    }

    /// <summary>With a velocity that the user gave. It rules, and known depths are only checked against it.</summary>
    public static TargetDepths Of(TargetEvidence line, GivenVelocity given)
    {
        EchoDepth[] depths = [.. line.Echoes.Echoes
            .Select(echo => DepthModel.AtGivenVelocity(line.Echoes, echo, given.Impose(echo.Curve)))];
        double Miss(KnownEcho known) =>
            RangeWidth * (known.Depth - line.Target(known.Echo, depths[known.Echo], given).Depth)
            / (depths[known.Echo].Maximum - depths[known.Echo].Minimum);
        var matches = KnownDepthMatch.Of(0, line, Miss, KnownDepthOutcome.Checked, KnownDepthOutcome.AgainstVelocity);
        return Of(line, depths, given, matches, _ => null);
    }

    private static TargetDepths Of(
        TargetEvidence line, EchoDepth[] depths, GivenVelocity? given, IEnumerable<KnownDepthMatch> matches,
        Func<TargetSource, CrossingAngle?> angleOf)
    {
        KnownDepthUse[] uses = [.. matches.Select(match => match.Use).Select(use =>
            use.Echo is { } k ? use with { ListedDepth = line.Target(k, depths[k], given).Depth } : use)];
        bool isEstimated = given?.IsUnmeasured
            ?? !(line.Echoes.Echoes.Any(DepthChecks.FitsWell) || uses.Any(use => use.Outcome == KnownDepthOutcome.Used));
        return new(
            [.. depths.Select((depth, k) => line.Target(k, depth, given, angleOf(new(line, k))))
                .Where(target => target.Confidence >= line.MinimumConfidence)
                .Select(target => isEstimated ? new(target) { IsEstimated = true } : target)],
            uses);
    }

    // Other lines may push a depth beyond what its own line allows. Its own line may still be right, and is shallower.
    private static EchoDepth Cautious(EchoDepth shared, EchoDepth alone) =>
        shared.Curve.Depth > alone.Maximum ? shared with { Minimum = Math.Min(shared.Minimum, alone.Minimum) } : shared;

    private static EchoDepth NoFaster(EchoDepth depth, EchoDepth withoutAngles) => depth with
    {
        Curve = depth.Curve with { Velocity = Math.Min(depth.Curve.Velocity, withoutAngles.Curve.Velocity) },
        Minimum = Math.Min(depth.Minimum, withoutAngles.Minimum),
    };

    // The range holds what the echo's own fit says at the steepest angle that it may well have.
    private static EchoDepth Widened(EchoDepth depth, Echo squared, CrossingAngle? angle) =>
        angle is { IsSure: false } && squared is { VelocityError: not null, Curve: var own }
            ? depth with
            {
                Minimum = Math.Min(depth.Minimum, (own with { Velocity = angle.LeastShare * own.Velocity }).Depth),
            }
            : depth;

    private static bool IsUsed(KnownDepthMatch match) => match.Use.Outcome == KnownDepthOutcome.Used;

    // Each is foretold from the others. Of two that contradict each other, the hyperbolas choose.
    private static KnownDepthMatch? WorstContradiction(
        List<KnownDepthMatch> used, Func<IEnumerable<KnownDepthMatch>, DepthModel> modelOf)
    {
        List<KnownDepth> rows = [.. used.Select(match => match.Use.Known).Distinct()];
        return rows.Count < 2 ? null : (
            from part in used.GroupBy(match => rows.IndexOf(match.Use.Known) % MostParts)
            let others = modelOf(used.Except(part))
            from match in part
            let miss = Math.Abs(others.Miss(match.Echo))
            where miss > LargestDisagreement
            orderby miss + match.Miss descending
            select match).FirstOrDefault();
    }
}
