using GprPS.Core.Formats;

namespace GprPS.Core.Geometry;

/// <summary>How a table says where its heights lie.</summary>
internal enum HeightPlaces
{
    /// <summary>The line's own positions.</summary>
    Distance,

    /// <summary>Distances along a road, which may start anywhere.</summary>
    Chainage,
    Map,
    TraceNumber,
    Degrees,
}

/// <summary>Finds the columns of a table of heights: by their names, by a word in them, or by their order.</summary>
internal sealed class HeightColumns
{
    private static readonly string[] East = ColumnNames.East, North = ColumnNames.North;
    private static readonly string[] Chainage = ["Chainage", "Station", "Stationing", "Sta"];
    private static readonly string[] Labels = ["Point", "Pt", "No", "Nr", "Number", "Id", "Index", "Line", "Trace", "Scan"];

    private readonly TextTable table;
    private readonly LineRows lines;

    public HeightColumns(TextTable table, LineRows lines)
    {
        (this.table, this.lines) = (table, lines);
        int[] numeric = [.. Enumerable.Range(0, table.ColumnCount).Where(HoldsNumbers)];
        int? height = table.FindColumn(ColumnNames.Height);
        Degrees = (ByWord(ColumnNames.Latitude), ByWord(ColumnNames.Longitude)) is ({ } north, { } east) && north != east
            ? (north, east)
            : null;
        var named = PlacesBy(table.FindColumn, numeric)
            ?? PlacesBy(names => ByWord(names) is var found && found != height ? found : null, numeric);
        (Kind, Places) = named ?? PlacesByOrder(numeric, height);
        IsByOrder = named is null;

        int[] coordinates = Degrees is var (latitude, longitude) ? [latitude, longitude] : [];
        int[] others = [.. numeric.Except(Places).Except(coordinates).Where(other => !HasWord(other, Labels))];
        int? worded = height ?? (ByWord(ColumnNames.Height) is { } column && !Places.Contains(column) ? column : null);
        Height = worded ?? (others is [var only] ? only : throw Unclear());
        int[] rivals = [.. others.Where(other => other != Height && (height is null || HasWord(other, ColumnNames.Height)))];
        if (table.Headers.Count > 0 && (worded is null || rivals.Length > 0))
        {
            string passed = string.Concat(rivals.Take(1).Select(rival => $", and not {table.Describe(rival)}"));
            Doubts.Add($"The column {table.Describe(Height)} is assumed to hold the heights{passed}. "
                + "One column named Height leaves no doubt.");
        }

        // A name with a unit, such as AlongMm, is at least a length; Point or Mark may be a count.
        if (IsByOrder && table.Headers.Count > 0 && Places.Any(place => table.LengthUnit(place) is null))
        {
            string names = string.Join(" and ", Places.Select(table.Describe));
            Doubts.Add($"The places of the heights are assumed to be {names}, in m. "
                + "The names Distance, Trace, East and North, or Latitude and Longitude leave no doubt.");
        }
    }

    public static string[] Names { get; } =
    [
        .. ColumnNames.Distance, .. ColumnNames.Trace, .. East, .. North, .. ColumnNames.Latitude,
        .. ColumnNames.Longitude, .. ColumnNames.Height,
    ];

    public HeightPlaces Kind { get; }

    /// <summary>One column, or two of coordinates.</summary>
    public int[] Places { get; }

    public int Height { get; }

    /// <summary>They may also stand beside another kind of place.</summary>
    public (int Latitude, int Longitude)? Degrees { get; }

    public bool IsByOrder { get; }

    /// <summary>What had to be assumed, as warnings.</summary>
    public List<string> Doubts { get; } = [];

    private (HeightPlaces, int[])? PlacesBy(Func<string[], int?> find, int[] numeric)
    {
        var (distance, trace, east, north) = (find(ColumnNames.Distance), find(ColumnNames.Trace), find(East), find(North));
        (HeightPlaces, int[])? other =
            (east, north) is ({ } x, { } y) && table.ColumnCount > 2 && HoldsNumbers(x) ? (HeightPlaces.Map, [x, y])
            : trace is { } number ? (HeightPlaces.TraceNumber, [number])
            : Degrees is var (latitude, longitude) ? (HeightPlaces.Degrees, [latitude, longitude])
            : east is { } along && numeric.Length <= 2 && along == table.FindColumn("X") ? (HeightPlaces.Distance, [along])
            : null;
        if (distance is not { } column)
        {
            return other;
        }

        // Only a bare number under Station may be that of a surveyed point.
        if (other is not var (kind, places) || !HasWord(column, Chainage) || HasWord(column, [nameof(Chainage)])
            || table.StationSize(column) is not null || table.LengthUnit(column) is not null)
        {
            return Along(column);
        }

        if (NamesPoints(column))
        {
            return other;
        }

        if (StationCheck.Mismatch(table, lines, column, kind == HeightPlaces.Map ? places : null, Degrees) is not { } finding)
        {
            return Along(column);
        }

        Doubts.Add($"{finding} The heights are placed by {string.Join(" and ", places.Select(table.Describe))}. "
            + $"If {table.Describe(column)} holds distances along the line, name it Distance; if point numbers, Point.");
        return other;
    }

    private (HeightPlaces, int[]) PlacesByOrder(int[] numeric, int? height)
    {
        int[] columns = table.ColumnCount is 2 or 3 && height is null && numeric.Length < 2
            ? [.. Enumerable.Range(0, table.ColumnCount)]
            : numeric;
        bool hasHalfOfDegrees = (ByWord(ColumnNames.Latitude) ?? ByWord(ColumnNames.Longitude)) is not null;
        bool isHeightLast = height is null || height == columns.LastOrDefault();
        return columns.Length is not (2 or 3) || hasHalfOfDegrees || !isHeightLast ? throw Unclear()
            : columns.Length == 2 ? Along(columns[0])
            : (HeightPlaces.Map, [columns[0], columns[1]]);
    }

    private (HeightPlaces, int[]) Along(int column) =>
        HasWord(column, Chainage) || table.StationSize(column) is not null
            ? (HeightPlaces.Chainage, [column])
            : (HeightPlaces.Distance, [column]);

    // Surveyors also call each levelled point a station: A, B, C or 1, 2, 3.
    private bool NamesPoints(int column) =>
        table.Rows.Select((row, i) => NumberText.Parse(row.Cell(column)) - i).Distinct().Count() == 1;

    private bool HoldsNumbers(int column) => table.Rows.Any(row => TableNumbers.LooksNumeric(row.Cell(column)));

    private int? ByWord(string[] names) => table.FindColumn(names)
        ?? (Enumerable.Range(0, table.Headers.Count).Where(column => HasWord(column, names)).ToArray() is [var only]
            ? only
            : null);

    // A single letter is no word.
    private bool HasWord(int column, string[] names) =>
        TableValues.Words(table.Describe(column))
            .Intersect(names.Where(name => name.Length > 1), StringComparer.OrdinalIgnoreCase).Any();

    private GprException Unclear() => FormatFault.Invalid(
        table.Label,
        "Its columns do not say where the heights are.",
        "Name them Distance and Height. "
        + "In place of Distance it may have Chainage, Station, Trace, East and North, or Latitude and Longitude.");
}
