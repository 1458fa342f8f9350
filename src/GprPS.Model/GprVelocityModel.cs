namespace GprPS;

/// <summary>Velocity in m/ns over position and time: linear between its knots, and the edge value beyond them.</summary>
public sealed class GprVelocityModel : IGprObject
{
    /// <summary>Knots never fall; a repeated one is a jump. Values hold all times of one position, then the next.</summary>
    internal GprVelocityModel(
        string? line,
        GprVelocityKind kind,
        double[] positions,
        double[] times,
        double[] values,
        double[] confidences,
        Provenance provenance,
        double? waveletDelay = null,
        GprDomain domain = GprDomain.Time,
        double? surfaceTime = null)
    {
        if (values.Length == 0 || values.Length != positions.Length * times.Length || confidences.Length != values.Length)
        {
            throw new ArgumentException("A model needs one value and one confidence for each position and time.", nameof(values));
        }

        Line = line;
        Kind = kind;
        PositionKnots = positions;
        TimeKnots = times;
        Values = values;
        Confidences = confidences;
        Provenance = provenance;
        WaveletDelay = waveletDelay;
        Domain = domain;
        SurfaceTime = surfaceTime;
    }

    /// <summary>The line that it belongs to; null fits any line.</summary>
    public string? Line { get; }

    /// <summary>Whether the values are RMS or interval velocities.</summary>
    public GprVelocityKind Kind { get; }

    /// <summary>Time, or Depth after ConvertTo-GprDepth.</summary>
    public GprDomain Domain { get; }

    /// <summary>How late echoes peak on the time axis of the data that it was picked on, in ns. Null fits any time zero.</summary>
    public double? WaveletDelay { get; }

    /// <summary>The positions of its knots, in m. A repeated one is a jump.</summary>
    public IReadOnlyList<double> Positions => Array.AsReadOnly(PositionKnots);

    /// <summary>The times of its knots, in ns; null for a model in depth.</summary>
    public IReadOnlyList<double>? Times => Domain == GprDomain.Time ? Array.AsReadOnly(TimeKnots) : null;

    /// <summary>The depths of its knots, in m; null for a model in time.</summary>
    public IReadOnlyList<double>? Depths => Domain == GprDomain.Time ? null : Array.AsReadOnly(TimeKnots);

    /// <summary>The lowest velocity in it, in m/ns.</summary>
    public double MinimumVelocity => Values.Min();

    /// <summary>The highest velocity in it, in m/ns.</summary>
    public double MaximumVelocity => Values.Max();

    /// <summary>Each step so far, as a command with the values that it used.</summary>
    public IReadOnlyList<string> History => Provenance.History;

    string IGprObject.FileStem => (Line is null ? "" : $"{Line}.") + (Domain == GprDomain.Time ? "velocity" : "velocity-depth");

    string IGprObject.Subject => ToString();

    /// <summary>The surface on its time axis, in ns, where that was measured from a line's direct wave.</summary>
    internal double? SurfaceTime { get; }

    /// <summary>The time that its depths count from, in ns.</summary>
    internal double Surface => SurfaceTime ?? WaveletDelay ?? 0;

    internal double[] PositionKnots { get; }

    /// <summary>In m when the domain is Depth.</summary>
    internal double[] TimeKnots { get; }

    internal double[] Values { get; }

    internal double[] Confidences { get; }

    /// <summary>Whether it says itself that nothing was measured, as one saved from an assumed velocity does.</summary>
    internal bool IsUnmeasured => Confidences.Max() <= 0;

    internal Provenance Provenance { get; }

    internal bool IsConstant => Array.TrueForAll(Values, value => value == Values[0]);

    /// <summary>The velocity in m/ns, at a position in m and a two-way time in ns (for a model in depth, a depth in m).</summary>
    public double GetVelocity(double position, double time) => Interpolate(Values, position, time);

    /// <summary>How well the data support the velocity there, from 0 to 1.</summary>
    public double GetConfidence(double position, double time) => Interpolate(Confidences, position, time);

    /// <inheritdoc/>
    public override string ToString() => Line is null ? $"{Kind} velocity" : $"{Kind} velocity of {Line}";

    internal GprVelocityModel With(Provenance provenance) =>
        new(Line, Kind, PositionKnots, TimeKnots, Values, Confidences, provenance, WaveletDelay, Domain, SurfaceTime);

    internal GprVelocityModel WithSurface(double? time) =>
        new(Line, Kind, PositionKnots, TimeKnots, Values, Confidences, Provenance, WaveletDelay, Domain, time);

    private double Interpolate(double[] grid, double position, double time)
    {
        var along = Bracket.Find(PositionKnots, position);
        var down = Bracket.Find(TimeKnots, time);
        int left = along.Lower * TimeKnots.Length, right = along.Upper * TimeKnots.Length;
        return along.Blend(
            down.Blend(grid[left + down.Lower], grid[left + down.Upper]),
            down.Blend(grid[right + down.Lower], grid[right + down.Upper]));
    }
}
