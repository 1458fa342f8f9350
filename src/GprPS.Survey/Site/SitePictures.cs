using GprPS.Rendering;
using GprPS.Survey.State;

namespace GprPS.Survey.Site;

/// <summary>Saves the maps and slices of the whole survey.</summary>
internal static class SitePictures
{
    private const int PlanWidth = 1000, LeastHeight = 360, MostHeight = 900;

    // In pixels: what the axes, title and colour bar leave of the width, and take of the height.
    private const double PlotWidth = 780, MarginHeight = 200;

    /// <summary>For a plan whose height is this share of its width.</summary>
    public static FigureOptions SizeOfPlan(double shape) => new()
    {
        Width = PlanWidth,
        Height = (int)Math.Clamp(MarginHeight + (PlotWidth * shape), LeastHeight, MostHeight),
    };

    public static SavedPicture Save(
        SiteContext site, string stem, object item, string caption, FigureOptions size) => new(
        site.SavePicture(
            $"{stem}.png",
            stream => Figures.Write(item, stream, GprImageFormat.Png, size with { Unit = site.Request.Unit })),
        size.Width,
        size.Height,
        caption);
}
