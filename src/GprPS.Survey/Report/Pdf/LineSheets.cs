using GprPS.Core.Formats;
using GprPS.Core.Velocity;
using GprPS.Rendering;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>The figures of one line in the PDF: as they were saved, or in strips where the line is long.</summary>
internal static class LineSheets
{
    // Three strips fit on a page, and each has about a pixel for every trace.
    private const int StripWidth = 1600, StripHeight = 660, TracesPerStrip = 1600;

    // An array has dozens of channels, and a road may be miles long. The viewer shows all.
    private const int MostFigures = 3, MostStrips = 24;

    /// <param name="pdf">Takes them.</param>
    /// <param name="line">It must have a result.</param>
    /// <param name="figures">Its saved figures, the main one first.</param>
    public static void Print(PdfFlow pdf, LineRecord line, OutputFile[] figures)
    {
        LineSheet[] strips = figures.Length > 0 && figures[0] == line.FindOutput(".png") ? Cut(pdf.Site, line) : [];
        foreach (LineSheet strip in strips)
        {
            pdf.Add(Figures.Draw(strip, new FigureOptions { Width = StripWidth, Height = StripHeight }));
            pdf.Site.Cancellation.ThrowIfCancellationRequested();
        }

        foreach (OutputFile figure in figures.Take(MostFigures).Skip(Math.Sign(strips.Length)))
        {
            pdf.AddPicture(figure.Path);
        }

        if (figures.Length > MostFigures)
        {
            string more = Text.Count(figures.Length - MostFigures, "more figure");
            pdf.Write($"The survey's output folder has {more} of this line.", PdfStyle.Body);
        }
        else if (figures.Length <= 1 && strips.Length == 0 && Preview.Before.Find(line) is { } before)
        {
            pdf.AddPicture(before.Path);
        }
    }

    // None where the saved figure serves.
    private static LineSheet[] Cut(SiteContext site, LineRecord line)
    {
        if (line.Result!.Facts is not { Traces: > TracesPerStrip and var traces, Length: > 0 and { } length }
            || site.FindOutput(line, ".npz") is not { } path)
        {
            return [];
        }

        LengthUnit along = LengthUnit.Along(site.Request.Unit);
        double each = along.Metres * Math.Max(
            RoundStep.Below(along.From(length) * TracesPerStrip / traces),
            RoundStep.Above(along.From(length) / MostStrips));
        try
        {
            var context = new StepContext(null, site.Cancellation);
            GprProfile profile = ProfileReader.Read(path, context)[0];
            var options = new FigureOptions
            {
                Width = StripWidth,
                Height = StripHeight,
                Unit = site.Request.Unit,
                Overlays = site.MarksOf(line),
                KnownVelocity = site.FindOutput(line, ".velocity.csv") is { } table
                    ? VelocityCsv.Read(table, context)[0]
                    : line.Result.Reach?.GivenModel,
            };
            return each < length ? LineSheet.Cut(profile, options.CutToSignal(profile), each) : [];
        }
        catch (GprException)
        {
            // The saved figure still shows the line, though squeezed.
            return [];
        }
    }
}
