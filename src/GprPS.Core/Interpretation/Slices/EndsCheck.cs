namespace GprPS.Core.Interpretation;

/// <summary>Holds the directions of lines in the site's plane against their GPS.</summary>
internal static class EndsCheck
{
    /// <summary>The names of the lines that run against the rest, as when a start and an end were swapped.</summary>
    public static string[] FindTurned(IReadOnlyList<SlicedLine> lines, IReadOnlyList<PlanTrack> tracks)
    {
        SeenLine[] seen = SeenLine.Of(lines, tracks, byGps: true);
        static double Bearing(PlanVector way) => Math.Atan2(way.Y, way.X);

        // A site may count Y to either side of X.
        string[] Turned(int side)
        {
            double[] turns = [.. seen.Select(line => Bearing(line.Seen.Way) - (side * Bearing(line.Laid.Way)))];
            bool[] agrees = [.. turns.Select(turn => Math.Cos(turn - turns[0]) > 0)];
            bool usual = 2 * agrees.Count(same => same) >= agrees.Length;
            return [.. seen.Where((_, k) => agrees[k] != usual).Select(line => line.Name)];
        }

        return new[] { Turned(1), Turned(-1) }.OrderBy(names => names.Length).First();
    }
}
