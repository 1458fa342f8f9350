using System.Globalization;

namespace GprPS;

/// <summary>A plan view of echo strength between two times, depths or heights. With GPS, x runs east and y north.</summary>
public sealed class GprDepthSlice : IGprObject
{
    internal GprDepthSlice(SliceSet set, int index, double from, double to, float[] values)
    {
        Set = set;
        Index = index;
        From = from;
        To = to;
        Values = values;
    }

    /// <summary>Its name, which sorts from the top down.</summary>
    public string Name => string.Format(CultureInfo.InvariantCulture, "slice-{0:000}", Index);

    /// <summary>Its place from the top, from 0.</summary>
    public int Index { get; }

    /// <summary>What <see cref="From"/> and <see cref="To"/> measure.</summary>
    public GprDomain Domain => Set.Domain;

    /// <summary>The time (ns), depth or height (m) of its top.</summary>
    public double From { get; }

    /// <summary>The time (ns), depth or height (m) of its bottom.</summary>
    public double To { get; }

    /// <summary>The number of cells along x.</summary>
    public int ColumnCount => Set.X.Count;

    /// <summary>The number of cells along y.</summary>
    public int RowCount => Set.Y.Count;

    /// <summary>The side of a cell, in m.</summary>
    public double CellSize => Set.X.Interval;

    /// <summary>The x of the middle of column 0, in m.</summary>
    public double XStart => Set.X.Start;

    /// <summary>The y of the middle of row 0, which has the lowest y, in m.</summary>
    public double YStart => Set.Y.Start;

    /// <summary>Degrees north of the point x = 0, y = 0; null when the lines were placed by their spacing.</summary>
    public double? Latitude => Set.Origin?.Latitude;

    /// <summary>Degrees east of the point x = 0, y = 0.</summary>
    public double? Longitude => Set.Origin?.Longitude;

    /// <summary>The top of the colour scale, which all slices of one command share.</summary>
    public double ScaleMaximum => Set.ScaleMaximum;

    /// <summary>The steps of the first line, and the slicing.</summary>
    public IReadOnlyList<string> History => Set.Provenance.History;

    string IGprObject.FileStem => Name;

    string IGprObject.Subject => Name;

    internal SliceSet Set { get; }

    /// <summary>Row after row, from the lowest y. NaN is a gap.</summary>
    internal float[] Values { get; }

    /// <summary>The mean envelope in the cell that holds a point, given in m; null where no line came near.</summary>
    public double? GetValue(double x, double y)
    {
        double column = Math.Round(Set.X.IndexOf(x)), row = Math.Round(Set.Y.IndexOf(y));
        bool isInside = column >= 0 && column < ColumnCount && row >= 0 && row < RowCount;
        return isInside && Values[((int)row * ColumnCount) + (int)column] is var value && !float.IsNaN(value) ? value : null;
    }

    /// <inheritdoc/>
    public override string ToString() =>
        string.Format(CultureInfo.InvariantCulture, "{0} {1:0.###} to {2:0.###} {3}", Domain, From, To, Domain == GprDomain.Time ? "ns" : "m");
}
