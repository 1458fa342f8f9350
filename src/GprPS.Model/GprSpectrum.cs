using System.Globalization;

namespace GprPS;

/// <summary>How well each trial velocity explains the echoes at each time, at one place on a line.</summary>
public sealed class GprSpectrum : IGprObject
{
    private IReadOnlyList<GprPeak>? peaks;

    /// <summary>Without given peaks, they are found on the grid when first asked for.</summary>
    internal GprSpectrum(SpectrumHeader header, double position, float[][] columns, Provenance provenance, IEnumerable<GprPeak>? peaks = null)
    {
        if (columns.Length != header.Velocities.Count || columns[0].Length != header.Times.Count)
        {
            throw new ArgumentException("A spectrum needs a column of all times for each velocity.", nameof(columns));
        }

        Header = header;
        Position = position;
        Columns = columns;
        Provenance = provenance;
        this.peaks = peaks is null ? null : Array.AsReadOnly(peaks.ToArray());
    }

    /// <summary>The line that it belongs to.</summary>
    public string Line => Header.Line;

    /// <summary>Distance along the line, in m.</summary>
    public double Position { get; }

    /// <summary>The shape of the curves that were tried.</summary>
    public GprMoveout Moveout => Header.Moveout;

    /// <summary>The times of its grid, in ns.</summary>
    public IReadOnlyList<double> Times => Array.AsReadOnly(Header.Times.ToArray());

    /// <summary>The trial velocities, in m/ns.</summary>
    public IReadOnlyList<double> Velocities => Array.AsReadOnly(Header.Velocities.ToArray());

    /// <summary>Its distinct maxima, strongest first.</summary>
    public IReadOnlyList<GprPeak> Peaks => peaks ??= SpectrumPeaks.Find(this).AsReadOnly();

    /// <summary>Each step so far, as a command with the values that it used.</summary>
    public IReadOnlyList<string> History => Provenance.History;

    string IGprObject.FileStem => string.Format(CultureInfo.InvariantCulture, "{0}.spectrum-{1:0.000}m", Line, Position);

    string IGprObject.Subject => ToString();

    internal SpectrumHeader Header { get; }

    /// <summary>[velocity][time]. One block would land on the large-object heap, and a stream of those forces full collections.</summary>
    internal float[][] Columns { get; }

    internal Provenance Provenance { get; }

    /// <summary>The value from 0 to 1 at a time in ns and a velocity in m/ns; 0 outside the range that was scanned.</summary>
    public double GetValue(double time, double velocity)
    {
        if (Locate(Header.Times, time) is not { } down || Locate(Header.Velocities, velocity) is not { } across)
        {
            return 0;
        }

        float[] slower = Columns[across.Lower], faster = Columns[across.Upper];
        return across.Blend(down.Blend(slower[down.Lower], slower[down.Upper]), down.Blend(faster[down.Lower], faster[down.Upper]));
    }

    /// <inheritdoc/>
    public override string ToString() => string.Format(CultureInfo.InvariantCulture, "{0} at {1:0.###} m", Line, Position);

    private static Bracket? Locate(Sampling axis, double value)
    {
        double index = axis.IndexOf(value);
        if (!(index >= -0.5 && index <= axis.Count - 0.5))
        {
            return null;
        }

        index = Math.Clamp(index, 0, axis.Count - 1);
        return new((int)index, (int)Math.Ceiling(index), index - (int)index);
    }
}
