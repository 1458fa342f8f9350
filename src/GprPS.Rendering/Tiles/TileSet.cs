namespace GprPS.Rendering;

/// <summary>
/// A radargram as grey pictures for a viewer, with the gain of its figure. Level 0 has a pixel for each trace. Each
/// further level is narrower, until one tile holds the whole line.
/// </summary>
internal sealed class TileSet
{
    /// <summary>In pixels. Few wide tiles make few files, and browsers still decode one in a moment.</summary>
    public const int TileWidth = 4096;

    /// <summary>
    /// The tiles span this many times the figure's amplitudes, so that a viewer can lower the contrast.
    /// </summary>
    public const double Headroom = 2;

    // From level to level. All the narrower ones together add a seventh to the first.
    private const int Narrowing = 8;

    // Most records are sampled far more finely than their echoes need, and every row costs time and disk.
    private const double RowsPerPeriod = 10;
    private const int FewestRows = 192, MostRows = 2048;

    // The period of the echoes is measured on about this many traces.
    private const int MeasuredTraces = 16;

    private readonly Picture figure, whole;
    private readonly DisplayGain? gain;

    /// <param name="profile">The line.</param>
    /// <param name="options">Those of its figure.</param>
    public TileSet(GprProfile profile, FigureOptions options)
    {
        Picture Draw(FigureOptions how) =>
            Figures.Draw(profile, how with { Bare = true, Overlays = [], ColorMap = GprColorMap.Gray })
                .Shapes.OfType<Picture>().First();
        figure = Draw(options);
        whole = options.End is null ? figure : Draw(options with { End = null, DisplayGain = false });
        gain = figure.Gain?.ExtendedTo(profile.SampleCount);
        double[] columns = Columns;
        IsByTrace = RadargramFigure.PositionsOf(profile, options) is null;
        TraceStep = IsByTrace || columns.Length == 1 ? 1
            : profile.EvenSpacing() is null ? null
            : (columns[^1] - columns[0]) / (columns.Length - 1);

        // Uneven traces get two pixels each, so that close ones stay apart.
        int width = TraceStep is null ? 2 * columns.Length : columns.Length;
        var (low, high) = (Math.Min(columns[0], columns[^1]), Math.Max(columns[0], columns[^1]));
        double half = (width > 1 ? (high - low) / (width - 1) : 1) / 2;
        Across = new(low - half, high + half);
        Down = whole.Down;
        double samples = Math.Round(Down.Length / Math.Abs(profile.Axis.Interval)) + 1;
        double needed = Math.Clamp(samples * RowsPerPeriod * CyclesPerSample(profile), FewestRows, MostRows);
        Rows = (int)Math.Max(2, Math.Min(samples, needed));
        Widths = [width];
        while (Widths[^1] > TileWidth)
        {
            Widths.Add((Widths[^1] + Narrowing - 1) / Narrowing);
        }
    }

    /// <summary>Where each trace stands: at its position, or where that cannot place it, at its number.</summary>
    public double[] Columns => whole.Grid.Columns;

    public bool IsByTrace { get; }

    /// <summary>From trace to trace; null if that varies.</summary>
    public double? TraceStep { get; }

    /// <summary>From the left edge of the first tile to the right edge of the last.</summary>
    public Extent Across { get; }

    /// <summary>The whole record.</summary>
    public Extent Down { get; }

    /// <summary>What the figure shows of that.</summary>
    public Extent Signal => figure.Down;

    public int Rows { get; }

    /// <summary>Of each level, in pixels.</summary>
    public List<int> Widths { get; }

    /// <summary>The brightness of a zero, from 0 to 1.</summary>
    public double Zero => figure.Scale.Values.ShareOf(0) * Palette.Top / byte.MaxValue;

    public bool HasGain => gain is not null;

    public int CountAt(int level) => (Widths[level] + TileWidth - 1) / TileWidth;

    /// <summary>Writes a tile as JPEG.</summary>
    public void Write(Stream output, int level, int tile)
    {
        int first = tile * TileWidth, width = Math.Min(TileWidth, Widths[level] - first);
        double EdgeOf(int pixel) => Across.At((double)pixel / Widths[level]);
        var sheet = new Sheet(width, Rows);
        Extent values = figure.Scale.Values;
        sheet.Shapes.Add(new Picture(
            sheet.Area,
            Between(EdgeOf(first - 1), EdgeOf(first + width + 1)),
            new(EdgeOf(first), EdgeOf(first + width)),
            Down,
            new("", GprColorMap.Gray, new(Headroom * values.From, Headroom * values.To)))
        {
            Gain = gain,
        });
        SheetWriter.Write(sheet, output, GprImageFormat.Jpeg);
    }

    // The second difference of a sine is its first times 2 pi f. This leans to the highest frequencies, as it should.
    private static double CyclesPerSample(GprProfile profile)
    {
        double slopes = 0, bends = 0;
        foreach (int index in profile.SpreadTraces(MeasuredTraces))
        {
            ReadOnlySpan<float> trace = profile.Trace(index);
            for (int k = 2; k < trace.Length; k++)
            {
                double slope = (double)trace[k] - trace[k - 1], bend = slope - trace[k - 1] + trace[k - 2];
                (slopes, bends) = (slopes + (slope * slope), bends + (bend * bend));
            }
        }

        return slopes > 0 ? Math.Sqrt(bends / slopes) / (2 * Math.PI) : 0;
    }

    // With a trace beyond each end. Handing every tile the whole line would take time by the square of its length.
    private Grid Between(double from, double to)
    {
        double[] columns = Columns;
        var order = Comparer<double>.Create((a, b) => columns[0] <= columns[^1] ? a.CompareTo(b) : b.CompareTo(a));
        int IndexOf(double place) => Array.BinarySearch(columns, place, order) is var at && at < 0 ? ~at : at;
        var (one, other) = (IndexOf(from), IndexOf(to));
        return whole.Grid.Part(
            Math.Max(0, Math.Min(one, other) - 1), Math.Min(columns.Length, Math.Max(one, other) + 1));
    }
}
