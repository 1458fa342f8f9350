using GprPS.Core.Formats;
using GprPS.Rendering;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>A line's figure, for the site stage.</summary>
internal static class LineFigure
{
    /// <summary>Draws it again from the saved profile at the same path, with other marks.</summary>
    public static void Redraw(Stream stream, SiteContext site, LineResult result, string stem, IOverlay marks)
    {
        GprProfile profile =
            ProfileReader.Read(site.FullPath(stem + ".npz"), new StepContext(null, site.Cancellation))[0];
        var origin = LineOutputs.OriginOf(result.Inputs, result.ModuleVersion, result.Recipe);
        LineOutputs.WriteFigure(stream, profile, profile.History, origin, [marks]);
    }
}
