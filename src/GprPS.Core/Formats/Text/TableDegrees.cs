using System.Text.RegularExpressions;

namespace GprPS.Core.Formats;

/// <summary>Reads latitudes and longitudes. The hemisphere may stand in the cell, in its own column or in the header.</summary>
internal static class TableDegrees
{
    // 46.5N, W 6.6, 46°30'00.5"N and 46:30:00.5
    private static readonly Regex Angle = new(
        @"^(?<side>[NSEW-])? ?(?<part>[0-9]+(?:[.,][0-9]+)?)(?:[°º:'′’ ]+(?<part>[0-9]+(?:[.,][0-9]+)?)){0,2}"
        + @"[°º'′’""″” ]*(?<side>[NSEW])?$");

    // What says nothing of the side: the seconds of D.M.S or dd mm ss.s, and the hyphen of Lat-S.
    private static readonly Regex Clutter = new(
        @"(?<!\p{L})(?:(?:d+|deg\p{L}*)[\W_]*)?(?:m+|min\p{L}*)[\W_]*s+(?:\.s+)?(?!\p{L})|(?<=\p{L})(?:-| - )(?=\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly string[] PlainWords =
        [.. ColumnNames.Latitude, .. ColumnNames.Longitude, "Deg", "Degree", "Degrees", "Decimal", "Dec", "DD", "WGS", "GPS"];

    private static readonly string[] SideNames = ["NS", "EW", "Hemisphere", "Hem", "Ref"];

    // A line may be named South, or run west.
    private static readonly string[] OtherNames =
        ["Line", "Name", "Note", "Notes", "Comment", "Remark", "Description", "Code", "Side", "Heading", "Bearing"];

    /// <summary>The latitude and longitude of every row. An empty cell is an error.</summary>
    public static (double Latitude, double Longitude)[] Degrees(
        this TextTable table, (int Latitude, int Longitude) columns) =>
        [.. table.Filled(columns.Latitude, table.Degrees(columns.Latitude, 90))
            .Zip(table.Filled(columns.Longitude, table.Degrees(columns.Longitude, 180)), (north, east) => (north, east))];

    /// <summary>
    /// Reads latitudes (up to 90) or longitudes (up to 180), as numbers, or with minutes, seconds or a compass letter.
    /// An empty cell gives null.
    /// </summary>
    public static Func<TableRow, double?> Degrees(this TextTable table, int column, int largest)
    {
        var sides = largest == 90 ? "NS" : "EW";
        var (beside, header) = (SideColumn(table, column, sides), HeaderSide(table, column, sides));
        return row =>
        {
            var (degrees, own) = Cell(table, row, column, sides);
            if (degrees is not { } value)
            {
                return null;
            }

            if (!(Math.Abs(value) <= largest))
            {
                throw table.Fault(row, column, $"which is not a {(largest == 90 ? "latitude" : "longitude")} in degrees");
            }

            char? next = beside is not { } at ? null : Side(row.Cell(at), sides) ?? own
                ?? throw table.Fault(row, at, $"which is neither {sides[0]} nor {sides[1]}");
            var shown = Side(row.StoredAt(column)?.Unit?.Trim('°', 'º', ' ') ?? "", sides);
            return new[] { own, next, shown, header.Side }.OfType<char>().Distinct().ToArray() switch
            {
                [] => header.IsReversed ? 0 - value : value,
                [var side] => side == sides[1] ? -Math.Abs(value) : value,
                _ => throw table.Fault(row, column, $"which the table places both {sides[0]} and {sides[1]}"),
            };
        };
    }

    // NaN for an angle that cannot be.
    private static (double? Degrees, char? Side) Cell(TextTable table, TableRow row, int column, string sides)
    {
        var text = table.Text(row, column);
        var match = Angle.Match(text);
        double?[] parts = [.. match.Groups["part"].Captures.Cast<Capture>().Select(part => NumberText.Parse(part.Value))];
        var side = string.Concat(match.Groups["side"].Captures.Cast<Capture>().Select(letter => letter.Value));
        var isPlain = !match.Success || (parts.Length == 1 && side is "" or "-" && char.IsDigit(text[^1]));
        var degrees = isPlain ? table.OptionalNumber(row, column)
            : parts.Skip(1).All(part => part < 60) && (side is "" or "-" || Side(side, sides) is not null)
                ? parts.Select((part, i) => part / Math.Pow(60, i)).Sum() * (side == "-" ? -1 : 1)
                : double.NaN;
        return (degrees, Side(side, sides));
    }

    private static char? Side(string word, string sides) =>
        word.TrimEnd('.').ToUpperInvariant() is var side
            && side is "N" or "S" or "E" or "W" or "NORTH" or "SOUTH" or "EAST" or "WEST" && sides.Contains(side[0])
            ? side[0]
            : null;

    // GPS exports put the compass letter in the next column. Elsewhere its name must say what it is.
    private static int? SideColumn(TextTable table, int column, string sides)
    {
        bool IsNamed(int other, string[] names) =>
            TableValues.Words(table.Describe(other)).Append(ColumnHeading.Letters(table.Describe(other)))
                .Intersect(names, StringComparer.OrdinalIgnoreCase).Any();
        var filled = table.Rows.Where(row => row.Cell(column).Length > 0).ToList();
        return Enumerable.Range(0, table.ColumnCount)
            .Where(other => other == column + 1 ? !IsNamed(other, OtherNames) : other != column && IsNamed(other, SideNames))
            .Where(other => filled.Count(row => Side(row.Cell(other), sides) is not null) is > 0 and var count
                && (2 * count >= filled.Count || IsNamed(other, SideNames)))
            .Select(other => (int?)other).FirstOrDefault();
    }

    // Long (W) gives the side, and Long (+W) the sign. Lat (N/S) and Lat (+N -S) only say what is usual.
    private static (char? Side, bool IsReversed) HeaderSide(TextTable table, int column, string sides)
    {
        var text = Clutter.Replace(table.Headers.ElementAtOrDefault(column) ?? "", " ").Replace('\u2212', '-');
        string[] words = [.. Regex.Split(text, "([+-])")
            .SelectMany(part => part is "+" or "-" ? [part] : TableValues.Words(part))];
        var signs = string.Concat(words.Select(word => word switch
        {
            "+" or "POSITIVE" or "POS" or "PLUS" => "+",
            "-" or "NEGATIVE" or "NEG" or "MINUS" => "-",
            _ => Side(word, sides) is not { } side ? "" : side == sides[0] ? "N" : "S",
        }));
        if (signs == "S" && words.Except(PlainWords, StringComparer.OrdinalIgnoreCase).Count() > 1)
        {
            throw FormatFault.Invalid(
                table.Label,
                $"The header {table.Describe(column)} may or may not mean that its degrees lie {sides[1]}.",
                sides == "NS" ? "Name it Latitude (S), or Latitude." : "Name it Longitude (W), or Longitude.");
        }

        return (signs == "S" ? sides[1] : null, signs is "+S" or "S+" or "+S-N" or "S+N-" or "-N+S" or "N-S+");
    }
}
