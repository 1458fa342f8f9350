using System.Text.RegularExpressions;
using GprPS.Core.Formats;
using GprPS.Core.Signal;

namespace GprPS.Core.Imaging;

/// <summary>Surveyed heights along a line, in m.</summary>
/// <param name="Path">The file.</param>
/// <param name="Distances">They never fall.</param>
/// <param name="Heights">One for each distance.</param>
/// <param name="IsTrack">Whether the distances were summed from map coordinates, and so start at the first point.</param>
/// <param name="IsByOrder">Whether the columns were told apart by their order alone.</param>
internal sealed record HeightTable(string Path, double[] Distances, double[] Heights, bool IsTrack, bool IsByOrder)
{
    // In m. Survey software writes -999 or -9999 where it has no height.
    private const double HighestGround = 9000;

    private static readonly string[] DistanceNames = ["Distance", "Position", "Dist", "Chainage", "Station"];
    private static readonly string[] EastNames = ["East", "Easting", "E", "X"];
    private static readonly string[] NorthNames = ["North", "Northing", "N", "Y"];
    private static readonly string[] HeightNames = ["Height", "Elevation", "Elev", "Altitude", "Z", "H"];

    public static HeightTable Read(string path)
    {
        var table = TextTable.Read(path, [.. DistanceNames, .. EastNames, .. NorthNames, .. HeightNames]);
        if (table.Rows.Count < 2)
        {
            throw FormatFault.Invalid(path, "It has fewer than two rows of heights.", "Give at least the heights of the two ends of the line.");
        }

        int[]? named = (table.FindColumn(HeightNames), table.FindColumn(DistanceNames), table.FindColumn(EastNames), table.FindColumn(NorthNames)) switch
        {
            ({ } height, { } distance, _, _) => [distance, height],
            ({ } height, _, { } east, { } north) => [east, north, height],
            ({ } height, _, { } x, _) when table.ColumnCount == 2 => [x, height],
            _ => null,
        };
        bool namesContradictOrder = table.FindColumn(HeightNames) < table.ColumnCount - 1 || table.FindColumn(DistanceNames) > 0 || (table.FindColumn(DistanceNames) == 0 && table.ColumnCount == 3);
        int[] columns = named ?? (table.ColumnCount is 2 or 3 && !namesContradictOrder ? [.. Enumerable.Range(0, table.ColumnCount)] : throw FormatFault.Invalid(
            path, "Its columns do not say where the heights are.", "Name them Distance and Height, or East, North and Height."));
        double[][] values = [.. columns.Select(column => Metres(path, table, column))];
        if (Array.FindIndex(values[^1], height => height == -999 || Math.Abs(height) > HighestGround) is >= 0 and var odd)
        {
            throw FormatFault.Invalid(
                path, $"Line {table.Rows[odd].LineNumber} has a height of {values[^1][odd]} m.", "Remove the row if that stands for a missing value, or name the unit, as in Height (cm).");
        }

        if (values is [var distances, var heights])
        {
            int[] order = [.. Enumerable.Range(0, distances.Length).OrderBy(i => distances[i])];
            return new(path, [.. order.Select(i => distances[i])], [.. order.Select(i => heights[i])], IsTrack: false, named is null);
        }

        double[] along = new double[table.Rows.Count];
        for (int i = 1; i < along.Length; i++)
        {
            along[i] = along[i - 1] + GpsTrack.Length((values[0][i - 1], values[1][i - 1]), (values[0][i], values[1][i]));
        }

        return new(path, along, values[2], IsTrack: true, named is null);
    }

    private static double[] Metres(string path, TextTable table, int column)
    {
        // A name that is not known, such as GroundFt or Level ft MSL, may still hold a unit.
        string? inName = Regex.Matches(column < table.Headers.Count ? table.Headers[column] : "", @"\p{Lu}?\p{Ll}+|\p{Lu}+").Cast<Match>()
            .Select(word => word.Value).FirstOrDefault(word => word.ToUpperInvariant() is "FT" or "FEET" or "CM" or "MM" or "KM");
        double scale = (table.Unit(column) ?? inName) is not ({ } unit and not "-") ? 1
            : LengthUnits.Metres(unit) ?? throw FormatFault.Invalid(path, $"The unit '{unit}' is not a known length.", "Give distances, coordinates and heights in m.");
        return [.. table.Rows.Select(row => table.Number(row, column) * scale is > -1e9 and < 1e9 and var metres
            ? metres
            : throw FormatFault.Invalid(path, $"Line {row.LineNumber} has the value {table.Text(row, column)}, which is too large for a length.", "Correct it or remove the row."))];
    }
}
