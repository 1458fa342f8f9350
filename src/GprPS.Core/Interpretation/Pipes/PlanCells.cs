namespace GprPS.Core.Interpretation;

/// <summary>Items by the square of the plan that they lie in, so that a search looks only at those nearby.</summary>
/// <param name="side">Of a square, in m.</param>
internal sealed class PlanCells<T>(double side)
{
    private readonly Dictionary<(long Column, long Row), List<T>> cells = [];

    public double Side => side;

    public IReadOnlyList<T> this[(long Column, long Row) cell] =>
        cells.TryGetValue(cell, out List<T>? items) ? items : Array.Empty<T>();

    public (long Column, long Row) CellOf(PlanVector place) =>
        ((long)Math.Floor(place.X / side), (long)Math.Floor(place.Y / side));

    public void Add((long Column, long Row) cell, T item) =>
        (cells.TryGetValue(cell, out List<T>? items) ? items : cells[cell] = []).Add(item);

    /// <summary>The squares of the rectangle that has two places as its corners.</summary>
    public IEnumerable<(long Column, long Row)> Between(PlanVector one, PlanVector other)
    {
        var (from, to) = (CellOf(one), CellOf(other));
        for (long column = Math.Min(from.Column, to.Column); column <= Math.Max(from.Column, to.Column); column++)
        {
            for (long row = Math.Min(from.Row, to.Row); row <= Math.Max(from.Row, to.Row); row++)
            {
                yield return (column, row);
            }
        }
    }

    /// <summary>The items of the squares that lie this many squares around a place.</summary>
    public IEnumerable<T> Ring(PlanVector place, int radius)
    {
        var (column, row) = CellOf(place);
        for (int right = -radius; right <= radius; right++)
        {
            for (int up = -radius; up <= radius; up += Math.Abs(right) == radius ? 1 : 2 * radius)
            {
                if (cells.TryGetValue((column + right, row + up), out List<T>? items))
                {
                    foreach (T item in items)
                    {
                        yield return item;
                    }
                }
            }
        }
    }
}
