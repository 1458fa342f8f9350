using System.Globalization;

namespace GprPS.Core.Steps;

/// <summary>A unit that lengths are shown in. Every length is kept in metres until it is printed.</summary>
/// <param name="Symbol">As printed after a number.</param>
/// <param name="Metres">Its length.</param>
internal sealed record LengthUnit(string Symbol, double Metres)
{
    public const double Millimetre = 0.001, Centimetre = 0.01;

    /// <summary>In m. Slabs, pavements and shallow utilities are spoken of in inches, up to about four feet.</summary>
    public const double DeepestInInches = 1.22;

    public static LengthUnit Metre { get; } = new("m", 1);

    /// <summary>The international foot.</summary>
    public static LengthUnit Foot { get; } = new("ft", 0.3048);

    public static LengthUnit Inch { get; } = new("in", 0.0254);

    /// <summary>For positions and lengths on the ground.</summary>
    public static LengthUnit Along(GprUnit unit) => unit == GprUnit.Imperial ? Foot : Metre;

    /// <summary>For depths and thicknesses up to this many metres, which then share one unit.</summary>
    public static LengthUnit Down(GprUnit unit, double deepest) =>
        unit == GprUnit.Imperial && deepest <= DeepestInInches ? Inch : Along(unit);

    public double From(double metres) => metres / Metres;

    /// <summary>The number alone, with the decimals that come nearest to a step given in metres.</summary>
    public string Number(double? metres, double step) =>
        Format(metres, step, value => Math.Round(value, MidpointRounding.AwayFromZero));

    /// <summary>The same, rounded down, so that a minimum never promises more than the table.</summary>
    public string NumberBelow(double? metres, double step) => Format(metres, step, Math.Floor);

    /// <summary>The same, rounded up, for a maximum.</summary>
    public string NumberAbove(double? metres, double step) => Format(metres, step, Math.Ceiling);

    /// <summary>The number with its symbol.</summary>
    public string Print(double metres, double step) => $"{Number(metres, step)} {Symbol}";

    /// <summary>Such as "0.5 to 0.8 m", or one number where both read alike.</summary>
    public string Span(double least, double most, double step) =>
        Number(least, step) == Number(most, step) ? Print(most, step) : $"{Number(least, step)} to {Print(most, step)}";

    /// <summary>The number alone, to about a millimetre, with no zeros at its end.</summary>
    public string Brief(double metres) =>
        double.Parse(Number(metres, Millimetre), CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture);

    /// <summary>The same with its symbol.</summary>
    public string PrintBrief(double metres) => $"{Brief(metres)} {Symbol}";

    /// <summary>The title of an axis or a column.</summary>
    public string Title(string quantity) => $"{quantity} ({Symbol})";

    private string Format(double? metres, double step, Func<double, double> round)
    {
        if (metres is not { } known || double.IsNaN(known))
        {
            return "";
        }

        int decimals = Math.Max(0, (int)Math.Round(-Math.Log10(From(step))));
        double scale = Math.Pow(10, decimals);

        // The first rounding takes off the error of the division, and adding 0 the sign of a negative zero.
        double value = (round(Math.Round(From(known) * scale, 6)) / scale) + 0.0;
        return value.ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
