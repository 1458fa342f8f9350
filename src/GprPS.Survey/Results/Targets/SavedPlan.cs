using GprPS.Rendering;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>The maps and slices that the site stage saved for one folder of lines.</summary>
internal sealed record SavedPlan(string Folder)
{
    private const int OverviewHeight = 1040;

    /// <summary>Why there is no plan, or null.</summary>
    public string? Problem { get; init; }

    /// <summary>What was assumed or left out, and which depths not to trust.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>The path of the grid in one picture; null without targets.</summary>
    public string? Overview { get; init; }

    public IReadOnlyList<SavedPicture> Maps { get; init; } = [];

    public IReadOnlyList<SavedPicture> Slices { get; init; } = [];

    /// <summary>The index of the slice whose targets show most strongly.</summary>
    public int BusiestSlice { get; init; }

    /// <summary>The velocity that the slices were migrated with, in m/ns; null when they are in time.</summary>
    public double? Velocity { get; init; }

    public static SavedPlan Save(SiteContext site, string stem, SearchedLine[] lines, IReadOnlyList<GprPipe> pipes)
    {
        string folder = lines[0].Record.Folder;
        SurveyGrid grid;
        try
        {
            grid = new SurveyGrid(lines, pipes, site);
        }
        catch (GprException problem)
        {
            return new(folder) { Problem = problem.Message };
        }

        FigureOptions size = SitePictures.SizeOfPlan((double)grid.Slices[0].RowCount / grid.Slices[0].ColumnCount);
        SavedPicture Picture(string name, object item, string caption, FigureOptions? options = null) =>
            SitePictures.Save(site, $"{stem}-{name}", item, caption, options ?? size);

        bool hasTargets = lines.Any(line => line.Targets.Count > 0);
        return new(folder)
        {
            Notices = grid.Notices,
            Overview = hasTargets
                ? Picture("overview", grid.Overview(), "", new() { Height = OverviewHeight }).Path
                : null,
            Maps = hasTargets
                ? [Picture("depth", grid.DepthMap, "Depth of targets"), Picture("amplitude", grid.AmplitudeMap, "Amplitude of targets")]
                : [],
            Slices = [.. grid.Slices.Select(
                slice => Picture(slice.Name, slice, SliceFigure.TitleOf(slice, site.Request.Unit)))],
            BusiestSlice = grid.BusiestSlices.First().Index,
            Velocity = grid.Velocity,
        };
    }
}
