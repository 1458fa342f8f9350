using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Tells from the traces alone which were recorded while standing.</summary>
internal static class SimilarityStops
{
    public static bool[] Find(Step step, GprProfile profile)
    {
        var (isStanding, isNoisy) = Search(step, profile);
        if (isNoisy)
        {
            step.Warn(
                NoticeKinds.UncertainDistances,
                "The traces are noisy, so some ground may have been removed with the stops. "
                + "Compare the figures before and after, or run Invoke-GprBandPass first.");
        }

        return isStanding;
    }

    /// <summary>
    /// GPS knows a stop's ends only to within a fix or so. Where the traces show the same stop, their ends count.
    /// </summary>
    public static bool[] Sharpen(Step step, GprProfile profile, bool[] byGps)
    {
        var stops = Runs.Of(byGps);
        bool[] byTraces = stops.Count > 0 && Search(step, profile) is (var found, IsNoisy: false) ? found : [],
            result = new bool[byGps.Length];
        int slack = (int)Math.Min((profile.Header.TracesPerSecond ?? TrackStops.NominalTracesPerSecond) / 2, byGps.Length);
        foreach (var (first, end) in stops)
        {
            int from = first, last = end - 1;
            if (byTraces.Skip(first).Take(end - first).Count(isStanding => isStanding) > (end - first) / 2)
            {
                from = Array.IndexOf(byTraces, true, Math.Max(0, first - slack));
                last = Array.LastIndexOf(byTraces, true, Math.Min(byGps.Length - 1, last + slack));
            }

            result.AsSpan(from, last - from + 1).Fill(true);
        }

        return result;
    }

    private static (bool[] IsStanding, bool IsNoisy) Search(Step step, GprProfile profile)
    {
        step.RequireTime(profile);
        var traces = new StillTraces(profile, step.Context);
        return (traces.IsStanding, traces.IsNoisy);
    }
}
