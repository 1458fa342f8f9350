using GprPS.Core.Hyperbolas;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Tells whether a reflection is the echo of bars or pipes. Close bars merge into one band, which only the detector
/// tells from a layer.
/// </summary>
internal sealed class Diffractors(HyperbolaSample sample, HorizonSection section)
{
    // In periods about a hyperbola's centre: its wavelet, and below it the band in which the flanks of a row cross.
    private const double Above = 0.6, Below = 1.2;

    // A flank counts until it is this many times as late as the top. Later ones are too steep to be followed, and
    // would hide the floor below a mat.
    private const double LatestFlank = 1.25;

    // In wavelengths. Bars further apart leave gaps between their tops that no reflection crosses.
    private const double RowSpacing = 6;

    // Of a long reflection, this many points are enough.
    private const int MostPoints = 200;

    private readonly ILookup<int, Hyperbola> curves =
        sample.Echoes.ToLookup(echo => Nearest(sample, echo.Curve.Position), echo => echo.Curve);

    /// <summary>Whether most of it lies on hyperbolas.</summary>
    public bool Explain(Reflection reflection)
    {
        return curves.Count > 0 && reflection.Spread(MostPoints) is var points
            && points.Length <= 2 * points.Count(point => IsOnOne(section.Along[point.Column], point.Time));
    }

    private static int Nearest(HyperbolaSample sample, double position)
    {
        double Distance(int k) => Math.Max(sample.Stretches[k].From - position, position - sample.Stretches[k].To);
        return Enumerable.Range(0, sample.Stretches.Count)
            .Aggregate((best, k) => Distance(k) < Distance(best) ? k : best);
    }

    // Ground that was not searched has the rows of the nearest that was.
    private bool IsOnOne(double position, double time)
    {
        int stretch = Nearest(sample, position);
        var ((from, to), period) = (sample.Stretches[stretch], section.Scale.Period);
        bool IsAt(double echo) => time - (echo / period) is >= -Above and <= Below;
        double spacing = RowSpacing * section.Scale.Wavelength;
        double[] bars = [.. curves[stretch].Where(curve => IsAt(curve.ApexTime)).Select(curve => curve.Position)];
        if (position < from || position > to)
        {
            return bars.Length * spacing >= to - from;
        }

        bool IsOnFlank(Hyperbola curve) =>
            curve.TimeAt(position) is var echo && IsAt(echo) && echo <= (LatestFlank * curve.ApexTime) + (period / 4);
        return bars.Count(bar => Math.Abs(bar - position) <= spacing) >= 2 || curves[stretch].Any(IsOnFlank);
    }
}
