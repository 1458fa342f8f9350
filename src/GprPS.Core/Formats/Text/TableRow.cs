namespace GprPS.Core.Formats;

/// <summary>One row of a <see cref="TextTable"/>.</summary>
/// <param name="LineNumber">The line of the file or the row of the sheet, from 1, as an editor shows it.</param>
/// <param name="Cells">The trimmed cells, without empty ones at the end.</param>
/// <param name="Stored">For each cell of a workbook, its number if it holds one. Null for a row of text.</param>
internal sealed record TableRow(int LineNumber, IReadOnlyList<string> Cells, IReadOnlyList<StoredNumber?>? Stored = null)
{
    /// <summary>Whether it starts with #. Only <see cref="HeaderRow"/> sees such rows.</summary>
    public bool IsComment { get; init; }

    public string Cell(int column) => column < Cells.Count ? Cells[column] : "";

    public StoredNumber? StoredAt(int column) => column < Stored?.Count ? Stored[column] : null;

    public TableRow From(int column) => new(LineNumber, [.. Cells.Skip(column)], Stored?.Skip(column).ToArray());
}

/// <summary>
/// A workbook's number, which has no decimal mark to doubt, and the unit that its format shows, as in 0.00 "ft".
/// </summary>
internal readonly record struct StoredNumber(double Value, string? Unit);
