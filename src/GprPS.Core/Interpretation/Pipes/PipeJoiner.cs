namespace GprPS.Core.Interpretation;

/// <summary>Join-GprTarget: the pipes through the targets of one site.</summary>
internal static class PipeJoiner
{
    // Less than this, at 15° off square, is within any range.
    private const double LeastExcess = 0.035;

    public static IReadOnlyList<GprPipe> Join(
        IReadOnlyList<GprTarget> targets, SliceOptions options, StepContext context)
    {
        if (targets.Count == 0)
        {
            return [];
        }

        Step step = context.Begin("Join-GprTarget", "Pipes");
        SiteLine[] lines = SiteLine.Of(targets.Distinct());
        var site = new JoinedSite(lines, options, 1, context);
        if (site is not { Plan: { } plan, Routes: { } routes })
        {
            throw options.LineSpacing is null
                ? step.Fail(
                    "NotPlaced",
                    GprErrorKind.InvalidData,
                    "The targets have neither GPS nor X and Y, so it is not known how their lines lie.",
                    "Give -LineSpacing for parallel lines, or place each with Set-GprGeometry -Start -End.")
                : step.Fail(
                    "NotPlaced",
                    GprErrorKind.InvalidArgument,
                    "A table does not say how long its lines are, so -Zigzag cannot turn them round.",
                    "Pipe the targets from Find-GprTarget, or run the survey with LineSpacing and Zigzag.");
        }

        foreach (Notice notice in plan.Notices)
        {
            context.Warn(notice.Kind, null, notice.Text);
        }

        if (options.Zigzag && plan.Layout.RowSpacing is null)
        {
            step.Warn(NoticeKinds.NoEffect, "-Zigzag is not used, since the lines are placed by their coordinates.");
        }

        if (site.Final.Keys.Where(target => !routes.Places.ContainsKey(target)).ToArray() is [var first, ..] lost)
        {
            step.Warn(
                NoticeKinds.LeftOut,
                $"{lost.Length} of {site.Final.Count} targets have no place and are left out, such as {first}.");
        }

        site.Pipes.Zip(routes.Routes, (pipe, route) => (pipe, route.Targets)).ToList()
            .ForEach(item => CheckSlant(step, item.pipe, item.Targets, routes));
        int joined = site.Pipes.Sum(pipe => pipe.Targets.Count);
        context.Verbose(InvariantText.Of($"{joined} of {site.Final.Count} targets lie on {site.Pipes.Count} pipes."));
        return site.Pipes;
    }

    // A table does not say whether its velocities were fitted, so its depths are left alone. A survey has corrected
    // those that it gave a Pipe.
    private static void CheckSlant(Step step, GprPipe pipe, GprTarget[] given, SiteRoutes routes)
    {
        GprTarget[] bare = Array.FindAll(given, target => target is { Source: null, Pipe: null });
        double least = bare.Where(routes.Angles.ContainsKey).Select(target => routes.Angles[target].Cosine)
            .DefaultIfEmpty(1).Min();
        if (2 * bare.Length > given.Length && least < 1 - LeastExcess)
        {
            step.Warn(
                NoticeKinds.UncertainVelocity,
                $"Pipe {pipe.Number} is crossed up to {Math.Acos(least) * 180 / Math.PI:F0}° off square, and its "
                + $"depths come from a table, so they are not corrected. Unless their velocity was given, its top may "
                + $"lie as shallow as {least * pipe.Depth:G2} m. Run the survey again with its lines placed.");
        }
    }
}
