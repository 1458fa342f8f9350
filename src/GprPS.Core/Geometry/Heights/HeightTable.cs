using GprPS.Core.Formats;
using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>A table of surveyed heights, for one line or, with a column Line, for several.</summary>
internal sealed class HeightTable
{
    // In m: above the highest mountain.
    private const double HighestGround = 9000;

    // A foot is 3.28 times shorter than a metre, so only one of the two can bring a table within this factor of a
    // line's length.
    private const double StationFit = 1.5;

    private readonly TextTable table;
    private readonly HeightColumns columns;
    private readonly double[][] places;
    private readonly double[] heights;
    private readonly (double Latitude, double Longitude)[]? degrees;
    private readonly LineRows lines;
    private readonly double? placeUnit, heightUnit;

    private HeightTable(string path, TextTable table)
    {
        (Path, this.table) = (path, table);
        lines = new LineRows(path, table, ("heights", "HeightsMissLine", NoticeKinds.UncertainHeights));
        columns = new HeightColumns(table, lines);
        bool areLengths = columns.Kind is not (HeightPlaces.TraceNumber or HeightPlaces.Degrees);
        placeUnit = areLengths ? table.LengthUnit(columns.Places[0]) ?? table.LengthUnit(columns.Places[^1]) : null;
        heightUnit = table.LengthUnit(columns.Height);
        Func<TableRow, double?> metres = table.Lengths(columns.Height);
        heights = table.Filled(columns.Height, row => RequireGround(row, metres(row)));
        places = columns.Kind switch
        {
            HeightPlaces.Degrees => [],
            HeightPlaces.TraceNumber =>
                [table.Filled(columns.Places[0], row => table.TraceNumber(row, columns.Places[0]))],
            _ => [.. columns.Places.Select(column => table.Filled(column, table.Lengths(column, assumed: placeUnit ?? 1)))],
        };
        degrees = ReadDegrees();
    }

    public string Path { get; }

    public static HeightTable Read(string path) =>
        TextTable.Read(path, HeightColumns.Names) is var table && table.Rows.Count >= 2
        ? new(path, table)
        : throw FormatFault.Invalid(
            table.Label, "It has fewer than two rows of heights.", "Give at least the heights of the two ends of the line.");

    /// <summary>The heights of one line, in order along it. Says what had to be assumed.</summary>
    public LineHeights For(Step step, GprProfile profile)
    {
        columns.Doubts.ForEach(doubt => step.Warn(NoticeKinds.UncertainHeights, doubt));
        if (columns.IsByOrder)
        {
            step.Note(
                $"The columns are taken as {(columns.Kind == HeightPlaces.Map ? "east, north" : "distance")} and "
                + $"height.");
        }

        int[] rows = lines.Of(step, profile);
        rows = places is [var along] ? [.. rows.OrderBy(row => along[row])] : rows;
        T[] Pick<T>(T[] column) => [.. rows.Select(row => column[row])];
        double[] distances = places switch
        {
            [var only] => Pick(only),
            [var east, var north] => Polyline.Distances([.. rows.Select(row => (east[row], north[row]))]),
            _ => Polyline.Distances(LineHeights.InMetres(Pick(degrees!), degrees![rows[0]])),
        };

        var (placeScale, heightScale) = UnnamedUnits(step, profile, distances[^1] - distances[0]);
        WarnOfRepeats(step, rows, distances);
        return new(
            Path,
            columns.Kind,
            [.. distances.Select(distance => distance * placeScale)],
            [.. rows.Select(row => heights[row] * heightScale)],
            degrees is null ? null : Pick(degrees));
    }

    private double? RequireGround(TableRow row, double? height)
    {
        // Where it has no height, survey software writes -999, -999.25, -999.9, -9999 and the like.
        // In cm or mm these are ordinary heights below the datum.
        bool isStandIn = heightUnit is null or > 0.1
            && Math.Ceiling(Math.Round((height ?? 0) / (heightUnit ?? 1), 6)) is -999 or -9999;
        return !isStandIn && !(Math.Abs(height ?? 0) > HighestGround) ? height : throw FormatFault.Invalid(
            table.Label,
            $"Line {row.LineNumber} has a height of {height} m.",
            "Remove the row if that stands for a missing value, or name the unit, as in Height (cm).");
    }

    private (double, double)[]? ReadDegrees()
    {
        if (columns.Degrees is not var (latitude, longitude))
        {
            return null;
        }

        try
        {
            return table.Degrees((latitude, longitude));
        }
        catch (GprException error) when (columns.Kind != HeightPlaces.Degrees)
        {
            // The heights do not depend on them.
            columns.Doubts.Add($"The table's latitudes and longitudes are not used. {error.Message}");
            return null;
        }
    }

    /// <summary>The factors for places and heights whose columns name no unit, and which were read as m.</summary>
    private (double Places, double Heights) UnnamedUnits(Step step, GprProfile profile, double span)
    {
        const string Cure = "Name the units, as in Station (ft) and Height (ft).";
        bool areHundreds = columns.Kind == HeightPlaces.Chainage && table.StationSize(columns.Places[0]) == 100;
        double scale = areHundreds && placeUnit is null ? StationUnit(step, profile, span) : 1;
        if (heightUnit is null && areHundreds
            && (placeUnit ?? scale) is (LengthUnits.Foot or LengthUnits.SurveyFoot) and var foot)
        {
            step.Warn(
                NoticeKinds.UncertainHeights,
                $"The stations are in feet, so the heights are assumed to be in feet too. {Cure}");
            return (scale, foot);
        }

        // Distances in km or cm go with heights in m; those in feet or inches seldom do. A title may say "Levels in cm".
        double? titleUnit = TableValues.UnitAmong(TableValues.Words(table.Title));
        if (heightUnit is null && (placeUnit is >= LengthUnits.Inch and < 1 || titleUnit < 1))
        {
            step.Warn(
                NoticeKinds.UncertainHeights,
                $"The heights are assumed to be in m, though the table names another unit elsewhere. {Cure}");
        }

        return (scale, 1);
    }

    // 1+00 is 100 feet in the United States, and 100 m in some other lands. The length of the line tells which.
    private double StationUnit(Step step, GprProfile profile, double span)
    {
        step.RequirePositions(profile);
        double[] ends = profile.Table.FullExtent()!;
        double ratio = span / (ends[1] - ends[0]);
        double unit = ratio is > 1 / StationFit and < StationFit ? 1
            : ratio * LengthUnits.Foot is > 1 / StationFit and < StationFit ? LengthUnits.Foot
            : throw step.Fail(
                "HeightsMissLine",
                GprErrorKind.InvalidData,
                $"The stations of {Path} span {span} feet or metres, and neither fits the line's {ends[1] - ends[0]} m.",
                "Check that the table belongs to this line, and name the unit, as in Station (ft) or Station (m).");

        string finding =
            $"The stations name no unit, and are taken as {(unit == 1 ? "metres" : "feet")}, which fits the line's length.";
        if (Math.Abs((ratio * unit) - 1) <= TraceHeights.LengthTolerance && unit == (heightUnit ?? 1))
        {
            step.Note(finding);
        }
        else
        {
            step.Warn(NoticeKinds.UncertainHeights, $"{finding} Station (ft) or Station (m) leaves no doubt.");
        }

        return unit;
    }

    // Two heights at one place are a kerb, or two lines in one table.
    private void WarnOfRepeats(Step step, int[] rows, double[] distances)
    {
        int[] repeats = [.. Enumerable.Range(1, rows.Length - 1)
            .Where(i => distances[i] == distances[i - 1] && heights[rows[i]] != heights[rows[i - 1]])];
        if (places.Length == 1 && repeats is [var first, ..])
        {
            var (upper, lower) = (table.Rows[rows[first - 1]].LineNumber, table.Rows[rows[first]].LineNumber);
            step.Warn(
                NoticeKinds.UncertainHeights,
                $"Lines {upper} and {lower} of the table give different heights for one place, which makes a step. "
                + $"If it holds several survey lines, name them in a column Line.");
        }
    }
}
