using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Chooses the targets that get a ring, where rings for all would run together into a band.</summary>
internal static class MarkThinning
{
    // In ems. A ring is one wide. With two others this near, it is part of a chain.
    private const float Touching = 1.3f;

    // In ems: the room that a ring in a crowd keeps to either side, about that of its label.
    private const float Apart = 5;

    /// <summary>
    /// Whether each gets a ring. One that stands alone or has a name always does. Of a crowd the shallowest do, since
    /// a drill meets those first.
    /// </summary>
    public static bool[] Rings(GprTarget[] targets, SKPoint[] centres, float em)
    {
        int[] order = [.. Enumerable.Range(0, targets.Length).OrderBy(k => centres[k].X)];
        bool IsCrowded(int rank)
        {
            int near = 0;
            SKPoint own = centres[order[rank]];
            foreach (int step in (int[])[-1, 1])
            {
                for (int k = rank + step; k >= 0 && k < order.Length && near < 2
                    && Math.Abs(centres[order[k]].X - own.X) < Touching * em; k += step)
                {
                    near += SKPoint.Distance(centres[order[k]], own) < Touching * em ? 1 : 0;
                }
            }

            return near >= 2;
        }

        bool[] isRinged = new bool[targets.Length];
        for (int rank = 0; rank < order.Length; rank++)
        {
            isRinged[order[rank]] = targets[order[rank]].Label is not null || !IsCrowded(rank);
        }

        List<SKPoint> rings = [.. centres.Where((_, k) => isRinged[k])];
        foreach (int k in order.Where(k => !isRinged[k]).OrderBy(k => targets[k].Depth))
        {
            isRinged[k] = !rings.Exists(ring =>
                Math.Abs(ring.X - centres[k].X) < Apart * em && Math.Abs(ring.Y - centres[k].Y) < Apart * em / 2);
            if (isRinged[k])
            {
                rings.Add(centres[k]);
            }
        }

        return isRinged;
    }
}
