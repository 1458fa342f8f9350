namespace GprPS.Core.Interpretation;

/// <summary>Where one channel of a line went: all that is needed to place it, without its samples.</summary>
/// <param name="Table">Some of its traces, by rising position.</param>
/// <param name="IsSideBySide">Whether the channels of its file are lines of their own.</param>
/// <param name="IsInSwath">Whether it is a channel of an array, whose X and Y hold only within its swath.</param>
/// <param name="HasLostEnds">See <see cref="Zigzag.HasLostEnds"/>.</param>
internal sealed record LineCourse(TraceTable Table, bool IsSideBySide, bool IsInSwath, bool HasLostEnds)
{
    /// <inheritdoc cref="ProfileHeader.GpsGrade"/>
    public GpsGrade? GpsGrade { get; init; }

    /// <summary>Whether its X and Y come from its ends, or from a grid file.</summary>
    public bool IsMarkedOut { get; init; }

    public static LineCourse Of(GprProfile even)
    {
        double[] positions = even.Table.Positions!;
        return new(
            even.Table.Select([.. Enumerable.Range(0, positions.Length).OrderBy(trace => positions[trace])]),
            even.Header.IsSideBySide,
            even.Header.ArrayOffset is not null,
            Zigzag.HasLostEnds(even))
        {
            GpsGrade = even.Header.GpsGrade,
            IsMarkedOut = even.Header.PlaneSource == PlaneSource.MarkedOut,
        };
    }

    /// <summary>As much of it as its targets tell, for those that come from a table. There must be one.</summary>
    public static LineCourse Through(IReadOnlyList<GprTarget> targets)
    {
        // A survey gives X and Y where it went by them.
        GprTarget[] inPlane = [.. targets.Where(target => target is { X: not null, Y: not null })];
        GprTarget[] byGps = inPlane.Length > 0
            ? []
            : [.. targets.Where(target => target is { Latitude: not null, Longitude: not null })];
        GprTarget[] known = [.. (inPlane.Length > 0 ? inPlane : byGps.Length > 0 ? byGps : targets)
            .OrderBy(target => target.Position)];
        double[]? Column(GprTarget[] having, Func<GprTarget, double?> value) =>
            having.Length == 0 ? null : Array.ConvertAll(known, target => value(target)!.Value);
        TraceTable table = TraceTable.Numbered(known.Length) with
        {
            Positions = Column(known, target => target.Position),
            Latitudes = Column(byGps, target => target.Latitude),
            Longitudes = Column(byGps, target => target.Longitude),
            X = Column(inPlane, target => target.X),
            Y = Column(inPlane, target => target.Y),
        };
        return new(table, IsSideBySide: true, IsInSwath: false, HasLostEnds: false);
    }

    /// <summary>With a trace every so many m, and the last.</summary>
    public LineCourse Thinned(double step)
    {
        int count = Table.Count;
        double length = Table.Positions![^1] - Table.Positions[0];
        int stride = (int)Math.Clamp(length > 0 ? step * count / length : 1, 1, count);
        return this with
        {
            Table = Table.Select([.. Enumerable.Range(0, count).Where(k => k % stride == 0 || k == count - 1)]),
        };
    }

    /// <summary>Whether a position lies on it, or no farther than a margin beyond an end.</summary>
    public bool Reaches(double position, double margin) =>
        position >= Table.Positions![0] - margin && position <= Table.Positions[^1] + margin;

    public TargetPlace PlaceAt(double position) =>
        TargetPlace.Between(Table, Bracket.Find(Table.Positions!, position), !IsInSwath);
}
