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
    public Section(GprProfile profile, double[] columns, FigureOptions options, GprTraceStyle style)
    {
        grid = new Grid(profile.Data, columns, profile.Axis.ToArray()) { Reach = ReachOf(profile) };
        string quantity = profile.Header.Quantity ?? "Amplitude";
        bool isAmplitude = profile.Header.Quantity is null,
            isCoherence = quantity.StartsWith("Coherence", StringComparison.Ordinal);
        bool isSigned = isAmplitude || Array.Exists(profile.Data, value => value < 0);
        gain = options.DisplayGain && (isAmplitude || quantity == "Envelope") ? DisplayGain.For(grid, isSigned) : null;
        clip = isCoherence ? 1 : Percentile.OfMagnitudes(grid, gain, options.ClipPercentile);

        Across = Extent.Of(columns);
        if (style == GprTraceStyle.Wiggle)
        {
            wiggleStride = WigglePainter.StrideFor(grid, options.Width);
            Across = Across.Padded(wiggleStride / Math.Max(1.0, columns.Length - 1));
        }
        else
        {
            GprColorMap map = options.ColorMap
                ?? (isAmplitude ? GprColorMap.Gray : isSigned ? GprColorMap.Diverging : GprColorMap.Sequential);
            Scale = new ColorScale(
                gain is null ? quantity : quantity + " with display gain", map, new Extent(isSigned ? -clip : 0, clip));
        }

        Down = DownAxis(profile.Axis, profile.Domain, profile.Header.TimeZero is not null);
        Notes =
        [
            gain is null ? null : InvariantText.Of($"display gain up to {gain.Decibels:0} dB"),
            gain is null or { Offset: 0 } ? null : InvariantText.Of($"offset of {gain.Offset} taken off"),
            isCoherence || options.ClipPercentile >= 100 ? null : InvariantText.Of($"clipped at {options.ClipPercentile}%"),
            wiggleStride > 1 ? InvariantText.Of($"one trace in {wiggleStride} shown") : null,
        ];
    }

    public Extent Across { get; }

    public Axis Down { get; }

    /// <summary>Null for wiggles, which need no colour bar.</summary>
    public ColorScale? Scale { get; }

    /// <summary>What was done to the samples for display.</summary>
    public string?[] Notes { get; }

    public static string TitleOf(GprDomain domain) => domain switch
    {
        GprDomain.Depth => "Depth (m)",
        GprDomain.Elevation => "Elevation (m)",
        _ => "Two-way time (ns)",
    };

    public static Axis DownAxis(Sampling axis, GprDomain domain, bool hasTimeZero)
    {
        bool isCut = domain == GprDomain.Time && hasTimeZero && axis.Last > 0;
        Extent extent = Extent.Of([isCut ? Math.Max(axis.Start, -ShareBeforeTimeZero * axis.Last) : axis.Start, axis.Last]);
        return new Axis(TitleOf(domain), domain == GprDomain.Elevation ? extent.Reversed : extent);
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
            WigglePainter.Paint(plot, grid, gain, clip, wiggleStride);
        }
        else
        {
            plot.Picture(grid, Scale, gain);
        }
    }

    // Depth conversion leaves exact zeros below the end of the record, and above the ground.
    private static (int First, int End)[]? ReachOf(GprProfile profile)
    {
        if (profile.Domain == GprDomain.Time)
        {
            return null;
        }

        var reach = new (int, int)[profile.TraceCount];
        for (int trace = 0; trace < reach.Length; trace++)
        {
            ReadOnlySpan<float> samples = profile.Data.AsSpan(trace * profile.SampleCount, profile.SampleCount);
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
