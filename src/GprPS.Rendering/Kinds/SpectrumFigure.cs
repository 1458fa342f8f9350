using GprPS.Core.Velocity;

namespace GprPS.Rendering;

/// <summary>A semblance spectrum over velocity and time, with its strongest peaks and the picked velocities.</summary>
internal static class SpectrumFigure
{
    private const int MostPeaks = 15;

    public static void Draw(GprSpectrum spectrum, Pane pane)
    {
        GprVelocityModel? picked = pane.Options.Velocity;
        var page = new Page(pane, $"Semblance of {spectrum.Line} at {pane.Length(spectrum.Position)}",
        [
            spectrum.Moveout.ToString().ToLowerInvariant() + " moveout",
            spectrum.Peaks.Count > 0 ? "○ strongest peaks" : "no peaks",
            picked is null ? null : "line: picked RMS velocity",
            picked is null ? null : VelocityFigure.CurveNote(picked),
        ]);
        ColorScale scale = ScaleOf([spectrum], pane.Options);
        Plot plot = page.AddPlot(page.Body, VelocityAxis(spectrum), TimeAxis(spectrum), scale);
        Paint(plot, spectrum, scale, picked);

        // A gather's weak peaks are noise. A diffraction spectrum lists only peaks that were vetted.
        IEnumerable<GprPeak> strong = spectrum.Peaks.Where(peak => spectrum.Moveout == GprMoveout.Diffraction || peak.Value >= spectrum.Peaks[0].Value / 2);
        foreach (GprPeak peak in strong.Take(MostPeaks).Where(peak => plot.Across.Contains(peak.Velocity) && plot.Down.Contains(peak.Time)))
        {
            plot.Ring(plot.PointAt(peak.Velocity, peak.Time), Ink.Accent);
        }
    }

    public static Axis VelocityAxis(GprSpectrum spectrum) => new(VelocityFigure.VelocityTitle, Extent.Of(spectrum.Velocities));

    public static Axis TimeAxis(GprSpectrum spectrum) => Section.DownAxis(spectrum.Header.Times, GprDomain.Time, hasTimeZero: true);

    /// <summary>From 0 to the highest value rounded up to a tenth, so that a weak spectrum can be read and still looks weak on its bar.</summary>
    public static ColorScale ScaleOf(IEnumerable<GprSpectrum> spectra, FigureOptions options)
    {
        double highest = spectra.SelectMany(spectrum => spectrum.Columns).Max(column => column.Max());
        return new ColorScale("Semblance", options.ColorMap ?? GprColorMap.Sequential, new Extent(0, Math.Clamp(Math.Ceiling(10 * highest) / 10, 0.2, 1)));
    }

    public static void Paint(Plot plot, GprSpectrum spectrum, ColorScale scale, GprVelocityModel? picked)
    {
        float[] values = [.. spectrum.Columns.SelectMany(column => column)];
        plot.Picture(new Grid(values, spectrum.Header.Velocities.ToArray(), spectrum.Header.Times.ToArray()), scale);
        if (picked is not null)
        {
            VelocityFigure.DrawColumn(plot, VelocityKinds.ToRms(picked, spectrum.Header.WaveletDelay), spectrum.Position, Ink.Accent);
        }
    }
}
