using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>Places lines on a plan.</summary>
/// <param name="Tracks">One for each line, in the order given.</param>
/// <param name="LineSpacing">The usual distance between neighbouring lines, in m.</param>
/// <param name="Origin">Where x = 0, y = 0 lies; null when the lines were not placed by GPS.</param>
internal sealed record PlanLayout(PlanTrack[] Tracks, double LineSpacing, (double Latitude, double Longitude)? Origin)
{
    /// <summary>The tracks, cut where they turn.</summary>
    public PlanPass[] Passes { get; private init; } = [];

    /// <summary>Whether x and y are the site's own coordinates.</summary>
    public bool IsInSitePlane { get; private init; }

    /// <summary>Whether the lines were laid along x in rows, for want of coordinates.</summary>
    public bool IsInRows => Origin is null && !IsInSitePlane;

    /// <summary>From row to row, in m; null if no line was laid in a row.</summary>
    public double? RowSpacing { get; private init; }

    public PlanBasis Basis => new(Origin is not null, RowSpacing) { HasEnds = IsInSitePlane && RowSpacing is not null };

    public static bool HasGps(TraceTable table) =>
        table.Latitudes?.Any(latitude => !double.IsNaN(latitude)) == true && table.Longitudes is not null;

    /// <summary>
    /// Parallel lines along x, row 0 at y = 0. The channels of an array lie around their row. If asked, a line that was
    /// marked out stays at its ends.
    /// </summary>
    public static PlanLayout BySpacing(
        IReadOnlyList<SlicedLine> lines, double spacing, Zigzag? zigzag, bool keepsEnds)
    {
        PlanTrack[] tracks = [.. lines.Select(line => keepsEnds && line.IsMarkedOut
            ? new(line.Table.X!, line.Table.Y!)
            : InRow(line, line.Row * spacing, zigzag))];
        if (keepsEnds)
        {
            // Each is one pass. Tie lines reach at most twice as far sideways as the rows.
            return ByCoordinates(tracks, new GpsTrack?[lines.Count], 2 * spacing, null) with
            {
                IsInSitePlane = true,
                RowSpacing = spacing,
            };
        }

        bool hasSwaths = lines.Select(line => line.Row).Distinct().Count() < lines.Count;
        double usual = hasSwaths ? PlanPass.UsualSpacing(tracks) : spacing;
        return new(tracks, usual, null)
        {
            Passes = [.. tracks.Select((track, line) => new PlanPass(line, 0, track) { Spacing = usual })],
            RowSpacing = spacing,
        };
    }

    /// <summary>At each trace's X and Y. Lines farther apart than <paramref name="widest"/> count as unrelated.</summary>
    public static PlanLayout InSitePlane(IReadOnlyList<TraceTable> tables, double widest)
    {
        PlanTrack[] tracks = [.. tables.Select(table => new PlanTrack(table.X!, table.Y!))];
        return ByCoordinates(tracks, tables.Select(GpsTrack.InPlane), widest, null) with { IsInSitePlane = true };
    }

    /// <summary>
    /// Metres east and north of the first fix. Lines farther apart than <paramref name="widest"/> count as unrelated.
    /// </summary>
    public static PlanLayout ByGps(IReadOnlyList<TraceTable> tables, double widest)
    {
        var (tracks, origin) = GpsTracks(tables);
        return ByCoordinates(tracks, tables.Select(GpsTrack.Of), widest, origin);
    }

    /// <summary>Each line in metres east and north of the first fix, and that fix.</summary>
    public static (PlanTrack[] Tracks, (double Latitude, double Longitude) Origin) GpsTracks(
        IReadOnlyList<TraceTable> tables)
    {
        int first = Array.FindIndex(tables[0].Latitudes!, latitude => !double.IsNaN(latitude));
        var origin = (Latitude: tables[0].Latitudes![first], Longitude: tables[0].Longitudes![first]);
        var plane = new LocalPlane(origin.Latitude, origin.Longitude);
        PlanTrack[] tracks = [.. tables.Select(table =>
        {
            (double East, double North)[] points = [.. table.Latitudes!.Zip(table.Longitudes!, plane.ToMetres)];
            return new PlanTrack(
                [.. points.Select(point => double.IsNaN(point.North) ? double.NaN : point.East)],
                [.. points.Select(point => point.North)]);
        })];
        return (tracks, origin);
    }

    private static PlanTrack InRow(SlicedLine line, double y, Zigzag? zigzag)
    {
        double[] positions = line.Table.Positions!, along = zigzag?.Place(line) ?? positions;
        if (!line.IsInSwath)
        {
            return new(along, [.. Enumerable.Repeat(y, along.Length)]);
        }

        // On the way back the array is turned round: its left is the plan's right.
        int turn = zigzag is not null && line.Row % 2 == 1 ? -1 : 1;
        return new(
            [.. along.Select((x, trace) => x + (turn * (line.Table.X![trace] - positions[trace])))],
            [.. line.Table.Y!.Select(left => y + (turn * left))]);
    }

    private static PlanLayout ByCoordinates(
        PlanTrack[] tracks, IEnumerable<GpsTrack?> walks, double widest, (double Latitude, double Longitude)? origin)
    {
        PlanPass[] passes = PlanPass.Arrange(
            [.. walks.SelectMany((walk, line) => (Geometry.Passes.Of(walk) ?? [(0, tracks[line].X.Length)])
                .Select(pass => new PlanPass(line, pass.First, tracks[line].Part(pass.First, pass.End))))],
            widest);
        return new(tracks, passes.First(pass => !pass.IsCrossing).Spacing, origin) { Passes = passes };
    }
}
