using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// The echo of each bar of a mat in decibels, corrected for depth, as bridge decks are screened: wet and salty
/// concrete, where steel rusts, weakens it. Each echo is divided by its line's direct wave, which takes out the
/// recorder's gain. A straight line in travel time is then fitted to the strongest tenth, and taken off. A fit to all
/// bars would explain the damage away, since a wet patch is late as well as weak.
/// </summary>
/// <param name="Levels">In dB, with 0 for the strongest tenth at that depth.</param>
/// <param name="Slope">What was taken off for depth, in dB for each ns.</param>
/// <param name="IsGainRemoved">Whether every line had a direct wave to divide by.</param>
/// <param name="WeakLines">Those that are weak from end to end, as a different gain would make them too.</param>
internal sealed record MatEcho(
    IReadOnlyList<(Bar Bar, double Level)> Levels, double Slope, bool IsGainRemoved, IReadOnlyList<string> WeakLines)
{
    /// <summary>In dB: an echo of less than half the amplitude is weak. Sound bars scatter by about 2 dB.</summary>
    public const double Weak = -6;

    private const double Strongest = 0.9;

    // The echo of a bar spreads as its distance to the power of 1.5: 13 dB for each factor of e in time. Sound
    // concrete absorbs up to about 8 dB in each ns. A steeper fall is damage, and stays in the map.
    private const double Spreading = 13, MostAbsorption = 8;

    // In ns: the least that the gap between the antennas adds to the path.
    private const double ShortestAcross = 0.3;
    private const int Slopes = 40;

    /// <summary>Null if no bar has an amplitude. One that a person added has none.</summary>
    public static MatEcho? Of(Mat mat)
    {
        bool isGainRemoved = mat.Rows.All(row => row.Line.DirectWave > 0);
        var echoes = (
            from row in mat.Rows
            from bar in row.Bars
            where bar.Target is { Amplitude: > 0, Velocity: > 0 }
            let gain = isGainRemoved ? row.Line.DirectWave!.Value : 1
            select (row.Line.Title, Bar: bar, Time: 2 * bar.Target.Depth / bar.Target.Velocity,
                Level: 20 * Math.Log10(bar.Target.Amplitude / gain))).ToList();
        if (echoes.Count == 0)
        {
            return null;
        }

        double[] Left(double slope)
        {
            double[] levels = [.. echoes.Select(echo => echo.Level - (slope * echo.Time))];
            double top = Quantile.Of(levels, Strongest);
            return Array.ConvertAll(levels, level => level - top);
        }

        // Quantile regression, by trying the slopes that physics allows.
        double down = Quantile.Median(echoes.Select(echo => echo.Time));
        double across = Math.Max(
            ShortestAcross,
            Quantile.Median(echoes.Select(echo => echo.Bar.Target.AntennaSeparation / echo.Bar.Target.Velocity)));
        double path = Math.Sqrt((down * down) + (across * across));
        double steepest = ((Spreading / path) + MostAbsorption) * down / path;
        double best = Enumerable.Range(0, Slopes + 1).Select(k => -k * steepest / Slopes)
            .OrderBy(slope => Left(slope).Sum(miss => miss * (miss > 0 ? Strongest : Strongest - 1))).First();
        var left = echoes.Zip(Left(best), (echo, level) => (echo.Title, echo.Bar, Level: level)).ToList();
        return new(
            [.. left.Select(echo => (echo.Bar, echo.Level))],
            best,
            isGainRemoved,
            [.. left.GroupBy(echo => echo.Title, echo => echo.Level)
                .Where(line => Quantile.Of(line, 0.75) < Weak).Select(line => line.Key)]);
    }
}
