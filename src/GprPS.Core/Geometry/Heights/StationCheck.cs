using GprPS.Core.Formats;
using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Tells stations along a line from the numbers of surveyed points, by the coordinates beside them.</summary>
internal static class StationCheck
{
    // In m. Coordinates that move less are placeholders, or degrees under the names X and Y.
    private const double ShortestTrack = 0.1;

    /// <summary>The finding, if the stations of a line span another length than its coordinates. Otherwise null.</summary>
    public static string? Mismatch(TextTable table, LineRows lines, int column, int[]? map, (int, int)? degrees)
    {
        if (Points(table, map, degrees) is not { } points)
        {
            return null;
        }

        double[] stations = table.Filled(column, table.Lengths(column, assumed: 1));
        foreach (var line in lines.Groups)
        {
            int[] rows = [.. line.OrderBy(row => stations[row])];
            double span = stations[rows[^1]] - stations[rows[0]];
            double length = Polyline.Distances([.. rows.Select(row => points[row])])[^1];

            // Rounding makes a track zigzag, so its true length may be as short as the way from end to end.
            double shortest = GpsTrack.Length(points[rows[0]], points[rows[^1]]);
            if (length >= ShortestTrack
                && (span < (1 - TraceHeights.LengthTolerance) * shortest || span > (1 + TraceHeights.LengthTolerance) * length))
            {
                return InvariantText.Of(
                    $"The column {table.Describe(column)} spans {span:0.##} m, "
                    + $"and the coordinates beside it {length:0.##} m.");
            }
        }

        return null;
    }

    // Coordinates with gaps or faults are no evidence against the stations.
    private static (double, double)[]? Points(TextTable table, int[]? map, (int, int)? degrees)
    {
        try
        {
            return map is [var east, var north] ? table.Points(east, north)
                : degrees is { } columns && table.Degrees(columns) is var places ? LineHeights.InMetres(places, places[0])
                : null;
        }
        catch (GprException)
        {
            return null;
        }
    }
}
