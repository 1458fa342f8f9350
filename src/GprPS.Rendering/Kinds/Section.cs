namespace GprPS.Rendering;

/// <summary>A profile's traces made ready for a plot: what is empty, the display gain, the clip and the colours.</summary>
internal sealed class Section
{
    // Once time zero is set, a figure shows this much of the record before it, for the onset of the direct wave.
    private const double ShareBeforeTimeZero = 0.03;

    private readonly Grid grid;
    private readonly DisplayGain? gain;
    private readonly double clip;
    private readonly int wiggleStride;

    /// <param name="profile">The traces.</param>
    /// <param name="columns">Where each trace stands, rising or falling.</param>
    /// <param name="options">Gain, clip and colours.</param>
    /// <param name="style">Colours or curves.</param>
    /// <param name="widths">How many sheets' widths the traces are spread over.</param>
    public Section(GprProfile profile, double[] columns, FigureOptions options, GprTraceStyle style, double widths = 1)
    {
        Sampling axis = profile.Axis;
        axis = options.End is { } end ? axis with { Count = Math.Min(axis.Count, axis.NearestIndex(end) + 2) } : axis;
        grid = new Grid(profile.Data, columns, axis.ToArray())
        {
            Stride = profile.SampleCount,
            Reach = ReachOf(profile, axis.Count),
        };
        string quantity = profile.Header.Quantity ?? "Amplitude";
        bool isAmplitude = profile.Header.Quantity is null, isCoherence = IsCoherence(profile);
        bool isSigned = isAmplitude || Array.Exists(profile.Data, value => value < 0);
        gain = options.DisplayGain && TakesGain(profile) ? DisplayGain.For(grid, isSigned) : null;
        clip = isCoherence ? 1 : Percentile.OfMagnitudes(grid, gain, options.ClipPercentile);

        Across = Extent.Of(columns);
        if (style == GprTraceStyle.Wiggle)
        {
            wiggleStride = WigglePainter.StrideFor(grid, (int)(widths * options.Width));
            Across = Across.Padded(wiggleStride / Math.Max(1.0, columns.Length - 1));
        }
        else
        {
            GprColorMap map = options.ColorMap
                ?? (isAmplitude ? GprColorMap.Gray : isSigned ? GprColorMap.Diverging : GprColorMap.Sequential);
            Scale = new ColorScale(
                gain is null ? quantity : quantity + " with display gain", map, new Extent(isSigned ? -clip : 0, clip));
        }

        Down = DownAxis(axis, profile.Domain, profile.Header.TimeZero is not null, options.Unit);
        string recordEnd = Down.Unit?.Print(profile.Axis.Last, LengthUnit.Centimetre)
            ?? InvariantText.Of($"{profile.Axis.Last:0} ns");
        Notes =
        [
            gain is null ? null : InvariantText.Of($"display gain up to {gain.Decibels:0} dB"),
            gain is null or { Offset: 0 } ? null : InvariantText.Of($"offset of {gain.Offset} taken off"),
            isCoherence || options.ClipPercentile >= 100 ? null : InvariantText.Of($"clipped at {options.ClipPercentile}%"),
            wiggleStride > 1 ? InvariantText.Of($"one trace in {wiggleStride} shown") : null,
            axis.Count < profile.SampleCount ? $"cut below the signal: the record goes on to {recordEnd}" : null,
        ];
    }

    public Extent Across { get; }

    public Axis Down { get; }

    /// <summary>Null for wiggles, which need no colour bar.</summary>
    public ColorScale? Scale { get; }

    /// <summary>What was done to the samples for display.</summary>
    public string?[] Notes { get; }

    public static bool TakesGain(GprProfile profile) => profile.Header.Quantity is null or "Envelope";

    /// <summary>Whether its scale is fixed, from 0 to 1.</summary>
    public static bool IsCoherence(GprProfile profile) =>
        profile.Header.Quantity?.StartsWith("Coherence", StringComparison.Ordinal) ?? false;

    public static Axis DownAxis(Extent extent, GprDomain domain, GprUnit unit) => domain switch
    {
        GprDomain.Depth => Axis.Down("Depth", extent, unit),
        GprDomain.Elevation => Axis.Along("Elevation", extent.Reversed, unit),
        _ => new Axis("Two-way time (ns)", extent),
    };

    public static Axis DownAxis(Sampling axis, GprDomain domain, bool hasTimeZero, GprUnit unit = default)
    {
        bool isCut = domain == GprDomain.Time && hasTimeZero && axis.Last > 0;
        Extent extent = Extent.Of([isCut ? Math.Max(axis.Start, -ShareBeforeTimeZero * axis.Last) : axis.Start, axis.Last]);
        return DownAxis(extent, domain, unit);
    }

    /// <summary>
    /// Paints another profile on the same time axis with this one's gain and clip, so that the two compare.
    /// </summary>
    public void Paint(Plot plot, GprProfile other, double[] columns) =>
        plot.Picture(new Grid(other.Data, columns, grid.Rows), Scale!, gain);

    public void Paint(Plot plot)
    {
        if (Scale is null)
        {
            WigglePainter.Paint(plot, grid, gain, clip, wiggleStride, Across);
        }
        else
        {
            plot.Picture(grid, Scale, gain);
        }
    }

    // Depth conversion leaves exact zeros below the end of the record, and above the ground.
    private static (int First, int End)[]? ReachOf(GprProfile profile, int rows)
    {
        if (profile.Domain == GprDomain.Time)
        {
            return null;
        }

        var reach = new (int, int)[profile.TraceCount];
        for (int trace = 0; trace < reach.Length; trace++)
        {
            ReadOnlySpan<float> samples = profile.Data.AsSpan(trace * profile.SampleCount, rows);
            int first = 0, end = samples.Length;
            while (end > 0 && samples[end - 1] == 0)
            {
                end--;
            }

            while (profile.Domain == GprDomain.Elevation && first < end && samples[first] == 0)
            {
                first++;
            }

            reach[trace] = (first, end);
        }

        return reach;
    }
}
