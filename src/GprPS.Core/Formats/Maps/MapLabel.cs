namespace GprPS.Core.Formats;

/// <summary>What a drawing prints beside a feature. Its depths are those of the feature's points.</summary>
/// <param name="Words">Its name, or what a person called it.</param>
/// <param name="MinimumDepth">The depth to dig by, in m.</param>
internal sealed record MapLabel(string? Words, double? MinimumDepth = null)
{
    // In m. Work in concrete, which is shallower, goes by millimetres.
    private const double CentimetresFrom = 0.3;

    /// <summary>For example "P2 gas 0.78-0.85 m (min 0.70)".</summary>
    public string Print(IReadOnlyList<MapPoint> points, LengthUnit unit)
    {
        double least = points.Min(point => point.Depth), most = points.Max(point => point.Depth);
        if (most == 0 && MinimumDepth is null)
        {
            return Words ?? "";
        }

        double step = least < CentimetresFrom ? LengthUnit.Millimetre : LengthUnit.Centimetre;
        var (top, bottom) = (unit.Number(least, step), unit.Number(most, step));
        string minimum = MinimumDepth is null ? "" : $" (min {unit.NumberBelow(MinimumDepth, step)})";
        return $"{Words} {(top == bottom ? top : $"{top}-{bottom}")} {unit.Symbol}{minimum}".TrimStart();
    }
}
