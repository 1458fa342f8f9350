using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace GprPS.Core.Steps;

/// <summary>
/// An interpolated string that reads the same in every culture. Fractions get four digits unless a format is given.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct InvariantText(int literalLength, int formattedCount)
{
    private readonly StringBuilder text = new(literalLength + (8 * formattedCount));

    public static implicit operator InvariantText(string plain)
    {
        var result = new InvariantText(plain.Length, 0);
        result.AppendLiteral(plain);
        return result;
    }

    public static string Of(InvariantText text) => text.ToString();

    public void AppendLiteral(string literal) => text.Append(literal);

    public void AppendFormatted(object? value, string? format = null) => text.Append(value switch
    {
        double number when format is null => Short(number),
        float number when format is null => Short(number),
        IFormattable formattable => formattable.ToString(format, CultureInfo.InvariantCulture),
        _ => value?.ToString(),
    });

    public override string ToString() => text.ToString();

    private static string Short(double number) =>
        number.ToString(Math.Abs(number) is >= 1e3 and < 1e12 ? "0" : "G4", CultureInfo.InvariantCulture);
}
