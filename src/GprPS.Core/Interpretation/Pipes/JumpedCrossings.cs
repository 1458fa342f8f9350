namespace GprPS.Core.Interpretation;

/// <summary>A chain may start with a link that jumps a crossing. Such crossings are put back on their pipes.</summary>
internal static class JumpedCrossings
{
    // The variance of a crossing about the link between two others, in squared scatters.
    private const double AboutLink = 1.5;

    /// <summary>Inserts into each chain the free crossings that lie on its links better than chance would.</summary>
    public static void Restore(
        List<Chain> chains, IReadOnlyList<Crossing> crossings, Neighbours neighbours, double scatter)
    {
        HashSet<int> taken = [.. chains.SelectMany(chain => chain.Members)];
        foreach (List<int> members in chains.Select(chain => chain.Members))
        {
            for (int k = 1; k < members.Count; k++)
            {
                while (Between(members, k) is [var jumped, ..])
                {
                    members.Insert(k, jumped);
                    taken.Add(jumped);
                }
            }
        }

        // The likeliest first. A line that has crossed the pipe just before or after cannot do so again.
        int[] Between(List<int> members, int next)
        {
            PlanVector start = crossings[members[next - 1]].Place, way = crossings[members[next]].Place - start;
            int first = Math.Max(0, next - 2), count = Math.Min(members.Count, next + 2) - first;
            return
            [
                .. from link in neighbours.Of(members[next - 1])
                   where !taken.Contains(link.To) && way.Length > scatter
                   let other = crossings[link.To]
                   let along = way.Unit.Dot(other.Place - start)
                   let squareness = other.Squareness(way.Unit)
                   where along > 0 && along < way.Length && squareness >= Crossing.LeastSquareness
                       && members.FindIndex(first, count, member => crossings[member].Pass == other.Pass) < 0
                   let gain = PipeFilter.LogNormal(way.Unit.Cross(other.Place - start), AboutLink * scatter * scatter)
                       + link.TimeOdds + PipeFollower.SlantOdds(squareness)
                   where gain > 0
                   orderby gain descending
                   select link.To,
            ];
        }
    }
}
