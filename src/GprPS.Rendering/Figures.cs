namespace GprPS.Rendering;

/// <summary>Draws any object that has a picture. It is safe on many threads, and equal input gives equal bytes.</summary>
internal static class Figures
{
    private static int isWarm;

    public static bool CanDraw(object item) => PainterOf(item) is not null;

    public static void Write(object item, Stream output, GprImageFormat format, FigureOptions? options = null)
    {
        options ??= new FigureOptions();
        SheetWriter.Write(Draw(item, options), output, format, options.Metadata);
    }

    public static Sheet Draw(object item, FigureOptions options)
    {
        var sheet = new Sheet(options.Width, options.Height);
        Draw(item, new Pane(sheet, sheet.Area, options));
        return sheet;
    }

    /// <summary>Draws into a part of a sheet that holds other things too.</summary>
    public static void Draw(object item, Pane pane) => (PainterOf(item)
        ?? throw new ArgumentException($"A {item.GetType().Name} has no picture.", nameof(item)))(pane);

    /// <summary>Loads Skia and the font and compiles the drawing code, once, while the caller reads its first file.</summary>
    public static void WarmUpInBackground()
    {
        if (Interlocked.Exchange(ref isWarm, 1) == 0 && Environment.ProcessorCount > 1)
        {
            Task.Run(WarmUp);
        }
    }

    // A failure here stays in its task. The first real figure meets it again, on a thread that can report it.
    private static void WarmUp()
    {
        var header = new ProfileHeader { Name = "0", Line = "0" };
        var profile = new GprProfile(header, new Sampling(0, 1, 2), TraceTable.Numbered(2), [1, -1, -1, 1], Provenance.Empty);
        Write(profile, Stream.Null, GprImageFormat.Png, new FigureOptions { Width = 200, Height = 150 });
    }

    // A new kind of figure is a file in Kinds and a row here.
    private static Action<Pane>? PainterOf(object item) => item switch
    {
        GprProfile profile => pane => new RadargramFigure(profile, pane.Options).Draw(pane),
        LineSheet sheet => pane => sheet.Figure.Draw(pane, sheet),
        GprGather gather => pane => GatherFigure.Draw(gather, pane),
        GprVelocityModel model => pane => VelocityFigure.Draw(model, pane),
        GprSpectrum spectrum => pane => SpectrumFigure.Draw(spectrum, pane),
        GprFrequencySpectrum spectrum => pane => FrequencyFigure.Draw(spectrum, pane),
        GprCalibration calibration => pane => CalibrationFigure.Draw(calibration, pane),
        GprLayoutComparison layout => pane => LayoutFigure.Draw(layout.Layouts, pane),
        LayoutSet set => pane => LayoutFigure.Draw(set.Layouts, pane),
        GprDepthSlice slice => pane => SliceFigure.Draw(slice, pane),
        TargetMap targets => pane => DrawCells(targets.ToFigure(pane.Options), pane),
        PointMap map => pane => PointMapFigure.Draw(map, pane),
        FigureGrid grid => pane => DrawCells(grid, pane),
        _ => null,
    };

    private static void DrawCells(FigureGrid grid, Pane pane)
    {
        int rows = (grid.Cells.Count + grid.Columns - 1) / grid.Columns;
        for (int i = 0; i < grid.Cells.Count; i++)
        {
            Box cell = pane.Area.Cell(i % grid.Columns, grid.Columns, i / grid.Columns, rows);
            FigureOptions options = grid.Cells[i].Options with { Unit = pane.Options.Unit };
            Draw(grid.Cells[i].Item, new Pane(pane.Sheet, cell, options));
        }
    }
}
