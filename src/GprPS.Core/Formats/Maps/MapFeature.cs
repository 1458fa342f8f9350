namespace GprPS.Core.Formats;

/// <summary>Something on a map: a point, or a line when it has more than one.</summary>
/// <param name="Layer">What kind of thing it is.</param>
/// <param name="Name">What map programs list it as.</param>
/// <param name="Points">At least one.</param>
/// <param name="Properties">Text, numbers, dates or null. Lengths are in m. One layer has one list of names.</param>
internal sealed record MapFeature(
    MapLayer Layer,
    string Name,
    IReadOnlyList<MapPoint> Points,
    IReadOnlyList<(string Name, object? Value)> Properties)
{
    /// <summary>Nine decimals of a degree are a tenth of a millimetre.</summary>
    public const int DegreeDecimals = 9, MetreDecimals = 4;

    /// <summary>What a CAD drawing prints beside it.</summary>
    public MapLabel? Label { get; init; }

    /// <summary>For a track: that of its poorest fix.</summary>
    public GpsGrade? GpsGrade { get; init; }

    /// <summary>For a pipe: how its lines were placed when it was joined.</summary>
    public PlanBasis? Basis { get; init; }

    public bool IsPoint => Points.Count == 1;

    public bool HasElevations => Points.All(point => point.Elevation is not null);

    /// <summary>The feature with only some of its points; null if none is left.</summary>
    public MapFeature? Keep(Func<MapPoint, bool> isKept) =>
        Points.Where(isKept).ToArray() is { Length: > 0 } kept ? this with { Points = kept } : null;
}
