namespace GprPS.Core.Velocity;

/// <summary>The parameters of Get-GprCmpGather.</summary>
internal sealed record GatherSettings
{
    public IReadOnlyList<int>? Receivers { get; init; }

    public int SuperGather { get; init; } = 1;

    /// <summary>In m.</summary>
    public double? FirstOffset { get; init; }

    public GprArrayReference PositionOf { get; init; }

    public bool ReceiversBehind { get; init; }
}
