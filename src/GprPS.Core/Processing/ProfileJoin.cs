using GprPS.Core.Formats;
using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Puts the parts of one channel of a line end to end.</summary>
internal static class ProfileJoin
{
    // In m: what a plain GPS receiver errs by, and in a surveyed plane a pace.
    private const double GpsSlack = 5, PlaneSlack = 1;

    public static GprProfile Apply(IReadOnlyList<GprProfile> parts, StepContext context, string? name = null)
    {
        GprProfile first = parts[0];
        Step step = context.Begin("Join-GprProfile", first).With("Name", name);
        ProfileHeader header = name is null ? first.Header : ProfileSplit.Renamed(first, name);
        if (parts.Count == 1)
        {
            return step.Skip(first.With(header: header), "there is nothing to join it to.");
        }

        foreach (GprProfile part in parts)
        {
            RequireAlike(step, first, part);
        }

        Sampling axis = CommonAxis(step, parts);
        long count = parts.Sum(part => (long)part.TraceCount);
        Limits.RequireProfileFits(first.Subject, count, axis.Count, "Join fewer parts.");
        float[] data = new float[count * axis.Count];
        for (int k = 0, at = 0; k < parts.Count; at += parts[k++].TraceCount * axis.Count)
        {
            var (samples, own) = (parts[k].Data, parts[k].Axis);
            (own == axis ? samples : SincResampler.Resample(samples, own, axis, context)).CopyTo(data, at);
        }

        // Pieces of one file, in their order, keep the numbers of their traces.
        bool Continues(GprProfile before, GprProfile part) => part.SourcePath == first.SourcePath
            && Math.Sign(part.Table.SourceIndexes[0] - before.Table.SourceIndexes[^1]) == (first.IsReversed ? -1 : 1);
        bool isOneFile = parts.Zip(parts.Skip(1), Continues).All(continues => continues);
        TraceTable table = TraceTable.Join([.. parts.Select(part => part.Table)], Positions(step, parts));
        table = isOneFile ? table : table with { SourceIndexes = TraceTable.Numbered(table.Count).SourceIndexes };
        header = isOneFile ? header : header with
        {
            JoinedPaths = string.Join("\n", parts.SelectMany(FieldFiles.SourcesOf).Except([first.SourcePath])),
            GpsClock = null,
            GpsGrade = parts.Any(part => part.Header.GpsGrade is null) ? null : parts.Max(part => part.Header.GpsGrade),
            UndecidedStop = null,
            IsStoredBackward = first.IsReversed,
        };
        bool keepsPositions = parts.SelectMany(part => part.Positions ?? []).SequenceEqual(table.Positions ?? []);
        if (parts.Any(part => part.Velocity is not null && (part.Velocity != first.Velocity || !keepsPositions)))
        {
            step.Warn(NoticeKinds.LeftOut, "The parts' velocities are not kept. Give -Velocity to later steps.");
            header = header with { Velocity = null };
        }

        step.Note($"Joined {string.Join(", ", parts.Select(part => part.Name))}.");
        return step.Finish(
            first.With(data, axis, table, header, Provenance.Merge([.. parts.Select(part => part.Provenance)])));
    }

    private static void RequireAlike(Step step, GprProfile first, GprProfile part)
    {
        (string What, Func<GprProfile, object?> Of)[] traits =
        [
            ("the vertical axis", profile => profile.Domain),
            ("what the samples measure", profile => profile.Header.Quantity),
            ("the antenna's frequency", profile => profile.AntennaMHz),
            ("the antenna separation", profile => profile.AntennaSeparation),
            ("how time zero was set", profile => profile.Header.TimeZero),
            ("migration", profile => profile.Header.IsMigrated),
            ("having distances", profile => profile.Positions is null),
        ];
        foreach (var (what, _) in traits.Where(trait => !Equals(trait.Of(first), trait.Of(part))).Take(1))
        {
            throw step.Fail(
                "UnlikeParts",
                GprErrorKind.InvalidData,
                $"It cannot be joined to {part.Subject}: they differ in {what}.",
                "Join recordings of one antenna, after the same steps.");
        }
    }

    // Each part has its own time zero, so their samples seldom fall on the same times.
    private static Sampling CommonAxis(Step step, IReadOnlyList<GprProfile> parts)
    {
        Sampling own = parts[0].Axis;
        if (parts.All(part => part.Axis == own))
        {
            return own;
        }

        double IndexOf(double value) => (value - own.Start) / own.Interval;
        int from = (int)Math.Ceiling(parts.Max(part => IndexOf(part.Axis.Start)) - 1e-6);
        int to = (int)Math.Floor(parts.Min(part => IndexOf(part.Axis[part.SampleCount - 1])) + 1e-6);
        if (to <= from)
        {
            throw step.Fail(
                "UnlikeParts",
                GprErrorKind.InvalidData,
                "The parts have no times or depths in common.",
                "Join them before Select-GprWindow or ConvertTo-GprDepth.");
        }

        InvariantText finding = $"The parts are resampled to the range that all have, {own[from]} to {own[to]}.";
        if (parts[0].Header.TimeZero is null)
        {
            step.Warn(
                NoticeKinds.UncertainTimeZero,
                $"{finding.ToString()} They were recorded with other settings: run Set-GprTimeZero on them first.");
        }
        else
        {
            step.Warn(NoticeKinds.Adapted, finding);
        }

        return new(own[from], own.Interval, to - from + 1);
    }

    /// <summary>
    /// A part whose positions carry on from the one before keeps them. Any other follows it by one step, or by the gap
    /// that their coordinates show.
    /// </summary>
    private static double[]? Positions(Step step, IReadOnlyList<GprProfile> parts)
    {
        if (parts[0].Table.Positions is not { } start)
        {
            return null;
        }

        List<double> joined = [.. start];
        int direction = start[^1] < start[0] ? -1 : 1;
        foreach (var (before, part) in parts.Zip(parts.Skip(1), (before, part) => (before, part)))
        {
            double[] own = part.Table.Positions!;
            if (direction * (own[0] - joined[^1]) > 0 && direction * (own[^1] - own[0]) >= 0)
            {
                joined.AddRange(own);
                continue;
            }

            double gap = LineLength.Of(before.Table.Positions) / Math.Max(1, before.TraceCount - 1);
            if (Apart(before.Traces[^1], part.Traces[0]) is { } apart)
            {
                gap = apart;
                step.Warn(
                    NoticeKinds.UncertainDistances,
                    $"{part.Name} starts {apart:0.#} m from the end of {before.Name}, and that is left as a gap. "
                    + $"Check their order, and turn a part that was walked back with Set-GprGeometry -Reverse.");
            }

            double from = joined[^1] + (direction * gap);
            joined.AddRange(own.Select(position => from + (direction * Math.Abs(position - own[0]))));
        }

        return [.. joined];
    }

    // Null unless the coordinates show a gap that is more than their own error.
    private static double? Apart(GprTrace end, GprTrace start) =>
        (end.Owner.IsInSitePlane && start.Owner.IsInSitePlane, end.X - start.X, end.Y - start.Y) is (true, { } x, { } y)
            ? GpsTrack.Length((0, 0), (x, y)) is > PlaneSlack and var inPlane ? inPlane : null
        : (end.Latitude, end.Longitude, start.Latitude, start.Longitude)
            is ({ } north, { } east, { } toNorth, { } toEast)
            && GpsTrack.Length((0, 0), new LocalPlane(north, east).ToMetres(toNorth, toEast))
                is > GpsSlack and var byGps
            ? byGps
            : null;
}
