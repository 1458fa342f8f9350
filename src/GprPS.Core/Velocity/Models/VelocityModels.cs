namespace GprPS.Core.Velocity;

/// <summary>Makes models from values and from picks.</summary>
internal static class VelocityModels
{
    private const string Command = "New-GprVelocity";

    public static GprVelocityModel Constant(double velocity, string? line = null) =>
        new(line, GprVelocityKind.Interval, [0], [0], [velocity], [1], Provenance.Empty);

    /// <summary>
    /// Zones of constant velocity. At most one list of edges is given: a pair for each transition, or one knot for each
    /// value.
    /// </summary>
    public static GprVelocityModel FromValues(
        double[] velocities, double[]? positions, double[]? times, double[]? depths, GprVelocityKind kind, string? line,
        StepContext context)
    {
        Step step = context.Begin(Command, line ?? Command);
        step.With("Velocity", velocities).With("Position", positions).With("Time", times).With("Depth", depths)
            .With("Kind", kind).With("Line", line);
        Array.ForEach(velocities, velocity => VelocityLimits.Require(velocity, "-Velocity"));
        if (new[] { positions, times, depths }.Count(given => given is not null) > 1)
        {
            throw step.Fail(
                "TwoDirections",
                GprErrorKind.InvalidArgument,
                "Transitions run in one direction.",
                "Give one of -Position, -Time and -Depth; for a field that varies both ways, pipe picks in.");
        }

        if (depths is not null && kind == GprVelocityKind.Rms)
        {
            throw step.Fail(
                "RmsInDepth",
                GprErrorKind.InvalidArgument,
                "Velocities against depth are interval velocities.",
                "Leave out -Kind, or give -Time.");
        }

        double[] edges = positions ?? times ?? depths ?? [];
        double[] values = velocities;
        if (edges.Length == velocities.Length)
        {
            Transitions.RequireOrder(step, edges);
        }
        else
        {
            Transitions.Require(step, edges, velocities.Length, "velocities");
            values = edges.Length == 0 ? velocities : [.. edges.Select((_, i) => velocities[(i + 1) / 2])];
        }

        return new(
            line,
            kind,
            positions ?? [0],
            times ?? depths ?? [0],
            [.. values],
            [.. values.Select(_ => 1.0)],
            step.Record(Provenance.Empty),
            domain: depths is null ? GprDomain.Time : GprDomain.Depth);
    }

    /// <summary>A model through every pick: linear in time under each picked position, then linear along the line.</summary>
    public static GprVelocityModel FromPicks(
        IReadOnlyList<VelocityPick> picks, GprVelocityKind kind, string? line, StepContext context)
    {
        Step step = context.Begin(Command, line ?? Command).With("Kind", kind).With("Line", line);
        if (picks.Any(
            pick => pick.Position is null != picks[0].Position is null || pick.Time is null != picks[0].Time is null))
        {
            throw step.Fail(
                "IncompletePick",
                GprErrorKind.InvalidData,
                "Some picks lack a Position or a Time that others have.",
                "Give every pick the same properties.");
        }

        var byPosition = picks.GroupBy(pick => pick.Position ?? 0).OrderBy(group => group.Key).ToArray();
        VelocityColumn[] columns = [.. byPosition.Select(ColumnOf)];
        step.Note($"{picks.Count} picks at {columns.Length} positions.");
        double[] positions = [.. byPosition.Select(group => group.Key)];
        columns = PickTrend.Share(step, kind, positions, columns);
        return VelocityGrid.Assemble(line, kind, positions, columns, step.Record(Provenance.Empty));
    }

    /// <summary>What a pick counts for among others.</summary>
    public static double Weight(double confidence) => Math.Max(confidence, 1e-3);

    private static VelocityColumn ColumnOf(IEnumerable<VelocityPick> picks)
    {
        var byTime = picks.GroupBy(pick => pick.Time ?? 0).OrderBy(group => group.Key).ToArray();
        return new(
            [.. byTime.Select(group => group.Key)],
            [.. byTime.Select(group => group.Count() == 1
                ? group.First().Velocity
                : group.Sum(pick => Weight(pick.Confidence) * pick.Velocity)
                    / group.Sum(pick => Weight(pick.Confidence)))],
            [.. byTime.Select(group => group.Max(pick => pick.Confidence))]);
    }
}
