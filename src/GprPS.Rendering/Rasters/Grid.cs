namespace GprPS.Rendering;

/// <summary>Values to be pictured, column after column, with each column's and row's coordinate. NaN is a gap.</summary>
internal sealed class Grid(ReadOnlyMemory<float> values, double[] columns, double[] rows)
{
    /// <summary>Rising or falling, not necessarily evenly.</summary>
    public double[] Columns => columns;

    /// <summary>Rising or falling, not necessarily evenly.</summary>
    public double[] Rows => rows;

    /// <summary>For each column, the rows that hold data. Null means all of them.</summary>
    public (int First, int End)[]? Reach { get; init; }

    /// <summary>Draws each value as a cell of one colour, where interpolation would eat into the edges of gaps.</summary>
    public bool IsBlocky { get; init; }

    /// <summary>How many values each column stores. Those beyond the rows are not pictured.</summary>
    public int Stride { get; init; } = rows.Length;

    public ReadOnlySpan<float> Column(int index) => values.Span.Slice(index * Stride, rows.Length);

    /// <summary>The columns from one index up to another. It shares their values.</summary>
    public Grid Part(int first, int end) =>
        new(values.Slice(first * Stride), columns.AsSpan(first, end - first).ToArray(), rows)
        {
            Stride = Stride,
            Reach = Reach?.AsSpan(first, end - first).ToArray(),
            IsBlocky = IsBlocky,
        };

    public (int First, int End) ReachOf(int column) => Reach?[column] ?? (0, rows.Length);

    /// <summary>The part of a column that holds data.</summary>
    public ReadOnlySpan<float> Reached(int column)
    {
        (int first, int end) = ReachOf(column);
        return Column(column).Slice(first, end - first);
    }
}
