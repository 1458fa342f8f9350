using GprPS.Core.Interpretation;
using GprPS.Core.Signal;
using GprPS.Rendering;
using GprPS.Survey.Report;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>Places the lines of one folder, with their targets and pipes. Each way of placing gives a plan.</summary>
/// <param name="site">The survey.</param>
/// <param name="lines">Those of the folder that have a result.</param>
/// <param name="found">What the search made of them; null if there was none.</param>
internal sealed class FolderPlans(SiteContext site, IReadOnlyList<LineRecord> lines, TargetFolder? found)
{
    private readonly ILookup<string, SearchedLine> searched = (found?.Lines ?? []).ToLookup(line => line.Record.Key);
    private readonly List<LineRecord> unplaced = [.. lines];
    private readonly List<GroundPlan> plans = [];

    /// <param name="rows">The key of each line of the folder, with or without a result.</param>
    public List<GroundPlan> Make(List<string> rows)
    {
        if (found?.Plan is { } plan)
        {
            AsSearched(plan, rows);
        }
        else if (SurveyGrid.OptionsOf(lines, StepContext.Silent) is { LineSpacing: { } spacing } options
            && lines.All(line => line.Result!.PlaneTrack.Count == 0))
        {
            InRows(rows, spacing, options.Zigzag);
        }

        bool prefersPlane = unplaced.Count(line => line.Result!.PlaneTrack.Count > 0)
            >= unplaced.Count(line => line.Result!.Track.Count > 0);
        Array.ForEach<Action>(prefersPlane ? [InPlane, ByGps] : [ByGps, InPlane], place => place());
        SideBySide();
        return plans;
    }

    private static Func<GprTarget, (double, double)?> PlaceIn((double Latitude, double Longitude)? origin)
    {
        var plane = new LocalPlane(origin?.Latitude ?? 0, origin?.Longitude ?? 0);
        return origin is null
            ? target => target is { X: { } x, Y: { } y } ? (x, y) : null
            : target => target is { Latitude: { } north, Longitude: { } east } ? plane.ToMetres(north, east) : null;
    }

    // As the pipes were joined, and as the drawing has them.
    private void AsSearched(SitePlan plan, List<string> rows)
    {
        var records = lines.ToDictionary(line => line.Key);
        var place = PlaceIn(plan.Layout.Origin);
        Add(
            new(plan.Layout.Origin is null ? PlanUp.Y : PlanUp.North)
            {
                Origin = plan.Layout.Origin,
                RowSpacing = plan.Layout.RowSpacing,
                Pipes = [.. found!.Pipes
                    .Select(pipe => new PlanPath(
                        InvariantText.Of($"{pipe.Number}"), [.. pipe.Targets.Select(place).OfType<(double, double)>()]))
                    .Where(pipe => pipe.Points.Count > 1)],
            },
            from track in plan.Tracks
            group track by (track.Line, track.Course.IsSideBySide ? track.Channel : 0) into same
            let own = same.First().Track
            select new PlacedTrack(
                records[rows[same.Key.Line]], Track.Thinned([.. own.Placed.Select(k => (own.X[k], own.Y[k]))])),
            (_, target) => place(target));
    }

    // No search has kept these lines' courses, so each is as long as its record says.
    private void InRows(List<string> rows, double spacing, bool isZigzag)
    {
        var walked = unplaced.Where(line => line.Result!.Facts.Length is not null)
            .Select(line => (Line: line, Row: rows.IndexOf(line.Key), Length: line.Result!.Facts.Length!.Value))
            .ToList();
        double farEnd = Quantile.Median(walked.Where(line => line.Row % 2 == 0).Select(line => line.Length)
            .DefaultIfEmpty(walked.FirstOrDefault().Length));
        Add(
            new(PlanUp.Y) { RowSpacing = spacing },
            walked.Select(line => new PlacedTrack(line.Line, isZigzag && line.Row % 2 == 1
                ? [(farEnd, line.Row * spacing), (farEnd - line.Length, line.Row * spacing)]
                : [(0, line.Row * spacing), (line.Length, line.Row * spacing)])),
            (_, _) => null);
    }

    private void InPlane() => Add(
        new(PlanUp.Y),
        unplaced.Select(line => new PlacedTrack(
            line, [.. line.Result!.PlaneTrack.Select(point => (point.X, point.Y))])),
        (_, target) => PlaceIn(null)(target));

    private void ByGps()
    {
        if (unplaced.SelectMany(line => line.Result!.Track).FirstOrDefault() is var (latitude, longitude))
        {
            var (plane, place) = (new LocalPlane(latitude, longitude), PlaceIn((latitude, longitude)));
            Add(
                new(PlanUp.North) { Origin = (latitude, longitude) },
                unplaced.Select(line => new PlacedTrack(
                    line, [.. line.Result!.Track.Select(at => plane.ToMetres(at.Latitude, at.Longitude))])),
                (_, target) => place(target));
        }
    }

    // Searched lines that nothing places still show where along each its targets lie.
    private void SideBySide()
    {
        SearchedLine[] rest =
            [.. unplaced.SelectMany(line => searched[line.Key]).Where(line => line.Searches.Count > 0)];
        var rowOf = rest.Select((line, row) => (line.Record.Key, row)).ToDictionary(line => line.Key, line => line.row);
        if (rest.Any(line => line.Targets.Count > 0))
        {
            Add(
                new(PlanUp.Unknown),
                from line in rest
                let along = line.Searches[0].Course.Table.Positions!
                let row = rowOf[line.Record.Key]
                select new PlacedTrack(line.Record, [(along[0], row), (along[^1], row)]),
                (line, target) => (target.Position, rowOf[line.Key]));
        }
    }

    private void Add(
        GroundPlan plan, IEnumerable<PlacedTrack> tracks, Func<LineRecord, GprTarget, (double X, double Y)?> placeOf)
    {
        site.Cancellation.ThrowIfCancellationRequested();
        PlacedTrack[] placed = [.. tracks.Where(track => track.Points.Count > 0)];
        HashSet<string> keys = [.. placed.Select(track => track.Line.Key)];
        PlacedTarget[] targets =
        [
            .. from line in unplaced
               where keys.Contains(line.Key)
               from item in searched[line.Key].SelectMany(own => own.Targets.Select((target, index) => (target, index)))
               let place = placeOf(line, item.target)
               where place is not null
               select new PlacedTarget(line, item.index, item.target, place.Value.X, place.Value.Y),
        ];
        unplaced.RemoveAll(line => keys.Contains(line.Key));
        if (placed.Length > 0)
        {
            plans.Add(plan with { Tracks = placed, Targets = targets });
        }
    }
}
