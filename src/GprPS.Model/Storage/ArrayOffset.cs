namespace GprPS;

/// <summary>Where one antenna of an array sits, in m from the point that the wheel and the GPS follow.</summary>
/// <param name="Ahead">In the direction of travel.</param>
/// <param name="Left">Across it.</param>
internal sealed record ArrayOffset(double Ahead, double Left)
{
    /// <summary>
    /// The table with X and Y in the swath's own plane: x runs with the positions, and y to the left of that. They are
    /// worked out anew for each profile, so that they follow a corrected spacing or a reversal.
    /// </summary>
    public TraceTable Place(TraceTable table, bool isReversed)
    {
        int sign = isReversed ? -1 : 1;
        return table.Positions is not { } positions ? table : table with
        {
            X = Array.ConvertAll(positions, position => position + (sign * Ahead)),
            Y = Array.ConvertAll(positions, _ => Left == 0 ? 0 : sign * Left),
        };
    }
}
