using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Amplitude against frequency, over the band that holds anything to see.</summary>
internal static class FrequencyFigure
{
    // Files are sampled ten or more times finer than their signal, so most of the band up to half the sampling rate is blank.
    private const double VisibleShare = 0.02;
    private const double CentresShown = 3;

    public static void Draw(GprFrequencySpectrum spectrum, Pane pane)
    {
        IReadOnlyList<double> megahertz = spectrum.Frequencies;
        IReadOnlyList<float> amplitudes = spectrum.Amplitudes;
        float highest = amplitudes.Max();
        int lastVisible = Enumerable.Range(0, amplitudes.Count).Last(i => amplitudes[i] >= VisibleShare * highest);
        double end = Math.Min(
            megahertz[^1],
            Math.Max(
                1.2 * megahertz[lastVisible],
                CentresShown * Math.Max(spectrum.CentreMHz ?? 0, spectrum.AntennaMHz ?? 0)));
        var page = new Page(pane, spectrum.ToString(),
        [
            spectrum.PeakMHz is { } peak ? InvariantText.Of($"peak {peak:0} MHz") : null,
            spectrum.CentreMHz is { } centre ? InvariantText.Of($"centre {centre:0} MHz") : null,
            spectrum.AntennaMHz is { } antenna ? InvariantText.Of($"red line: antenna, {antenna:0} MHz") : null,
            end < megahertz[^1]
                ? InvariantText.Of($"under {100 * VisibleShare}% of the peak from {end:0} to {megahertz[^1]:0} MHz")
                : null,
        ]);
        Plot plot = page.AddChart(
            page.Body,
            new Axis("Frequency (MHz)", new Extent(0, end > 0 ? end : 1)),
            new Axis("Amplitude", new Extent(highest > 0 ? 1.05 * highest : 1, 0)));
        SKPoint[] curve = [.. megahertz.Zip(amplitudes, (frequency, amplitude) => plot.PointAt(frequency, amplitude))];
        plot.Polygon([plot.PointAt(0, 0), .. curve, plot.PointAt(megahertz[^1], 0)], Ink.SeriesFill);
        plot.Line(curve, Ink.Series, 0.12f);
        if (spectrum.AntennaMHz is { } nominal)
        {
            plot.Line([plot.PointAt(nominal, plot.Down.From), plot.PointAt(nominal, 0)], Ink.Accent, 0.08f);
        }
    }
}
