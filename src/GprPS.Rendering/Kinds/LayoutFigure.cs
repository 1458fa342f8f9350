namespace GprPS.Rendering;

/// <summary>
/// Receiver layouts side by side: a column for each, with its spectrum, velocity field and stack. Each row has one
/// colour scale.
/// </summary>
internal static class LayoutFigure
{
    private const int Rows = 3;

    public static void Draw(IReadOnlyList<GprLayoutComparison> layouts, Pane pane)
    {
        GprVelocityModel[] models = [.. layouts.Select(layout => layout.Velocity).OfType<GprVelocityModel>()];
        GprProfile? reference = layouts.Select(layout => layout.Stack).FirstOrDefault(stack => stack is not null);
        FigureOptions stackOptions = pane.Options with { ColorMap = null };
        Section? shared = reference is null
            ? null
            : new Section(reference, reference.Table.Positions!, stackOptions, GprTraceStyle.Image);
        var page = new Page(
            pane,
            "Receiver layouts on " + layouts[0].Line,
            [
                $"spectra at {pane.Length(layouts[0].Spectrum.Position)}",
                models.Select(VelocityFigure.FieldNote).FirstOrDefault(note => note is not null),
                .. shared?.Notes ?? [],
            ],
            textScale: 0.65f);
        ColorScale semblance = SpectrumFigure.ScaleOf(layouts.Select(layout => layout.Spectrum), pane.Options);
        ColorScale speed = VelocityFigure.ScaleOf(models, pane.Options);
        Axis time = new("Time (ns)", SpectrumFigure.TimeAxis(layouts[0].Spectrum).Extent);
        Extent line = shared?.Across ?? Extent.Of(models.SelectMany(model => model.PositionKnots));
        var along = Axis.Along("Position", line, pane.Options.Unit);

        // Only the last column has colour bars, and it reaches into a margin kept for them.
        int barRoom = page.IsBare ? 0 : page.ExtraForColorBar;
        Box body = page.IsBare ? page.Body : page.Body.Inset(0, 3.6f * page.Em, barRoom, 0);
        for (int column = 0; column < layouts.Count; column++)
        {
            GprLayoutComparison layout = layouts[column];
            bool isLast = column == layouts.Count - 1;
            Plot Add(int row, Axis across, ColorScale? scale)
            {
                Box cell = body.Cell(column, layouts.Count, row, Rows);
                return isLast ? page.AddPlot(
                    cell with { Width = Math.Min(cell.Width + barRoom, page.Body.Right - cell.Left) }, across, time,
                    scale) : page.AddPlot(cell, across, time);
            }

            Plot top = Add(0, SpectrumFigure.VelocityAxis(layout.Spectrum), semblance);
            SpectrumFigure.Paint(top, layout.Spectrum, semblance, layout.Velocity);
            WriteHeading(top, layout, body.Width / layouts.Count);
            if (layout.Velocity is { } model)
            {
                VelocityFigure.DrawField(Add(1, along, speed), model, speed);
            }

            if (layout.Stack is { } stack)
            {
                shared!.Paint(Add(2, along, shared.Scale), stack, stack.Table.Positions!);
            }
        }
    }

    private static void WriteHeading(Plot plot, GprLayoutComparison layout, int room)
    {
        string[] lines =
        [
            $"{layout.Name}: {string.Join(", ", layout.Receivers)}",
            InvariantText.Of($"peaks {layout.PeakWidth:0.000} m/ns wide, {layout.SpuriousPeaks:0.0} spurious"),
            layout.VelocityDifference is { } percent
                ? InvariantText.Of($"{percent:0.0}% from the full array")
                : "no velocities could be picked",
        ];
        float em = plot.Page.Em;
        for (int i = 0; i < lines.Length && !plot.Page.IsBare; i++)
        {
            float size = (i == 0 ? 1.15f : 0.9f) * em;
            string text = Lettering.Shorten(Lettering.Printable(lines[i]), size, room);
            plot.Page.Sheet.Write(
                text, plot.Area.MiddleX, plot.Area.Top - ((3.4f - (1.25f * i)) * em), size,
                i == 0 ? Ink.Text : Ink.Note, anchor: 0.5f);
        }
    }
}
