using System.Globalization;

namespace GprPS.Rendering;

/// <summary>A titled range of values, from left to right or from top to bottom.</summary>
internal sealed record Axis(string Title, Extent Extent)
{
    /// <summary>For lengths, the unit that the ticks count. The values stay in metres.</summary>
    public LengthUnit? Unit { get; init; }

    /// <summary>The share of the axis at which a value lies, where that is not in proportion.</summary>
    public Func<double, double>? Warp { get; init; }

    /// <summary>Whether the values count things, so that ticks are whole numbers.</summary>
    public bool IsCount { get; init; }

    /// <summary>Text that stands for the counts 0, 1, 2 and so on.</summary>
    public string[]? Names { get; init; }

    /// <summary>For positions and lengths on the ground.</summary>
    public static Axis Along(string quantity, Extent metres, GprUnit unit) =>
        Of(quantity, metres, LengthUnit.Along(unit));

    /// <summary>For depths and thicknesses.</summary>
    public static Axis Down(string quantity, Extent metres, GprUnit unit) =>
        Of(quantity, metres, LengthUnit.Down(unit, metres.High));

    public static Axis Of(string quantity, Extent values, LengthUnit? unit) =>
        new(unit?.Title(quantity) ?? quantity, values) { Unit = unit };

    public double ShareOf(double value) => Warp?.Invoke(value) ?? Extent.ShareOf(value);

    /// <summary>Ticks at 1, 2 or 5 times a power of ten: as many as fit, and two at least where the values allow.</summary>
    public List<(double Value, string Text)> Ticks(double most)
    {
        double size = Unit?.Metres ?? 1;
        var extent = new Extent(Extent.From / size, Extent.To / size);
        double power = Math.Pow(10, Math.Floor(Math.Log10(extent.Length / Math.Max(2, most))));
        double step = power;
        foreach (double factor in (double[])[2, 5, 10])
        {
            bool isCrowded = extent.Length / step > most;
            bool leavesTwo = Math.Floor(extent.High / (factor * power)) > Math.Ceiling(extent.Low / (factor * power));
            step = isCrowded && leavesTwo ? factor * power : step;
        }

        step = IsCount ? Math.Max(1, step) : step;
        int decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9));
        string format = decimals > 6 || step >= 1e7 ? "0.###e0" : "F" + decimals.ToString(CultureInfo.InvariantCulture);
        var ticks = new List<(double, string)>();
        for (long k = (long)Math.Ceiling((extent.Low / step) - 1e-6); k <= (extent.High / step) + 1e-6; k++)
        {
            string number = k == 0 && format[0] == '0' ? "0" : (k * step).ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
            ticks.Add((k * step * size, Names?[(int)(k * step)] ?? number));
        }

        return ticks;
    }
}
