using System.Globalization;

namespace GprPS.Rendering;

/// <summary>A titled range of values, from left to right or from top to bottom.</summary>
internal sealed class Axis(string title, Extent extent)
{
    public string Title => title;

    public Extent Extent => extent;

    /// <summary>Whether the values count things, so that ticks are whole numbers.</summary>
    public bool IsCount { get; init; }

    /// <summary>Text that stands for the counts 0, 1, 2 and so on.</summary>
    public string[]? Names { get; init; }

    /// <summary>Ticks at 1, 2 or 5 times a power of ten: as many as fit, and two at least where the values allow.</summary>
    public List<(double Value, string Text)> Ticks(double most)
    {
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
            ticks.Add((k * step, Names?[(int)(k * step)] ?? number));
        }

        return ticks;
    }
}
