namespace GprPS;

/// <summary>One channel of one survey line: its traces, their geometry and what has been done to them.</summary>
public sealed class GprProfile : IGprObject
{
    /// <summary>Takes the arrays over: nothing may change them afterwards.</summary>
    internal GprProfile(ProfileHeader header, Sampling axis, TraceTable table, float[] data, Provenance provenance)
    {
        if (table.Count == 0 || axis.Count == 0 || data.LongLength != (long)table.Count * axis.Count)
        {
            throw new ArgumentException(
                $"{data.Length} samples do not make {table.Count} traces of {axis.Count}.", nameof(data));
        }

        Header = header;
        Axis = axis;
        Table = table;
        Table = header.ArrayOffset?.Place(table, IsReversed) ?? table;
        Data = data;
        Provenance = provenance;
    }

    /// <summary>The file's stem, with a channel suffix where the line has several.</summary>
    public string Name => Header.Name;

    /// <summary>The name without its channel suffix.</summary>
    public string Line => Header.Line;

    /// <summary>The file that it was read from.</summary>
    public string? SourcePath => Header.SourcePath;

    /// <summary>The channel or receiver, from 1.</summary>
    public int Channel => Header.Channel;

    /// <summary>The number of traces.</summary>
    public int TraceCount => Table.Count;

    /// <summary>The number of samples in each trace.</summary>
    public int SampleCount => Axis.Count;

    /// <summary>What the vertical axis measures.</summary>
    public GprDomain Domain => Header.Domain;

    /// <summary>The time (ns), depth or height (m) of the first sample. Negative times lie before time zero.</summary>
    public double SampleStart => Axis.Start;

    /// <summary>The step from one sample to the next, in ns or m.</summary>
    public double SampleInterval => Axis.Interval;

    /// <summary>The antenna's nominal frequency.</summary>
    public double? AntennaMHz => Header.AntennaMHz;

    /// <summary>Distance from transmitter to receiver, in m.</summary>
    public double? AntennaSeparation => Header.AntennaSeparation;

    /// <summary>The relative permittivity that the operator entered on the instrument.</summary>
    public double? Permittivity => Header.Permittivity;

    /// <summary>When it was recorded, by the instrument's clock.</summary>
    public DateTime? Recorded => Header.Recorded;

    /// <summary>Each trace's distance along the line, in m; null for a timed line with no GPS.</summary>
    public IReadOnlyList<double>? Positions =>
        field ??= Table.Positions is { } positions ? Array.AsReadOnly(positions) : null;

    /// <summary>The traces, in order.</summary>
    public IReadOnlyList<GprTrace> Traces =>
        field ??= Array.AsReadOnly(Enumerable.Range(0, TraceCount).Select(index => new GprTrace(this, index)).ToArray());

    /// <summary>How long after its onset an echo peaks, in ns, when time zero was set on the onset.</summary>
    public double? WaveletDelay => Header.WaveletDelay;

    /// <summary>The model that it was stacked or migrated with.</summary>
    public GprVelocityModel? Velocity => Header.Velocity;

    /// <summary>Each step so far, as a command with the values that it used.</summary>
    public IReadOnlyList<string> History => Provenance.History;

    /// <summary>The warnings of all steps so far.</summary>
    public IReadOnlyList<string> Warnings => Provenance.Warnings;

    string IGprObject.FileStem => Name;

    string IGprObject.Subject => Subject;

    internal ProfileHeader Header { get; }

    internal Sampling Axis { get; }

    internal TraceTable Table { get; }

    /// <summary>All samples, trace after trace. Always finite.</summary>
    internal float[] Data { get; }

    internal Provenance Provenance { get; }

    /// <summary>Whether the last trace was recorded first.</summary>
    internal bool IsReversed => (Table.SourceIndexes[^1] < Table.SourceIndexes[0]) != Header.IsStoredBackward;

    /// <summary>Whether X and Y are the site's, and not an array's swath's. They then count before any GPS.</summary>
    internal bool IsInSitePlane => Header.ArrayOffset is null && Table is { X: not null, Y: not null };

    internal string Subject =>
        SourcePath is null ? Name
        : Path.GetFileNameWithoutExtension(SourcePath) == Name ? Path.GetFileName(SourcePath)
        : $"{Name} ({Path.GetFileName(SourcePath)})";

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal GprProfile With(
        float[]? data = null, Sampling? axis = null, TraceTable? table = null, ProfileHeader? header = null,
            Provenance? provenance = null) =>
        new(header ?? Header, axis ?? Axis, table ?? Table, data ?? Data, provenance ?? Provenance);

    internal GprProfile SelectTraces(IReadOnlyList<int> rows)
    {
        float[] data = new float[checked(rows.Count * SampleCount)];
        for (int i = 0; i < rows.Count; i++)
        {
            Array.Copy(Data, rows[i] * SampleCount, data, i * SampleCount, SampleCount);
        }

        return With(data, table: Table.Select(rows));
    }
}
