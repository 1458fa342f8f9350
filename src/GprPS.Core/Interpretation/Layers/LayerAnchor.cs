namespace GprPS.Core.Interpretation;

/// <summary>What names the layers at one position, from the top: the depths of a core, or picks.</summary>
/// <param name="Position">Along the line, in m.</param>
/// <param name="Line">The name of its line as the user gave it, or null.</param>
/// <param name="IsCore">Whether the values are depths in m. Otherwise they are times on the profile's axis, in
/// ns.</param>
/// <param name="Values">Rising.</param>
internal sealed record LayerAnchor(double Position, string? Line, bool IsCore, IReadOnlyList<double> Values)
{
    // Positions that agree to the millimetre are one place.
    private const int PositionDigits = 3;

    /// <summary>How messages name it. Equal ones have equal names.</summary>
    public string Name => InvariantText.Of(
        $"The {(IsCore ? "core" : "pick")} of "
        + $"{string.Join(" and ", Values.Select(value => InvariantText.Of($"{value}")))} "
        + $"{(IsCore ? "m" : "ns")} at {Position:0.###} m{(Line is null ? "" : " on " + Line)}");

    private KnownDepth Place => new(Position, 0, Line);

    /// <summary>Whether the user meant it for several lines.</summary>
    public bool HasWildcard => Place.HasWildcard;

    /// <summary>Picks first, since they say which echo a core belongs to.</summary>
    public static IEnumerable<LayerAnchor> All(IEnumerable<KnownDepth> depths, IEnumerable<LayerPick> picks) =>
        Grouped(picks.Select(pick => (pick.Position, pick.Line, pick.Time)), isCore: false)
            .Concat(Grouped(depths.Select(depth => (depth.Position, depth.Line, depth.Depth)), isCore: true));

    /// <summary>Those for a line with these names.</summary>
    public static IEnumerable<LayerAnchor> On(
        IReadOnlyList<string> names, IEnumerable<KnownDepth> depths, IEnumerable<LayerPick> picks) =>
        All(depths, picks).Where(anchor => anchor.Place.IsFor(names));

    private static IEnumerable<LayerAnchor> Grouped(
        IEnumerable<(double Position, string? Line, double Value)> items, bool isCore) =>
        from item in items
        group item by (Math.Round(item.Position, PositionDigits), item.Line?.ToUpperInvariant()) into same
        let first = same.First()
        orderby same.Count() descending, first.Position
        select new LayerAnchor(
            first.Position, first.Line, isCore,
            [.. same.Select(item => item.Value).Distinct().OrderBy(value => value)]);
}
