namespace GprPS.Rendering;

/// <summary>What the top of a plan points to.</summary>
internal enum PlanUp
{
    North,

    /// <summary>The Y axis of the site's own plane.</summary>
    Y,

    /// <summary>Nothing: the lines have no places, and stand in rows. Y counts those rows.</summary>
    Unknown,
}

/// <summary>A track or a pipe, with the name that stands at its end. Its points are in m.</summary>
internal sealed record PlanPath(string Name, IReadOnlyList<(double X, double Y)> Points);

/// <summary>The top of a target, in m.</summary>
internal readonly record struct PlanDot(double X, double Y, double Depth);

/// <summary>What one plan shows, all in the same plane. It has a track at least.</summary>
internal sealed record PlanContent(
    PlanUp Up, IReadOnlyList<PlanPath> Tracks, IReadOnlyList<PlanDot> Targets, IReadOnlyList<PlanPath> Pipes);
