namespace GprPS.Rendering;

/// <summary>What a radargram writes beside a target.</summary>
/// <param name="Depth">With its unit.</param>
/// <param name="Range">Rounded outwards, so that it never promises more than the table; null if there is none.</param>
internal sealed record TargetLabel(string Depth, string? Range)
{
    // In m. Above this, as in concrete, millimetres matter.
    private const double Shallow = 0.5;

    /// <summary>The unit that the labels of one line share.</summary>
    public static LengthUnit UnitOf(IEnumerable<GprTarget> targets, GprUnit unit) =>
        LengthUnit.Down(unit, targets.Select(target => target.Depth).DefaultIfEmpty().Max());

    public static TargetLabel Of(GprTarget target, LengthUnit? unit = null)
    {
        unit ??= LengthUnit.Metre;
        double step = target.Depth < Shallow ? LengthUnit.Millimetre : LengthUnit.Centimetre;

        // Rounded as in the table first, so that a target that was read from one gets the same label.
        return new(
            unit.Print(Math.Round(target.Depth, 4), step),
            target is { MinimumDepth: { } least, MaximumDepth: { } most }
                ? $"{unit.NumberBelow(Math.Round(least, 4), step)}–{unit.NumberAbove(Math.Round(most, 4), step)}"
                : null);
    }
}
