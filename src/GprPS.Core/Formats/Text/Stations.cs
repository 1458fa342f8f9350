using System.Globalization;
using System.Text.RegularExpressions;

namespace GprPS.Core.Formats;

/// <summary>
/// Distances as road builders write them: 1+250 is 1,250 m, and 12+50 is 1,250 of a unit that is most often the foot.
/// </summary>
internal static class Stations
{
    private static readonly Regex Pattern =
        new(@"^(?:\p{L}{1,7}\.? ?)?([-\u2212]?)([0-9]{1,6}) ?\+ ?(([0-9]{1,3})(?:[.,][0-9]+)?)$");

    /// <summary>
    /// What a column's stations count, 100 or 1000, by the digits after the plus sign. Null if it holds no station.
    /// </summary>
    public static int? Size(IEnumerable<string> cells) =>
        cells.Where(cell => cell.Contains('+')).Select(cell => Pattern.Match(cell).Groups[4]
            .Length).DefaultIfEmpty().Max() switch
        {
            0 => null,
            3 => 1000,
            _ => 100,
        };

    /// <summary>Null when the cell is no station.</summary>
    public static double? Parse(string cell, int size) => Pattern.Match(cell) is { Success: true, Groups: var parts }
        ? (parts[1].Length > 0 ? -1 : 1) * ((NumberText.Parse(parts[2].Value) * size) + NumberText.Parse(parts[3].Value))
        : null;

    public static string Format(double value, int digits) =>
        value.ToString($@"0\+{new string('0', digits)}.######", CultureInfo.InvariantCulture);
}
