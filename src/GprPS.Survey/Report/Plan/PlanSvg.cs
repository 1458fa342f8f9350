using System.Globalization;
using GprPS.Rendering;
using GprPS.Survey.Lines;
using GprPS.Survey.State;
using SkiaSharp;

namespace GprPS.Survey.Report;

/// <summary>
/// Writes a plan into the page. The script pans and zooms its ground, and each track links to its line.
/// </summary>
internal sealed class PlanSvg(HtmlWriter html, PlanPicture plan)
{
    // The keyboard would have to pass through each. It reaches every line in the table of lines.
    private const int MostTabStops = 30;

    // In pixels: the ring around the chosen target.
    private const int ChosenSize = 24;

    public static string Hex(SKColor color) => InvariantText.Of($"#{color.Red:x2}{color.Green:x2}{color.Blue:x2}");

    /// <param name="title">Its name for a screen reader.</param>
    /// <param name="lines">That of each track.</param>
    public void Write(string title, IReadOnlyList<LineRecord> lines)
    {
        html.Write($"<svg viewBox=\"0 0 {PlanPicture.Width} {plan.Key.Bottom}\" font-size=\"{PlanPicture.TextSize}\" ");
        html.Write($"tabindex=\"0\" role=\"application\" aria-label=\"{title}. N and P choose a target, and Enter ");
        html.Write($"shows it in the viewer. Plus and minus zoom, and the arrow keys pan.\">\n");
        html.Write($"<svg class=\"ground\" width=\"{PlanPicture.Width}\" height=\"{plan.MapHeight}\">\n");
        for (int k = 0; k < lines.Count; k++)
        {
            WriteTrack(lines[k], plan.Tracks[k], isTabStop: lines.Count <= MostTabStops);
        }

        html.Write($"<g aria-hidden=\"true\">");
        foreach (var (pipe, stroke) in plan.Content.Pipes.Zip(plan.Pipes, (pipe, stroke) => (pipe, stroke)))
        {
            WriteStroke(stroke, $"Pipe {pipe.Name}");
        }

        WriteDots();
        plan.Names.ToList().ForEach(WriteText);
        html.Write($"</g></svg>\n");
        WriteKey();
        html.Write($"</svg>\n");
    }

    // With the decimals that the closest zoom needs.
    private static string Path(IEnumerable<SKPoint> points, string between = " ") => "M" + string.Join(
        between, points.Select(at => string.Format(CultureInfo.InvariantCulture, "{0:0.###},{1:0.###}", at.X, at.Y)));

    private void WriteTrack(LineRecord line, PlanStroke track, bool isTabStop)
    {
        html.Write($"<a href=\"#{line.Anchor}\" data-line=\"{line.Anchor}\" tabindex=\"{(isTabStop ? 0 : -1)}\"");
        if (ViewerSection.Shows(line))
        {
            html.Write($" data-view=\"{SurveyLine.IdOf(line.Key)}\"");
        }

        html.Write($"><title>{line.Title}</title>");
        WriteStroke(track);
        if (plan.ShowsStarts)
        {
            html.Write($"<g transform=\"translate({track.Points[0].X:0.###} {track.Points[0].Y:0.###})\">");
            html.Write($"<circle r=\"{PlanSheet.StartSize / 2}\" fill=\"{Hex(track.Color)}\"/></g>");
        }

        html.Write($"</a>\n");
    }

    private void WriteDots()
    {
        html.Write($"<path class=\"chosen\" stroke=\"{Hex(Ink.Text)}\" stroke-width=\"{ChosenSize}\"/>");
        html.Write($"<path class=\"chosen\" stroke=\"#ffd400\" stroke-width=\"{ChosenSize - 4}\"/>");
        foreach (var (band, centres) in plan.Dots)
        {
            html.Write($"<path data-band=\"{band}\" stroke=\"{Hex(plan.Depths!.Bands[band].Color)}\" ");
            html.Write($"stroke-width=\"{plan.DotSize}\" ");
            html.Write($"d=\"{(centres.Length > 0 ? Path(centres, "h0M") + "h0" : "")}\"/>\n");
        }
    }

    private void WriteKey()
    {
        PlanText bar = plan.Key.BarText;
        plan.Key.Strokes.ForEach(stroke => WriteStroke(stroke));
        plan.Key.Texts.ForEach(WriteText);
        html.Write($"<g class=\"bar\" transform=\"translate({bar.At.X:0.#} {bar.At.Y:0.#})\">");
        html.Write($"<path d=\"M0,{-PlanKey.BarTick}V0h{plan.Key.BarLength:0.##}V{-PlanKey.BarTick}\" ");
        html.Write($"stroke=\"{Hex(bar.Color)}\" stroke-width=\"1.5\"/>");
        WriteText(bar with { At = default });
        html.Write($"</g>");
    }

    private void WriteStroke(PlanStroke stroke, string? title = null)
    {
        html.Write($"<path d=\"{Path(stroke.Points)}\" stroke=\"{Hex(stroke.Color)}\" ");
        html.Write($"stroke-width=\"{stroke.Thickness:0.#}\">");
        if (title is not null)
        {
            html.Write($"<title>{title}</title>");
        }

        html.Write($"</path>");
    }

    // Its offset lies inside the group, so that a zoom keeps it as near to what it names.
    private void WriteText(PlanText text)
    {
        SKPoint offset = text.IsUpright ? new(-text.Offset.Y, text.Offset.X) : text.Offset;
        float baseline = offset.Y + (PlanPicture.TextSize * Lettering.CapitalHeight / 2);
        html.Write($"<g transform=\"translate({text.At.X:0.###} {text.At.Y:0.###})");
        html.Write($"{(text.IsUpright ? " rotate(-90)" : "")}\">");
        html.Write($"<text x=\"{offset.X:0.#}\" y=\"{baseline:0.#}\" fill=\"{Hex(text.Color)}\" ");
        html.Write($"text-anchor=\"{text.Anchor switch { 0 => "start", 1 => "end", _ => "middle" }}\">");
        html.Write($"{text.Text}</text></g>");
    }
}
