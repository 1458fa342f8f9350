using GprPS.Core.Formats;

namespace GprPS.Core.Velocity;

/// <summary>
/// Velocity models as a plain table, one knot a row. Only the Velocity column is required, so people can type their
/// own.
/// </summary>
internal static class VelocityCsv
{
    private const int Version = 1;
    private const int Decimals = 9;

    // Sorting the rows would mix two columns at one position, so the first of them is written this much earlier, in m.
    private const double JumpWidth = 1e-6;

    private static readonly string[] PositionNames = ["Position", .. ColumnNames.Distance];

    public static void Write(Stream stream, GprVelocityModel model)
    {
        using var csv = new CsvTableWriter(stream);
        csv.WriteRow(
            "Line", "Kind", "Position", model.Domain.ToString(), "Velocity", "Confidence", "WaveletDelay", "Version",
            "SurfaceTime");
        double[] positions = model.PositionKnots, levels = model.TimeKnots;
        string kind = model.Kind.ToString();
        for (int i = 0; i < positions.Length; i++)
        {
            double position = positions[i] - (i + 1 < positions.Length && positions[i + 1] == positions[i] ? JumpWidth : 0);
            for (int j = 0, at = i * levels.Length; j < levels.Length; j++, at++)
            {
                csv.WriteRow(
                    model.Line, kind, Round(position), Round(levels[j]), Round(model.Values[at]),
                    Round(model.Confidences[at]), Round(model.WaveletDelay), Version, Round(model.SurfaceTime));
            }
        }
    }

    /// <summary>One model for each line that the file names.</summary>
    public static IReadOnlyList<GprVelocityModel> Read(string path, StepContext context)
    {
        var table = TextTable.Read(path, ["Line", "Kind", .. PositionNames, .. ColumnNames.Time, "Depth",
            "Velocity", "Confidence", "WaveletDelay", "Version", "SurfaceTime"]);
        var columns = new Columns(path, table);
        Row[] rows = [.. table.Rows.Select(columns.Read)];
        if (rows.Length == 0)
        {
            throw FormatFault.Invalid(path, "It has no rows of velocities.", "Add a row for each position and time.");
        }

        string? overlooked = columns.Overlooked();

        var lines = rows.GroupBy(row => row.Pick.Line is { } name ? TypedNames.Key(name) : null).ToArray();
        return [.. lines.Select(line =>
        {
            Step step = context.Begin("Import-GprVelocity", path).With("LiteralPath", path);
            if (line.Key is null && lines.Length > 1)
            {
                step.Warn(
                    NoticeKinds.Adapted,
                    $"The rows without a Line, from line {line.First().Number} on, make a model of their own, for "
                    + $"lines that the file does not name.");
            }

            if (overlooked is not null)
            {
                step.Warn(
                    NoticeKinds.UncertainVelocity,
                    $"The column {overlooked} is not used. If it says where the velocities apply, name it Line, "
                    + $"Position, Time or Depth.");
            }

            string? name = line.GroupBy(row => row.Pick.Line?.Replace('\u00A0', ' '))
                .OrderByDescending(spelling => spelling.Count()).First().Key;
            return ToModel(step, path, name, [.. line], columns.Domain);
        })];
    }

    private static double? Round(double? value) => value is { } known ? Math.Round(known, Decimals) + 0.0 : null;

    private static GprVelocityModel ToModel(Step step, string path, string? line, Row[] rows, GprDomain domain)
    {
        VelocityPick first = rows[0].Pick;
        if (rows.FirstOrDefault(row => row.Pick.Position is null != first.Position is null
            || row.Pick.Time is null != first.Time is null) is { } odd)
        {
            throw FormatFault.Invalid(
                path,
                $"Lines {rows[0].Number} and {odd.Number} differ in which of Position and {domain} they give.",
                "Fill each of those columns in every row or in none.");
        }

        GprVelocityKind kind = KindOf(step, path, rows, domain);
        double[] delays = [.. rows.Select(row => row.WaveletDelay).OfType<double>().Distinct()];
        if (delays.Length > 1)
        {
            throw FormatFault.Invalid(
                path,
                $"The rows of one line give the wavelet delays {delays[0]} and {delays[1]}.",
                "Give the same in each.");
        }

        double[] surfaces = [.. rows.Select(row => row.SurfaceTime).OfType<double>().Distinct()];
        if (surfaces.Length > 1)
        {
            throw FormatFault.Invalid(
                path,
                $"The rows of one line give the surface times {surfaces[0]} and {surfaces[1]}.",
                "Give the same in each.");
        }

        // Without times, a repeated position is a jump along the line; with them, a repeated time is a jump down it.
        var ordered = rows.OrderBy(row => row.Pick.Position).ThenBy(row => row.Pick.Time).ToArray();
        foreach (var place in ordered.GroupBy(row => (row.Pick.Position, row.Pick.Time)))
        {
            if (place.Select(row => row.Pick.Velocity).Distinct().Count() > (place.Key is (null, null) ? 1 : 2))
            {
                throw FormatFault.Invalid(
                    path,
                    $"Lines {string.Join(", ", place.Take(5).Select(row => row.Number))} give different velocities "
                    + $"for one place.",
                    $"Give each row its own Position or {domain}; two rows at one make a jump.");
            }
        }

        VelocityPick[][] groups = first.Time is null
            ? [.. ordered.Select(row => new[] { row.Pick })]
            : [.. ordered.GroupBy(row => row.Pick.Position, row => row.Pick).Select(group => group.ToArray())];
        VelocityColumn[] columns = [.. groups.Select(group => new VelocityColumn(
            [.. group.Select(pick => pick.Time ?? 0)],
            [.. group.Select(pick => pick.Velocity)],
            [.. group.Select(pick => pick.Confidence)]))];
        double[] positions = [.. groups.Select(group => group[0].Position ?? 0)];
        columns = PickTrend.Share(step, kind, positions, columns);
        return VelocityGrid.Assemble(
            line, kind, positions, columns, step.Record(Provenance.Empty), delays.Length == 0 ? null : delays[0],
            domain).WithSurface(surfaces.Length == 0 || domain != GprDomain.Time ? null : surfaces[0]);
    }

    private static GprVelocityKind KindOf(Step step, string path, Row[] rows, GprDomain domain)
    {
        GprVelocityKind[] kinds = [.. rows.Select(row => row.Kind).OfType<GprVelocityKind>().Distinct()];
        if (kinds.Length > 1 || (kinds is [GprVelocityKind.Rms] && domain == GprDomain.Depth))
        {
            throw FormatFault.Invalid(
                path,
                kinds.Length > 1
                    ? "The rows of one line mix Rms and Interval velocities."
                    : "It gives Rms velocities against depth.",
                "Give one Kind for each line; against depth it is Interval.");
        }

        bool arePicks = domain == GprDomain.Time && rows.Any(row => row.Pick.Time != rows[0].Pick.Time);
        if (kinds.Length == 0 && arePicks)
        {
            step.Warn(
                NoticeKinds.UncertainVelocity,
                "The table gives no Kind, so its values are read as RMS velocities. "
                + "Add a column Kind with Rms or Interval.");
        }

        return kinds.Length == 1 ? kinds[0] : arePicks ? GprVelocityKind.Rms : GprVelocityKind.Interval;
    }

    /// <summary>The pick's time is a depth in a table of depths.</summary>
    private sealed record Row(
        int Number, VelocityPick Pick, GprVelocityKind? Kind, double? WaveletDelay, double? SurfaceTime);

    private sealed class Columns
    {
        private readonly string path;
        private readonly TextTable table;
        private readonly int velocity;
        private readonly int? line, kind, position, level, confidence, delay, version, surface;
        private readonly double velocityScale, delayScale, surfaceScale;
        private readonly Func<TableRow, double?>? positions, levels;

        public Columns(string path, TextTable table)
        {
            this.path = path;
            this.table = table;
            velocity = table.RequireColumn("Velocity");
            (line, kind, position) = (table.FindColumn("Line"), table.FindColumn("Kind"), table.FindColumn(PositionNames));
            (confidence, delay, version) =
                (table.FindColumn("Confidence"), table.FindColumn("WaveletDelay"), table.FindColumn("Version"));
            level = table.FindColumn([.. ColumnNames.Time, "Depth"]);
            Domain = level == table.FindColumn(ColumnNames.Time) ? GprDomain.Time : GprDomain.Depth;
            positions = position is { } along ? table.Lengths(along) : null;
            levels = level is not { } down ? null : Domain == GprDomain.Time ? table.Times(down) : table.Lengths(down);
            delayScale = (delay is { } late ? table.TimeUnit(late) : null) ?? 1;
            surface = table.FindColumn("SurfaceTime");
            surfaceScale = (surface is { } start ? table.TimeUnit(start) : null) ?? 1;
            velocityScale = table.Unit(velocity) is { } unit and not "-"
                ? TableValues.MetresPerNanosecond(unit) ?? throw FormatFault.Invalid(
                    path, $"The unit of {table.Headers[velocity]} is not known.", "Give the values in m/ns.")
                : 1;
        }

        public GprDomain Domain { get; }

        /// <summary>An unknown column that may hold the line, position or time that the table lacks.</summary>
        public string? Overlooked()
        {
            int?[] used =
                [velocity, line, kind, position, level, confidence, delay, version, surface, table.FindColumn("Depth")];
            bool lacksPlace = position is null || level is null;
            bool repeatsPlace = line is null
                && table.Rows.GroupBy(row => (row.Cell(position ?? int.MaxValue), row.Cell(level ?? int.MaxValue)))
                    .Count() < table.Rows.Count;
            return Enumerable.Range(0, table.ColumnCount)
                .Where(column => !used.Contains(column)
                    && table.Rows.Any(row => row.Cell(column) != table.Rows[0].Cell(column)))
                .Where(column => repeatsPlace
                    || (lacksPlace && table.Rows.All(row => TableNumbers.LooksNumeric(row.Cell(column)))))
                .Select(column => table.Headers[column]).FirstOrDefault();
        }

        public Row Read(TableRow row)
        {
            double? Number(int? column) => column is { } index ? table.OptionalNumber(row, index) : null;
            string? Text(int? column) => column is { } index && table.Text(row, index) is { Length: > 0 } text ? text : null;
            if (Number(version) > Version)
            {
                throw FormatFault.Unsupported(
                    path,
                    $"It is of version {Number(version)}, and this GprPS reads version {Version}.",
                    "Update GprPS.");
            }

            double value = VelocityLimits.Require(
                table.Number(row, velocity) * velocityScale,
                InvariantText.Of($"{path}, line {row.LineNumber}"),
                VelocityLimits.FastestMeasured);
            double trust = Number(confidence) ?? 1;
            if (trust is < 0 or > 1)
            {
                throw FormatFault.Invalid(
                    path,
                    $"Line {row.LineNumber} has a Confidence of {trust}.",
                    "Give a fraction from 0 to 1, or leave it empty.");
            }

            if (Text(line)?.Contains('\uFFFD') == true)
            {
                throw FormatFault.Invalid(
                    path,
                    $"Line {row.LineNumber} has a damaged character in the name {Text(line)}.",
                    "Type the name again, and save the table as UTF-8.");
            }

            GprVelocityKind? named = Text(kind)?.ToUpperInvariant().Replace('\u0130', 'I').Replace('\u0131', 'I') switch
            {
                null => null,
                "RMS" => GprVelocityKind.Rms,
                "INTERVAL" => GprVelocityKind.Interval,
                _ => throw FormatFault.Invalid(
                    path, $"Line {row.LineNumber} has the Kind '{Text(kind)}'.", "Write Rms or Interval."),
            };
            var pick = new VelocityPick(positions?.Invoke(row), levels?.Invoke(row), value, trust, Text(line));
            return new(row.LineNumber, pick, named, Number(delay) * delayScale, Number(surface) * surfaceScale);
        }
    }
}
