namespace GprPS.Core.Interpretation;

/// <summary>The tracks of a grid. Where one crosses a supposed pipe and has no target, it speaks against it.</summary>
internal sealed class WalkedGround
{
    // In wavelengths. So near to a target, a track is its own, or one whose target is the same echo.
    private const double Margin = 0.5;

    // A piece of track that spans more squares is a jump of the GPS, or lies between the far targets of a table.
    private const double LongestPiece = 30;

    private readonly PlanCells<(PlanVector From, PlanVector To)> pieces;
    private readonly double wavelength;

    public WalkedGround(IEnumerable<PlanTrack> tracks, double wavelength)
    {
        (pieces, this.wavelength) = (new(Neighbours.CellSide * wavelength), wavelength);
        foreach (PlanTrack track in tracks)
        {
            for (int k = 1; k < track.X.Length; k++)
            {
                PlanVector from = new(track.X[k - 1], track.Y[k - 1]), to = new(track.X[k], track.Y[k]);
                if ((to - from).Length is > 0 and var length && length < LongestPiece * pieces.Side)
                {
                    foreach (var cell in pieces.Between(from, to))
                    {
                        pieces.Add(cell, (from, to));
                    }
                }
            }
        }
    }

    /// <summary>
    /// How many lines cross the way between two places. One that crosses at a slant sees less, and counts for less.
    /// </summary>
    public double LinesBetween(PlanVector start, PlanVector end)
    {
        double length = (end - start).Length, count = 0;
        PlanVector way = (end - start).Unit;
        foreach (var cell in pieces.Between(start, end))
        {
            foreach (var (from, to) in pieces[cell])
            {
                double before = way.Cross(from - start), after = way.Cross(to - start);
                if (before < 0 == after < 0)
                {
                    continue;
                }

                PlanVector meeting = from + (before / (before - after) * (to - from));
                double along = way.Dot(meeting - start), squareness = Math.Abs(after - before) / (to - from).Length;
                if (Math.Min(along, length - along) > Margin * wavelength && squareness > Crossing.LeastSquareness
                    && pieces.CellOf(meeting) == cell)
                {
                    count += squareness * squareness;
                }
            }
        }

        return count;
    }
}
