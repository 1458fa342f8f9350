using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>Takes the lines of a grid one at a time, and cuts plan views through them all.</summary>
internal sealed class DepthSlicer(SliceOptions options, StepContext context, int mostDefaultSlices = 100)
{
    private const string Command = "Get-GprDepthSlice";
    private const double MostDefaultCells = 500_000;
    private const double MostValues = 200_000_000;

    private readonly List<SlicedLine> lines = [];
    private readonly Dictionary<(string Line, string? Folder), int> swathRows = [];
    private readonly Step step = context.Begin(Command, "Slices");
    private (GprDomain Domain, int Channel, Provenance Provenance) first;
    private double thickness;
    private double wavelength;
    private int rowCount;

    /// <summary>Where the lines lie; known once <see cref="Finish"/> has run.</summary>
    public PlanLayout? Layout { get; private set; }

    /// <summary>The lines in the slices. Once <see cref="Finish"/> has run, one for each track of the layout.</summary>
    public IReadOnlyList<SlicedLine> Lines => lines;

    /// <summary>
    /// Keeps the place of a line that is missing, so that those after it neither move up nor change direction.
    /// </summary>
    public void Skip() => rowCount++;

    public void Add(GprProfile profile)
    {
        // Channels that lie over one another, such as two frequencies, would blur into one picture.
        if (lines.Count > 0 && !profile.Header.IsSideBySide && profile.Channel != first.Channel)
        {
            step.Warn(
                NoticeKinds.LeftOut,
                $"{profile.Subject} is left out: it is channel {profile.Channel}, and the slices are of channel "
                + $"{first.Channel}.");
            return;
        }

        // Counted first, so that a line that is refused leaves a gap.
        int row = RowOf(profile);
        Step own = context.Begin(Command, profile);
        if (options.LineSpacing is not null || !PlanLayout.HasGps(profile.Table))
        {
            own.RequirePositions(profile);
        }

        if (lines.Count == 0)
        {
            Start(profile);
        }

        if (profile.Domain != first.Domain)
        {
            throw own.Fail(
                "MixedDomains",
                GprErrorKind.InvalidData,
                $"It is in {profile.Domain}, and the first line in {first.Domain}.",
                "Convert all lines with ConvertTo-GprDepth, or none.");
        }

        if (thickness < Math.Abs(profile.SampleInterval) * (1 - 1e-6))
        {
            throw own.Fail(
                "SliceTooThin",
                GprErrorKind.InvalidArgument,
                $"A thickness of {thickness} is less than one sample, {Math.Abs(profile.SampleInterval)}.",
                "Give a larger -Thickness: in ns for lines in time, in m for lines in depth.");
        }

        lines.Add(new SlicedLine(profile, row, thickness, context));
    }

    /// <summary>The slices, from the top down.</summary>
    public IReadOnlyList<GprDepthSlice> Finish()
    {
        if (lines.Count == 0)
        {
            return [];
        }

        Layout = new LinePlacer(lines, options, wavelength, step).Place();
        int top = lines.Min(line => line.FirstSlice), count = lines.Max(line => line.FirstSlice + line.SliceCount) - top;
        if (count <= 0)
        {
            throw step.Fail(
                "NothingToSlice",
                GprErrorKind.InvalidData,
                "The lines end before time zero.",
                "Check Set-GprTimeZero and Select-GprWindow.");
        }

        PlanGrid grid = MakeGrid(Layout, count);
        float[][] values = new float[count][];
        context.For(count, 1, (slice, _) => values[slice] = grid.Fill(lines, top + slice));
        step.With("Thickness", thickness).With("CellSize", grid.X.Interval);
        var set = new SliceSet(first.Domain, grid.X, grid.Y, Layout.Origin, ScaleOf(values), step.Record(first.Provenance))
        {
            IsInSitePlane = Layout.IsInSitePlane,
        };
        double down = first.Domain == GprDomain.Elevation ? -thickness : thickness;
        return [.. values.Select(
            (cells, slice) => new GprDepthSlice(
                set, slice, Math.Round((top + slice) * down, 9), Math.Round((top + slice + 1) * down, 9), cells))];
    }

    // Targets fill few cells, so the scale must reach far into the tail.
    private static double ScaleOf(float[][] slices)
    {
        int stride = (int)((long)slices.Length * slices[0].Length / 100_000) | 1;
        double[] sample = [.. slices.SelectMany(cells => cells.Where((value, cell) => cell % stride == 0 && value > 0))
            .Select(value => (double)value)];
        return sample.Length == 0 ? 1 : Quantile.Of(sample, 0.998);
    }

    /// <summary>The next of 1, 2, 2.5 and 5 times a power of ten.</summary>
    public static double RoundUp(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        double leading = value / power * (1 - 1e-9);
        return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 2.5 ? 2.5 : leading <= 5 ? 5 : 10);
    }

    private int RowOf(GprProfile profile)
    {
        if (profile.Header.ArrayOffset is null)
        {
            return rowCount++;
        }

        var swath = (profile.Line, Path.GetDirectoryName(profile.SourcePath));
        return swathRows.TryGetValue(swath, out int row) ? row : swathRows[swath] = rowCount++;
    }

    private void Start(GprProfile profile)
    {
        first = (profile.Domain, profile.Header.IsSideBySide ? 1 : profile.Channel, profile.Provenance);
        double interval = Math.Abs(profile.SampleInterval);
        bool isTime = profile.Domain == GprDomain.Time;

        // Without a frequency a depth section is taken to have 16 samples in a period, as most records do.
        double period = isTime || profile.AntennaMHz is not null
            ? Physics.Period(step.Frequency(profile))
            : 32 * interval / Physics.UsualVelocity;
        wavelength = Physics.UsualVelocity * period;

        // An echo's envelope is about a period long, so slices of half that lose nothing.
        double resolved = isTime ? period / 2 : wavelength / 4;
        thickness = options.Thickness
            ?? RoundUp(Math.Max(resolved, interval * Math.Max(2, (double)profile.SampleCount / mostDefaultSlices)));
    }

    private PlanGrid MakeGrid(PlanLayout layout, int sliceCount)
    {
        var (left, right) = Extent(track => track.X);
        var (bottom, top) = Extent(track => track.Y);
        double margin = layout.LineSpacing / 2, sideMargin = layout.IsInRows ? 0 : margin;
        double width = right - left + (2 * sideMargin), height = top - bottom + (2 * margin);
        double traceStep = Quantile.Median(layout.Tracks.Select(UsualStep));
        double finest = Math.Max(Math.Sqrt(width * height / MostDefaultCells), Math.Max(width, height) / 4000);
        double cell = options.CellSize ?? Math.Max(
            Math.Max(Math.Min(traceStep, layout.LineSpacing), layout.LineSpacing / 10),
            Math.Max(finest, wavelength / 20));
        if (layout.IsInSitePlane)
        {
            // A margin of whole cells puts the traces of a regular grid in the middles of cells, not on their edges.
            margin = sideMargin = cell * Math.Floor((margin / cell) + 1e-6);
            (width, height) = (right - left + (2 * margin), top - bottom + (2 * margin));
        }

        double columns = Math.Round(width / cell) + 1, rows = Math.Round(height / cell) + 1;
        if (columns * rows * Math.Max(sliceCount, 20) > MostValues)
        {
            throw step.Fail(
                "TooManyCells",
                GprErrorKind.LimitsExceeded,
                $"{sliceCount} slices of {columns:N0} by {rows:N0} cells are above the limit.",
                "Give a larger -CellSize or -Thickness.");
        }

        return new PlanGrid(
            layout, new(left - sideMargin, cell, (int)columns), new(bottom - margin, cell, (int)rows), traceStep,
            context);

        (double Least, double Most) Extent(Func<PlanTrack, double[]> axis) =>
            (layout.Tracks.Min(track => track.Placed.Min(trace => axis(track)[trace])),
                layout.Tracks.Max(track => track.Placed.Max(trace => axis(track)[trace])));

        static double UsualStep(PlanTrack track) =>
            Quantile.Of(
                Enumerable.Range(1, track.X.Length - 1).Select(trace => track.Distance(trace - 1, trace))
                    .Where(length => length > 0).DefaultIfEmpty(0),
                0.75);
    }
}
