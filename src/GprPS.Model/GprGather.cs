using System.Globalization;

namespace GprPS;

/// <summary>The traces that share a midpoint, in order of offset.</summary>
public sealed class GprGather : IGprObject
{
    /// <summary>The section's table must hold the offsets. Without receivers, the traces are numbered from 1.</summary>
    internal GprGather(GprProfile section, double position, int[]? receivers = null)
    {
        Receivers = Array.AsReadOnly(receivers ?? [.. Enumerable.Range(1, section.TraceCount)]);
        Section = section;
        Position = position;
        Offsets = Array.AsReadOnly(section.Table.Offsets ?? throw new ArgumentException("A gather needs offsets.", nameof(section)));
    }

    /// <summary>The line that it belongs to.</summary>
    public string Line => Section.Line;

    /// <summary>The midpoint's distance along the line, in m.</summary>
    public double Position { get; }

    /// <summary>The number of traces.</summary>
    public int Fold => Section.TraceCount;

    /// <summary>Each trace's distance from transmitter to receiver, in m.</summary>
    public IReadOnlyList<double> Offsets { get; }

    /// <summary>The receiver of each trace, from 1. In a sounding, the trace's number from the nearest.</summary>
    public IReadOnlyList<int> Receivers { get; }

    /// <summary>The traces, nearest offset first.</summary>
    public IReadOnlyList<GprTrace> Traces => Section.Traces;

    /// <summary>The number of samples in each trace.</summary>
    public int SampleCount => Section.SampleCount;

    /// <summary>The time of the first sample, in ns.</summary>
    public double SampleStart => Section.SampleStart;

    /// <summary>The step from one sample to the next, in ns.</summary>
    public double SampleInterval => Section.SampleInterval;

    /// <summary>Each step so far, as a command with the values that it used.</summary>
    public IReadOnlyList<string> History => Section.History;

    string IGprObject.FileStem => string.Format(CultureInfo.InvariantCulture, "{0}.gather-{1:0.000}m", Line, Position);

    string IGprObject.Subject => ToString();

    /// <summary>The same traces as a profile, so that steps on single traces serve both.</summary>
    internal GprProfile Section { get; }

    /// <inheritdoc/>
    public override string ToString() => string.Format(CultureInfo.InvariantCulture, "{0} at {1:0.###} m", Line, Position);

    internal GprGather With(GprProfile section) => new(section, Position, [.. Receivers]);

    /// <summary>The traces of some receivers; null when it has none of them.</summary>
    internal GprGather? Select(IReadOnlyList<int> receivers)
    {
        int[] rows = [.. Enumerable.Range(0, Fold).Where(row => receivers.Contains(Receivers[row]))];
        return rows.Length == 0 ? null : new(Section.SelectTraces(rows), Position, [.. rows.Select(row => Receivers[row])]);
    }

    internal bool IsOnLineOf(GprGather other) => Line == other.Line && Section.SourcePath == other.Section.SourcePath
        && Section.Axis == other.Section.Axis && Section.Header.IsZeroOffset == other.Section.Header.IsZeroOffset;
}
