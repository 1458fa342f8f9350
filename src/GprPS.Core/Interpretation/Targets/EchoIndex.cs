namespace GprPS.Core.Interpretation;

/// <summary>Finds the echoes near a position, so that the work on a long line grows only with its length.</summary>
internal sealed class EchoIndex(double cellWidth)
{
    private readonly Dictionary<int, List<FoundEcho>> cells = [];

    /// <summary>Every echo, in the order of adding.</summary>
    public List<FoundEcho> All { get; } = [];

    public void Add(FoundEcho echo)
    {
        int cell = CellOf(echo.Curve.Position);
        if (!cells.TryGetValue(cell, out List<FoundEcho>? members))
        {
            cells[cell] = members = [];
        }

        members.Add(echo);
        All.Add(echo);
    }

    public IEnumerable<FoundEcho> Near(double position, double distance)
    {
        // One cell more on each side, since a later fit may have moved an echo out of its own.
        for (int cell = CellOf(position - distance) - 1; cell <= CellOf(position + distance) + 1; cell++)
        {
            if (cells.TryGetValue(cell, out List<FoundEcho>? members))
            {
                foreach (FoundEcho echo in members.Where(echo => Math.Abs(echo.Curve.Position - position) <= distance))
                {
                    yield return echo;
                }
            }
        }
    }

    private int CellOf(double position) => (int)Math.Floor(position / cellWidth);
}
