namespace GprPS;

/// <summary>What the headers of a radar file say about one of its channels.</summary>
public sealed class GprFileInfo : IGprObject
{
    internal GprFileInfo(string name, string line, string sourcePath, string format) =>
        (Name, Line, SourcePath, Format) = (name, line, sourcePath, format);

    /// <summary>The name that its profile gets.</summary>
    public string Name { get; }

    /// <summary>The name without its channel suffix.</summary>
    public string Line { get; }

    /// <summary>The file.</summary>
    public string SourcePath { get; }

    /// <summary>DZT, DT1, RD3, RD7, IPRB, IDS, SEG2, REFLEXW, SEGY, GPRMAX, CSV or NPZ.</summary>
    public string Format { get; }

    /// <summary>The channel or receiver, from 1.</summary>
    public int Channel { get; internal init; }

    /// <summary>The number of channels in this file.</summary>
    public int ChannelCount { get; internal init; }

    /// <summary>The number of traces; null for a large CSV file, which has no header that counts them.</summary>
    public int? TraceCount { get; internal init; }

    /// <summary>The number of samples in each trace.</summary>
    public int? SampleCount { get; internal init; }

    /// <summary>What the vertical axis measures.</summary>
    public GprDomain Domain { get; internal init; }

    /// <summary>The step from one sample to the next, in ns or m.</summary>
    public double SampleInterval { get; internal init; }

    /// <summary>The time that each trace covers, in ns.</summary>
    public double? TimeWindow { get; internal init; }

    /// <summary>The step from trace to trace, in m; null for a timed line.</summary>
    public double? TraceSpacing { get; internal init; }

    /// <summary>From the first trace to the last, in m; null for a timed line.</summary>
    public double? LineLength { get; internal init; }

    /// <summary>The rate of a timed line.</summary>
    public double? TracesPerSecond { get; internal init; }

    /// <summary>The antenna, as the header names it.</summary>
    public string? AntennaName { get; internal init; }

    /// <summary>The antenna's nominal frequency.</summary>
    public double? AntennaMHz { get; internal init; }

    /// <summary>Distance from transmitter to receiver, in m.</summary>
    public double? AntennaSeparation { get; internal init; }

    /// <summary>The relative permittivity that the operator entered.</summary>
    public double? Permittivity { get; internal init; }

    /// <summary>When it was recorded, by the instrument's clock.</summary>
    public DateTime? Recorded { get; internal init; }

    /// <summary>Whether the header calls it a CMP or WARR sounding.</summary>
    public bool IsSounding { get; internal init; }

    /// <summary>Whether a GPS log lies beside it. The log is not read, and may hold no fix.</summary>
    public bool HasGpsLog { get; internal init; }

    /// <summary>The size of the file that holds the samples, in bytes.</summary>
    public long FileSize { get; internal init; }

    /// <summary>What the headers show to be wrong with it, if anything.</summary>
    public string? Warning { get; internal init; }

    string IGprObject.FileStem => Name;

    string IGprObject.Subject => SourcePath;

    /// <inheritdoc/>
    public override string ToString() => Name;
}
