namespace GprPS.Rendering;

/// <summary>A gather against offset: wiggles for a few traces, an image for a sounding's many.</summary>
internal static class GatherFigure
{
    private const int MostWiggles = 48;

    public static GprTraceStyle StyleOf(GprGather gather, FigureOptions options) =>
        options.Style ?? (gather.Fold <= MostWiggles ? GprTraceStyle.Wiggle : GprTraceStyle.Image);

    public static void Draw(GprGather gather, Pane pane)
    {
        double[] offsets = [.. gather.Offsets];
        bool byTrace = pane.Options.ByTrace || (gather.Fold > 1 && offsets[0] == offsets[^1]);
        GprTraceStyle style = StyleOf(gather, pane.Options);
        var section = new Section(
            gather.Section, byTrace ? new Sampling(0, 1, gather.Fold).ToArray() : offsets, pane.Options, style);
        var page = new Page(
            pane,
            $"Gather of {gather.Line} at {pane.Length(gather.Position)}",
            [InvariantText.Of($"fold {gather.Fold}"), .. section.Notes]);
        Axis across = byTrace
            ? new Axis("Trace", section.Across) { IsCount = true }
            : Axis.Along("Offset", section.Across, pane.Options.Unit);
        section.Paint(page.AddPlot(page.Body, across, section.Down, section.Scale));
    }
}
