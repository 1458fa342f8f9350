using GprPS.Core.Signal;

namespace GprPS.Rendering;

/// <summary>
/// Targets in plan, once by depth and once by amplitude: by X and Y or GPS when all have that, else line above line.
/// </summary>
internal sealed class TargetMap(IReadOnlyList<GprTarget> targets, IReadOnlyList<GprPipe>? pipes = null) : IGprObject
{
    // Beyond this ratio of width to height, two maps fit better one above the other.
    private const double WideMap = 2;

    public string FileStem => "targets";

    public string Subject => "The map of targets";

    public FigureGrid ToFigure(FigureOptions options)
    {
        PointMap plan = targets.All(target => target is { X: not null, Y: not null }) ? InSitePlane()
            : targets.All(target => target is { Latitude: not null, Longitude: not null }) ? ByGps()
            : ByLine();
        double shape = Extent.Of(plan.Points.Select(point => point.X)).Length
            / Extent.Of(plan.Points.Select(point => point.Y)).Length;
        bool isWide = plan.RowNames is null && shape > WideMap;
        string title = options.Title ?? "Targets";
        options = options with { Title = null };
        var strengths = plan.Points.Zip(targets, (point, target) => (point.X, point.Y, target.Amplitude))
            .Where(point => !double.IsNaN(point.Amplitude));
        return new FigureGrid(isWide || options.Height > options.Width ? 1 : 2,
        [
            (plan with { Title = title + ": depth", IsOfDepths = true }, options),
            (plan with { Title = title + ": amplitude", ValueTitle = "Amplitude", Points = [.. strengths] }, options),
        ]);
    }

    private PointMap InSitePlane() =>
        Place(target => (target.X!.Value, target.Y!.Value)) with { Axes = ("X", "Y") };

    private PointMap ByGps()
    {
        (double latitude, double longitude) = (targets[0].Latitude!.Value, targets[0].Longitude!.Value);
        var plane = new LocalPlane(latitude, longitude);
        return Place(target => plane.ToMetres(target.Latitude!.Value, target.Longitude!.Value)) with
        {
            Note = PointMapFigure.OriginNote(latitude, longitude),
        };
    }

    private PointMap ByLine()
    {
        string[] lines = [.. targets.Select(target => target.Line).Distinct()];
        return Place(target => (target.Position, Array.IndexOf(lines, target.Line))) with
        {
            Axes = ("Position along each line", "Line"),
            RowNames = lines,
            Note = InvariantText.Of($"{targets.Count} in all; not to scale across the lines"),
        };
    }

    private PointMap Place(Func<GprTarget, (double X, double Y)> placeOf) => new(
        "", "Depth to the top", [.. targets.Select(target => (placeOf(target).X, placeOf(target).Y, target.Depth))])
    {
        Pipes = [.. (pipes ?? []).Select(pipe =>
            (pipe.Number, (IReadOnlyList<(double X, double Y)>)[.. pipe.Targets.Select(placeOf)]))],
    };
}
