using System.Numerics;

namespace GprPS.Core.Interpretation;

/// <summary>One layer of a site: the horizons that are its floor on each line, by the line's index.</summary>
internal sealed class SiteLayer(bool isNamed)
{
    private readonly Dictionary<int, List<TracedHorizon>> floors = [];
    private (double Logs, int Count, Complex Phases) sums;

    /// <summary>Whether a core or a pick names it.</summary>
    public bool IsNamed => isNamed;

    public IReadOnlyCollection<int> Lines => floors.Keys;

    /// <summary>The geometric mean of its times, in ns after the surface; NaN where no line shows it.</summary>
    public double Time => Math.Exp(sums.Logs / sums.Count);

    public IReadOnlyList<TracedHorizon> On(int line) => floors.TryGetValue(line, out var own) ? own : [];

    public bool HasPolarityOf(TracedHorizon horizon) => Math.Cos(sums.Phases.Phase - horizon.Phase) > 0;

    public void Add(int line, TracedHorizon horizon)
    {
        floors[line] = [.. On(line), horizon];
        sums = (sums.Logs + Math.Log(horizon.MeanTime), sums.Count + 1,
            sums.Phases + Complex.FromPolarCoordinates(1, horizon.Phase));
    }
}
