using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Distance normalisation (Cook et al. 2022, section 5.3), along the path that was walked.</summary>
internal static class TraceSpacing
{
    public static GprProfile Apply(
        GprProfile profile, StepContext context, double? spacing = null, double? unitDistance = null,
        double? markSpacing = null)
    {
        Step step = context.Begin("Set-GprTraceSpacing", profile).With("MarkSpacing", markSpacing)
            .With("UnitDistance", unitDistance)
            .With(new StepFacts { MarkSpacing = markSpacing });
        GprProfile placed = markSpacing is { } apart ? PlaceByMarks(step, profile, apart) : profile;
        if (placed.Table.Positions is not { } positions || positions.Max() - positions.Min() < 1e-6)
        {
            int marks = profile.Table.Marks?.Count(isMarked => isMarked) ?? 0;
            string cure = marks >= 2
                ? $"It has {marks} marks: give their distance as -MarkSpacing."
                : "If the pace was steady, use Set-GprGeometry -Spacing.";
            step.With("Spacing", spacing).Warn(
                NoticeKinds.NoDistances,
                $"The line has no distances, from a wheel or from satellite positions, so its traces were not "
                + $"respaced. {cure}");
            return step.Finish(profile);
        }

        if (markSpacing is null && profile.EvenSpacing() is { } even && (spacing is null || Math.Abs(Math.Abs(even) - spacing.Value) < 1e-6 * spacing)
            && profile.Header.PositionSource != PositionSource.Gps)
        {
            return step.With("Spacing", spacing)
                .Skip(profile, $"the traces are evenly spaced already, {Math.Abs(even)} m apart.");
        }

        var gaps = LineGaps.Missing(placed);
        if (gaps.Count > 0)
        {
            step.Warn(
                NoticeKinds.Unmeasured,
                $"The line has no traces {gaps}. That is left empty, which does not mean clear ground. "
                + $"Record it again, or check the positions.");
        }

        double[] targets = unitDistance is { } unit
            ? EvenWithinUnits(step, positions, unit)
            : Even(step, placed, positions, spacing, gaps);
        step.Note($"{targets.Length} traces over {Math.Abs(targets[^1] - targets[0])} m.");
        return step.Finish(
            gaps.Resample(placed, targets, context).With(
                header: placed.Header with { TracesPerSecond = null, SoundingOrigin = LineGeometry.MovedOrigin(profile, positions) }));
    }

    /// <summary>By default the line keeps its number of traces, as in the report; those in gaps come on top.</summary>
    private static double[] Even(Step step, GprProfile profile, double[] positions, double? spacing, LineGaps gaps)
    {
        double length = positions.Max() - positions.Min(),
            walked = (length - gaps.Length) / (positions.Length - 1 - gaps.Count);
        double interval = spacing ?? (length / Math.Round(length / walked));
        double count = Math.Floor((length / interval) + 1e-6) + 1;
        step.With("Spacing", interval);
        Limits.RequireProfileFits(profile.Subject, count, Math.Max(profile.SampleCount, 32), "Give a larger -Spacing, in m.");
        if (count < 2)
        {
            throw step.Fail(
                "SpacingTooLarge",
                GprErrorKind.InvalidArgument,
                $"A spacing of {interval} m is more than the line's {length} m.",
                "Give -Spacing in m.");
        }

        return (positions[^1] < positions[0]
            ? new Sampling(positions.Max(), -interval, (int)count)
            : new Sampling(positions.Min(), interval, (int)count)).ToArray();
    }

    /// <summary>
    /// The report's way: the first trace past each whole unit is an anchor, and the traces between two anchors are
    /// spread evenly.
    /// </summary>
    private static double[] EvenWithinUnits(Step step, double[] positions, double unit)
    {
        double start = positions[0], direction = positions[^1] < start ? -1 : 1;
        List<(int Trace, double Position)> anchors = [(0, start)];
        double reached = 0;
        for (int i = 1; i < positions.Length - 1; i++)
        {
            double units = Math.Floor(direction * (positions[i] - start) / unit);
            if (units > reached && units * unit < direction * (positions[^1] - start))
            {
                reached = units;
                anchors.Add((i, start + (direction * units * unit)));
            }
        }

        anchors.Add((positions.Length - 1, positions[^1]));
        step.Note("The spacing is even within each unit, and differs between units.");
        return Polyline.Sample(
            [.. anchors.Select(anchor => anchor.Trace)],
            [.. anchors.Select(anchor => anchor.Position)],
            positions.Length);
    }

    private static GprProfile PlaceByMarks(Step step, GprProfile profile, double markSpacing)
    {
        // A button held down marks several traces in a row.
        bool[] flags = profile.Table.Marks ?? [];
        int[] marks = [.. Enumerable.Range(0, flags.Length).Where(i => flags[i] && (i == 0 || !flags[i - 1]))];
        if (marks.Length < 2)
        {
            throw step.Fail(
                "TooFewMarks",
                GprErrorKind.InvalidOperation,
                $"-MarkSpacing needs at least two marks, and the line has {marks.Length}.",
                "If the pace was steady, use Set-GprGeometry -Spacing.");
        }

        int[] gaps = [.. marks.Zip(marks.Skip(1), (a, b) => b - a)];
        double usual = Quantile.Median(gaps.Select(gap => (double)gap));
        if (Array.FindIndex(gaps, gap => gap > 1.75 * usual || gap < 0.4 * usual) is >= 0 and var odd)
        {
            step.Warn(
                NoticeKinds.UncertainDistances,
                $"Marks {odd + 1} and {odd + 2} are {gaps[odd]} traces apart, against the usual {usual}. "
                + $"If a mark was missed or doubled, or a stop is left in, distances from there on are wrong.");
        }

        double[] positions = Polyline.Sample(marks, new Sampling(0, markSpacing, marks.Length).ToArray(), profile.TraceCount);
        double shift = (profile.Table.Positions?[0] ?? 0) - positions[0];
        step.Note($"The first of {marks.Length} marks is at {shift} m.");
        return profile.With(
            table: profile.Table with { Positions = [.. positions.Select(position => position + shift)] },
            header: profile.Header with { PositionSource = PositionSource.Marks });
    }
}
