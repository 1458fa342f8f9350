namespace GprPS.Core.Formats;

/// <summary>One row of a <see cref="TextTable"/>.</summary>
/// <param name="LineNumber">The line of the file, from 1, as an editor shows it.</param>
/// <param name="Cells">The trimmed cells, without empty ones at the end.</param>
internal sealed record TableRow(int LineNumber, IReadOnlyList<string> Cells)
{
    public string Cell(int column) => column < Cells.Count ? Cells[column] : "";
}
