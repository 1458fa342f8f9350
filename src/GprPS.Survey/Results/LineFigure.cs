using GprPS.Core.Formats;
using GprPS.Rendering;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>A line's figure in a survey.</summary>
internal static class LineFigure
{
    /// <summary>How a survey draws a line, or anything else: with its marks, down to just below the signal.</summary>
    public static FigureOptions OptionsOf(object item, IReadOnlyList<IOverlay> marks, GprUnit unit = default) =>
        new FigureOptions { Overlays = marks, Unit = unit }.CutToSignal(item);

    /// <summary>Draws it again from the saved profile at the same path, with other marks.</summary>
    public static void Redraw(Stream stream, SiteContext site, LineResult result, string stem, IOverlay marks)
    {
        GprProfile profile =
            ProfileReader.Read(site.FullPath(stem + ".npz"), new StepContext(null, site.Cancellation))[0];
        var origin = LineOutputs.OriginOf(result.Inputs, result.ModuleVersion, result.Recipe);
        FigureOptions options = OptionsOf(profile, [marks], site.Request.Unit);
        LineOutputs.WriteFigure(stream, profile, profile.History, origin, options);
    }
}
