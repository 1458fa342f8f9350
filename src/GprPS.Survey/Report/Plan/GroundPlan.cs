using GprPS.Rendering;
using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>A line, or one channel of an array, in the metres of its plan.</summary>
internal sealed record PlacedTrack(LineRecord Line, IReadOnlyList<(double X, double Y)> Points);

/// <summary>A target in the metres of its plan, with its index among those of its line.</summary>
internal sealed record PlacedTarget(LineRecord Line, int Index, GprTarget Target, double X, double Y);

/// <summary>Lines that lie in one plane, with what was found on them.</summary>
internal sealed record GroundPlan(PlanUp Up)
{
    /// <summary>That of its file of targets.</summary>
    public string Name { get; init; } = "";

    /// <summary>Where X = 0, Y = 0 lies; null unless the lines were placed by GPS.</summary>
    public (double Latitude, double Longitude)? Origin { get; init; }

    /// <summary>In m; null unless lines were laid in rows.</summary>
    public double? RowSpacing { get; init; }

    public IReadOnlyList<PlacedTrack> Tracks { get; init; } = [];

    public IReadOnlyList<PlacedTarget> Targets { get; init; } = [];

    public IReadOnlyList<PlanPath> Pipes { get; init; } = [];

    public (Extent X, Extent Y) Bounds => Tracks.SelectMany(track => track.Points).ToList() is var all
        ? (new(all.Min(at => at.X), all.Max(at => at.X)), new(all.Min(at => at.Y), all.Max(at => at.Y)))
        : default;

    /// <summary>Takes in another plan, whose origin lies at a place on this one.</summary>
    public GroundPlan With(GroundPlan other, (double X, double Y) shift)
    {
        (double, double)[] Moved(IEnumerable<(double X, double Y)> points) =>
            [.. points.Select(point => (point.X + shift.X, point.Y + shift.Y))];
        return this with
        {
            Tracks = [.. Tracks, .. other.Tracks.Select(track => track with { Points = Moved(track.Points) })],
            Targets = [.. Targets, .. other.Targets.Select(at => at with { X = at.X + shift.X, Y = at.Y + shift.Y })],
            Pipes = [.. Pipes, .. other.Pipes.Select(pipe => pipe with { Points = Moved(pipe.Points) })],
        };
    }
}
