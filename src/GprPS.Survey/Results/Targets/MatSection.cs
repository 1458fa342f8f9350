using GprPS.Core.Interpretation;
using GprPS.Survey.Report;

namespace GprPS.Survey.Results;

/// <summary>The cover and spacing of each mat as a table, and below it the maps of their echoes.</summary>
internal sealed class MatSection(IReadOnlyList<SavedMat> mats) : IReportSection
{
    private static readonly string[] Numbers =
        ["Bars crossed", "Cover (m)", "Spread (m)", "Minimum depth (m)", "Spacing (m)", "Spread (m)", "Weak echoes"];

    public void Write(ReportContext context, HtmlWriter html)
    {
        if (mats.Count == 0)
        {
            return;
        }

        html.Section("mats", "Mats");
        html.Write($"<p>Each row is one layer of parallel bars; a mesh gives a row ");
        html.Write($"for each direction that was walked. The spread holds nine in ten of the listed values. ");
        html.Write($"Spacing is along the lines, and reads too wide where they cross the bars at a slant.</p>\n");
        html.Write($"<div class=\"scroll\"><table><thead><tr><th>Mat</th><th>Lines</th>");
        foreach (string title in Numbers)
        {
            html.Write($"<th class=\"number\">{title}</th>");
        }

        html.Write($"</tr></thead><tbody>\n");
        foreach (SavedMat mat in mats)
        {
            WriteRow(html, mat);
        }

        html.Write($"</tbody></table></div>\n<p>The maps show the echo of each bar, corrected for its depth, with ");
        html.Write($"0 dB for the strongest tenth. Below {MatEcho.Weak} dB it is weak: wet or salty concrete does ");
        html.Write($"that, and so does a thinner bar. A red cross marks where the spacing calls for a bar and none ");
        html.Write($"was seen. Check such places by hammer or core. The map alone proves no damage, and shows none ");
        html.Write($"that is everywhere.</p>\n");
        foreach (SavedMat mat in mats)
        {
            WriteMap(context, html, mat);
        }

        html.EndSection();
    }

    private static void WriteRow(HtmlWriter html, SavedMat saved)
    {
        var (cover, spacing, rows) = (saved.Mat.Cover, saved.Mat.Spacing, saved.Mat.Rows);
        string lines = rows.Count == 1
            ? rows[0].Line.Title
            : InvariantText.Of($"{rows[0].Line.Title} to {rows[^1].Line.Title} ({rows.Count})");
        string direction = saved.Direction is null ? "" : ", " + saved.Direction;
        html.Write($"<tr><td>{saved.Number}</td><td>{lines}{direction}</td>");
        FormattableString[] cells =
        [
            $"{saved.Mat.Bars.Count()}", $"{cover.Median:F3}", $"{cover.Low:F3} to {cover.High:F3}",
            $"{TargetSection.RoundDown(saved.Mat.Bars.Min(bar => bar.Target.MinimumDepth)):F3}",
            $"{spacing.Median:F3}", $"{spacing.Low:F3} to {spacing.High:F3}",
            $"{saved.Echo?.Levels.Count(bar => bar.Level < MatEcho.Weak)}",
        ];
        foreach (FormattableString cell in cells)
        {
            html.Write($"<td class=\"number\">{FormattableString.Invariant(cell)}</td>");
        }

        html.Write($"</tr>\n");
    }

    private static void WriteMap(ReportContext context, HtmlWriter html, SavedMat mat)
    {
        if (mat is not { Echo: { } echo, Map: { } map })
        {
            html.Write($"<p>Mat {mat.Number} has no map. Survey its lines by themselves for one.</p>\n");
            return;
        }

        if (mat.Mat.Rows.Count > 1 && !echo.IsGainRemoved)
        {
            html.Write($"<p class=\"notice\">Not every line of mat {mat.Number} has a direct wave to measure ");
            html.Write($"its gain by. Its map holds only if all were recorded with one gain.</p>\n");
        }

        if (echo.WeakLines.Count > 0)
        {
            html.Write($"<p class=\"notice\">Mat {mat.Number} is weak all along {string.Join(", ", echo.WeakLines)}. ");
            html.Write($"That may be damage, as along a kerb, or another gain curve in the recorder: compare the ");
            html.Write($"settings.</p>\n");
        }

        TargetSection.WriteFigure(html, map, context.ImageSource);
    }
}
