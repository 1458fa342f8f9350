using GprPS.Core.Interpretation;
using GprPS.Survey.Report;
using static GprPS.Core.Steps.LengthUnit;

namespace GprPS.Survey.Results;

/// <summary>The cover and spacing of each mat as a table, and below it the maps of their echoes.</summary>
internal sealed class MatSection(IReadOnlyList<SavedMat> mats, SearchedLine[] lines) : IReportSection
{
    public void Write(ReportContext context, Document document)
    {
        if (mats.Count == 0)
        {
            return;
        }

        LengthUnit unit = TargetFindings.DepthUnit(context, lines);
        string Span(Func<Mat, double> value) =>
            unit.Span(mats.Min(saved => value(saved.Mat)), mats.Max(saved => value(saved.Mat)), Millimetre);
        document.Findings.Add(
            $"{Phrase.Strong($"{Text.Count(mats.Count, "mat")} of bars")}, with a cover of "
            + $"{Span(mat => mat.Cover.Median)} and a spacing of {Span(mat => mat.Spacing.Median)}.");

        document.Section("mats", "Mats");
        document.Paragraph(
            "Each row is one layer of parallel bars; a mesh gives a row for each direction that was walked. The spread "
            + "holds nine in ten of the listed values. Spacing is along the lines, and reads too wide where they cross "
            + "the bars at a slant.");
        Column[] columns =
        [
            Column.Words("Mat"), Column.Words("Lines"), new("Bars crossed"), new(unit.Title("Cover")),
            new(unit.Title("Spread")), new(unit.Title("Minimum depth")), new(unit.Title("Spacing")),
            new(unit.Title("Spread")), new("Weak echoes"),
        ];
        document.Add(new Table(columns, [.. mats.Select(mat => RowOf(mat, unit))]));
        document.Paragraph(
            $"The maps show the echo of each bar, corrected for its depth, with 0 dB for the strongest tenth. Below "
            + $"{MatEcho.Weak} dB it is weak: wet or salty concrete does that, and so does a thinner bar. A red cross "
            + $"marks where the spacing calls for a bar and none was seen. Check such places by hammer or core. The "
            + $"map alone proves no damage, and shows none that is everywhere.");
        foreach (SavedMat mat in mats)
        {
            WriteMap(context, document, mat);
        }
    }

    private static Row RowOf(SavedMat saved, LengthUnit unit)
    {
        var (cover, spacing, rows) = (saved.Mat.Cover, saved.Mat.Spacing, saved.Mat.Rows);
        string lines = rows.Count == 1
            ? rows[0].Line.Title
            : InvariantText.Of($"{rows[0].Line.Title} to {rows[^1].Line.Title} ({rows.Count})");
        string Number(double metres) => unit.Number(metres, Millimetre);
        return new(
        [
            $"{saved.Number}", lines + (saved.Direction is null ? "" : ", " + saved.Direction),
            $"{saved.Mat.Bars.Count()}", Number(cover.Median), $"{Number(cover.Low)} to {Number(cover.High)}",
            unit.NumberBelow(saved.Mat.Bars.Min(bar => bar.Target.MinimumDepth), Millimetre),
            Number(spacing.Median), $"{Number(spacing.Low)} to {Number(spacing.High)}",
            $"{saved.Echo?.Levels.Count(bar => bar.Level < MatEcho.Weak)}",
        ]);
    }

    private static void WriteMap(ReportContext context, Document document, SavedMat mat)
    {
        if (mat is not { Echo: { } echo, Map: { } map })
        {
            document.Paragraph($"Mat {mat.Number} has no map. Survey its lines by themselves for one.");
            return;
        }

        if (mat.Mat.Rows.Count > 1 && !echo.IsGainRemoved)
        {
            document.Paragraph(
                $"Not every line of mat {mat.Number} has a direct wave to measure its gain by. Its map holds only if "
                + $"all were recorded with one gain.",
                Paragraph.Note);
        }

        if (echo.WeakLines.Count > 0)
        {
            document.Paragraph(
                $"Mat {mat.Number} is weak all along {string.Join(", ", echo.WeakLines)}. That may be damage, as along "
                + $"a kerb, or another gain curve in the recorder: compare the settings.",
                Paragraph.Note);
        }

        document.Add(new Gallery([map], context.ImageSource));
    }
}
