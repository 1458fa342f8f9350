namespace GprPS.Rendering;

/// <summary>Draws an axis's ticks, numbers and title along one side of an area.</summary>
internal static class AxisPainter
{
    private const float NumbersInEms = 0.9f;
    private const float TickInEms = 0.3f;

    /// <summary>The room that an upright axis needs beside its area.</summary>
    public static float WidthOf(Page page, Axis axis, int height) => Widest(page, UprightTicks(page, axis, height)) + (2.1f * page.Em);

    private static List<(double Value, string Text)> LevelTicks(Page page, Axis axis, int width)
    {
        List<(double Value, string Text)> ticks = axis.Ticks(Math.Min(14, width / (4 * page.Em)));
        float needed = Widest(page, ticks) + page.Em;
        return needed > 4 * page.Em ? axis.Ticks(width / needed) : ticks;
    }

    private static List<(double Value, string Text)> UprightTicks(Page page, Axis axis, int height) =>
        axis.Ticks(axis.Names is null ? Math.Min(11, height / (2.4 * page.Em)) : height / (1.1 * page.Em));

    public static void Below(Page page, Axis axis, Box area)
    {
        float em = page.Em;
        foreach ((double value, string text) in LevelTicks(page, axis, area.Width))
        {
            int x = area.Left + PixelOf(axis, value, area.Width);
            page.Sheet.Fill(new Box(x - (page.Hairline / 2), area.Bottom, page.Hairline, (int)(TickInEms * em) + page.Hairline), Ink.Text);
            page.Sheet.Write(text, x, area.Bottom + em, NumbersInEms * em, Ink.Text, anchor: 0.5f);
        }

        page.Sheet.Write(axis.Title, area.MiddleX, area.Bottom + (2.35f * em), em, Ink.Text, anchor: 0.5f);
    }

    public static void Beside(Page page, Axis axis, Box area, bool isOnRight)
    {
        float em = page.Em;
        int edge = isOnRight ? area.Right : area.Left, outward = isOnRight ? 1 : -1;
        int length = (int)(TickInEms * em) + page.Hairline;
        List<(double Value, string Text)> ticks = UprightTicks(page, axis, area.Height);
        int previous = int.MinValue / 2;
        foreach ((double value, string text) in ticks)
        {
            int y = area.Top + PixelOf(axis, value, area.Height);
            if (Math.Abs(y - previous) >= NumbersInEms * em)
            {
                page.Sheet.Fill(new Box(isOnRight ? edge : edge - length, y - (page.Hairline / 2), length, page.Hairline), Ink.Text);
                page.Sheet.Write(text, edge + (outward * 0.55f * em), y, NumbersInEms * em, Ink.Text, anchor: isOnRight ? 0 : 1);
                previous = y;
            }
        }

        // A title longer than its axis shrinks a little, and then hangs down from the top.
        float natural = Lettering.Measure(axis.Title, em);
        float shrink = Math.Max(0.7f, Math.Min(1, (area.Height + em) / natural));
        float middle = Math.Max(area.MiddleY, area.Top + (((shrink * natural) - em) / 2));
        page.Sheet.Write(axis.Title, edge + (outward * (Widest(page, ticks) + (1.5f * em))), middle, shrink * em, Ink.Text, anchor: 0.5f, isUpright: true);
    }

    public static void GridLines(Page page, Axis across, Axis down, Box area)
    {
        int thickness = page.Hairline;
        foreach (int x in LevelTicks(page, across, area.Width).Select(tick => PixelOf(across, tick.Value, area.Width)).Where(x => x > 0 && x < area.Width))
        {
            page.Sheet.Fill(area with { Left = area.Left + x - (thickness / 2), Width = thickness }, Ink.Grid);
        }

        foreach (int y in UprightTicks(page, down, area.Height).Select(tick => PixelOf(down, tick.Value, area.Height)).Where(y => y > 0 && y < area.Height))
        {
            page.Sheet.Fill(area with { Top = area.Top + y - (thickness / 2), Height = thickness }, Ink.Grid);
        }
    }

    /// <summary>The pixel that holds a value. At the two ends that is the frame, so that ticks continue its line.</summary>
    private static int PixelOf(Axis axis, double value, int pixels) =>
        (int)Math.Floor((axis.ShareOf(value) * (pixels + 0.02)) - 0.01);

    private static float Widest(Page page, List<(double Value, string Text)> ticks)
    {
        float widest = 0;
        foreach ((_, string text) in ticks)
        {
            widest = Math.Max(widest, Lettering.Measure(text, NumbersInEms * page.Em));
        }

        return widest;
    }
}
