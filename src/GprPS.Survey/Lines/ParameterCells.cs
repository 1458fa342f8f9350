using GprPS.Core.Formats;

namespace GprPS.Survey.Lines;

/// <summary>
/// Turns the cells of a table into values for a recipe's parameters. PowerShell's own conversion would read 0,5 as 5,
/// and "no" as true.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="folder">Its folder, where the files that it names are looked for first.</param>
internal sealed class ParameterCells(TextTable table, string folder)
{
    /// <summary>Reads the cells of one column, for a parameter of this type. An empty cell gives null.</summary>
    public Func<TableRow, object?> Reader(int column, Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        double scale = IsNumber(type.GetElementType() ?? type) || type == typeof(object) ? Scale(column) : 1;
        return row => table.Text(row, column) switch
        {
            "" => null,
            _ when type == typeof(bool) || type.Name == "SwitchParameter" => YesOrNo(row, column),
            _ when IsNumber(type) => Number(row, column, scale, type),
            var text when type.IsArray && IsNumber(type.GetElementType()!) => Numbers(row, column, scale, text),
            var text when type != typeof(object) => TextOrPath(text),
            var text when TableNumbers.LooksNumeric(text) => Number(row, column, scale, typeof(double)),
            var text => text.ToUpperInvariant() switch { "TRUE" => true, "FALSE" => false, _ => TextOrPath(text) },
        };
    }

    private static bool IsNumber(Type type) =>
        !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;

    // Recipes take m, ns, m/ns and MHz.
    private double Scale(int column) => table.Unit(column) is not { } unit || unit is "" or "-" ? 1
        : LengthUnits.Metres(unit) ?? TableValues.Nanoseconds(unit) ?? TableValues.MetresPerNanosecond(unit)
            ?? unit.ToUpperInvariant() switch
            {
                "MHZ" => 1,
                "GHZ" => 1000,
                _ => throw FormatFault.Invalid(
                    table.Label,
                    $"The unit '{unit}' of {table.Describe(column)} is not known.",
                    "Give the values as the recipe takes them, and leave the unit out."),
            };

    private bool YesOrNo(TableRow row, int column) => table.Text(row, column).TrimStart('$').ToUpperInvariant() switch
    {
        "YES" or "Y" or "TRUE" or "X" => true,
        "NO" or "N" or "FALSE" => false,
        var text => NumberText.Parse(text) is (0 or 1) and var number
            ? number == 1
            : throw table.Fault(
                row, column, "which is neither yes nor no", "Write yes, true, x or 1; or no, false or 0."),
    };

    // Rounded, so that 10 cm is the same value as 0.1 m, and changing the unit redoes no line.
    private double Number(TableRow row, int column, double scale, Type type)
    {
        double value = table.Number(row, column);
        value = scale == 1 ? value : Math.Round(scale * value, 12);
        return Type.GetTypeCode(type) >= TypeCode.Single || value == Math.Floor(value)
            ? value
            : throw table.Fault(row, column, "which is not a whole number");
    }

    // A comma parts numbers only before a space, since 0,5 is a number itself.
    private double[] Numbers(TableRow row, int column, double scale, string text) =>
    [
        .. text.Split([", ", ";", " "], StringSplitOptions.RemoveEmptyEntries).Select(part =>
            (part.Contains(',') ? null : scale * NumberText.Parse(part)) ?? throw table.Fault(
                row, column, "which is not a list of numbers",
                "Write them with decimal points and spaces, as in 0.5 25.")),
    ];

    private string TextOrPath(string text)
    {
        if (text.IndexOfAny(Path.GetInvalidPathChars()) >= 0)
        {
            return text;
        }

        // A bare word, such as the name of a material or of a line, stays a word.
        string path = Path.Combine(folder, text.Replace('\\', Path.DirectorySeparatorChar));
        return text.IndexOfAny(['.', '/', '\\']) >= 0 && (File.Exists(path) || Directory.Exists(path))
            ? Path.GetFullPath(path)
            : text;
    }
}
