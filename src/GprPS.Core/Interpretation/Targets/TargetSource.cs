namespace GprPS.Core.Interpretation;

/// <summary>The echo that a target was made from, so that its depth can be worked out again with other lines.</summary>
/// <param name="Search">All that was seen on its line.</param>
/// <param name="Echo">Its index there.</param>
internal sealed record TargetSource(TargetEvidence Search, int Echo)
{
    /// <summary>Null for a target that a person added, or that was read from a table.</summary>
    public static TargetSource? Of(GprTarget target) => target.Source as TargetSource;
}
