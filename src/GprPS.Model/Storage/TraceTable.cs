namespace GprPS;

/// <summary>
/// The values that each trace has, by column. A null column is unknown throughout; NaN is one unknown value.
/// </summary>
internal sealed record TraceTable
{
    public required int[] SourceIndexes { get; init; }

    /// <summary>Distance along the line, in m. Known for every trace or for none.</summary>
    public double[]? Positions
    {
        get;
        init => (field, Extent) = (value, null);
    }

    /// <summary>
    /// The least and the greatest position before any traces were cut away. New positions void it, so set it after
    /// them.
    /// </summary>
    public double[]? Extent { get; init; }

    /// <summary>Transmitter to receiver, in m, where that differs from trace to trace.</summary>
    public double[]? Offsets { get; init; }

    public double[]? Latitudes { get; init; }

    public double[]? Longitudes { get; init; }

    /// <summary>
    /// With <see cref="Y"/>, the place in a plane, in m: the site's, or for a channel of an array its swath's.
    /// </summary>
    public double[]? X { get; init; }

    public double[]? Y { get; init; }

    public double[]? Elevations { get; init; }

    public bool[]? Marks { get; init; }

    /// <summary>True where the coordinates are a GPS fix, false where they are interpolated.</summary>
    public bool[]? Fixes { get; init; }

    /// <summary>
    /// True where nothing was measured: a dead trace, or one that fills a gap. It stays so, whatever later steps write
    /// there.
    /// </summary>
    public bool[]? Blanks { get; init; }

    public int Count => SourceIndexes.Length;

    public static TraceTable Numbered(int count) => new() { SourceIndexes = [.. Enumerable.Range(0, count)] };

    /// <summary>Tables end to end, with new positions. A column that only some have is unknown in the others.</summary>
    public static TraceTable Join(IReadOnlyList<TraceTable> tables, double[]? positions)
    {
        T[]? Column<T>(Func<TraceTable, T[]?> of, Func<TraceTable, T> unknown) =>
            tables.Any(table => of(table) is not null)
                ? [.. tables.SelectMany(table => of(table) ?? Enumerable.Repeat(unknown(table), table.Count))]
                : null;
        double[]? Numbers(Func<TraceTable, double[]?> of) => Column(of, _ => double.NaN);
        return new()
        {
            SourceIndexes = [.. tables.SelectMany(table => table.SourceIndexes)],
            Positions = positions,
            Offsets = Numbers(table => table.Offsets),
            Latitudes = Numbers(table => table.Latitudes),
            Longitudes = Numbers(table => table.Longitudes),
            X = Numbers(table => table.X),
            Y = Numbers(table => table.Y),
            Elevations = Numbers(table => table.Elevations),
            Marks = Column(table => table.Marks, _ => false),
            Fixes = Column(table => table.Fixes, table => table.Latitudes is not null),
            Blanks = Column(table => table.Blanks, _ => false),
        };
    }

    public bool HasAllElevations() => Elevations?.All(double.IsFinite) ?? false;

    public double[]? FullExtent() => Extent ?? (Positions is { Length: > 0 } ? [Positions.Min(), Positions.Max()] : null);

    public TraceTable Select(IReadOnlyList<int> rows) => new()
    {
        SourceIndexes = Pick(SourceIndexes, rows)!,
        Positions = Pick(Positions, rows),
        Extent = FullExtent(),
        Offsets = Pick(Offsets, rows),
        Latitudes = Pick(Latitudes, rows),
        Longitudes = Pick(Longitudes, rows),
        X = Pick(X, rows),
        Y = Pick(Y, rows),
        Elevations = Pick(Elevations, rows),
        Marks = Pick(Marks, rows),
        Fixes = Pick(Fixes, rows),
        Blanks = Pick(Blanks, rows),
    };

    private static T[]? Pick<T>(T[]? column, IReadOnlyList<int> rows) =>
        column is null ? null : [.. rows.Select(row => column[row])];
}
