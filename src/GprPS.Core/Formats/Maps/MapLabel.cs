using System.Globalization;

namespace GprPS.Core.Formats;

/// <summary>What a drawing prints beside a feature. Its depths are those of the feature's points.</summary>
/// <param name="Words">Its name, or what a person called it.</param>
/// <param name="MinimumDepth">The depth to dig by, in m.</param>
internal sealed record MapLabel(string? Words, double? MinimumDepth = null)
{
    // In m. Work in concrete, which is shallower, goes by millimetres.
    private const double CentimetresFrom = 0.3;

    /// <summary>For example "P2 gas 0.78-0.85 m (min 0.70)".</summary>
    public string Print(IReadOnlyList<MapPoint> points)
    {
        double least = points.Min(point => point.Depth), most = points.Max(point => point.Depth);
        if (most == 0 && MinimumDepth is null)
        {
            return Words ?? "";
        }

        var (format, steps) = least < CentimetresFrom ? ("0.000", 1000) : ("0.00", 100);
        string Length(double metres) => metres.ToString(format, CultureInfo.InvariantCulture);
        string depth = Length(least) == Length(most) ? Length(least) : $"{Length(least)}-{Length(most)}";

        // Rounded down, so that a label never promises more than the table.
        string minimum = MinimumDepth is { } safe
            ? $" (min {Length(Math.Floor(Math.Round(safe * steps, 6)) / steps)})"
            : "";
        return $"{Words} {depth} m{minimum}".TrimStart();
    }
}
