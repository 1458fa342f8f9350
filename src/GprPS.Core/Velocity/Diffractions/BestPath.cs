namespace GprPS.Core.Velocity;

/// <summary>The path down a spectrum that collects the most semblance for the least change of velocity, by dynamic programming.</summary>
internal static class BestPath
{
    // A clear diffraction yields about 5, which pays for a detour of a third in velocity; a faint one for half of that.
    private const double CostOfChange = 8;
    private const double PeakReward = 4;

    /// <summary>The velocity at each of the spectrum's times.</summary>
    public static double[] Through(GprSpectrum spectrum, double? surfaceVelocity)
    {
        Sampling times = spectrum.Header.Times, velocities = spectrum.Header.Velocities;
        double[] levels = [.. velocities.ToArray().Select(velocity => CostOfChange * Math.Log(velocity))];
        double[] gains = [.. levels.Select(level => surfaceVelocity is { } surface ? -Math.Abs(level - (CostOfChange * Math.Log(surface))) / 2 : 0)];
        int[][] origins = new int[times.Count][];
        for (int time = 0; time < times.Count; time++)
        {
            int[] origin = origins[time] = [.. Enumerable.Range(0, velocities.Count)];
            void Offer(int from, int to)
            {
                double gain = gains[from] - Math.Abs(levels[to] - levels[from]);
                if (gain > gains[to])
                {
                    (gains[to], origin[to]) = (gain, origin[from]);
                }
            }

            // The cost is a distance, so one sweep each way finds every velocity's best predecessor.
            for (int k = 1; k < velocities.Count; k++)
            {
                Offer(k - 1, k);
            }

            for (int k = velocities.Count - 1; k > 0; k--)
            {
                Offer(k, k - 1);
            }

            for (int k = 0; k < velocities.Count; k++)
            {
                gains[k] += spectrum.Columns[k][time] * spectrum.Columns[k][time];
            }

            foreach (GprPeak peak in spectrum.Peaks.Where(peak => times.NearestIndex(peak.Time) == time))
            {
                gains[velocities.NearestIndex(peak.Velocity)] += PeakReward * peak.Value;
            }
        }

        double[] path = new double[times.Count];
        for (int time = times.Count - 1, k = Array.IndexOf(gains, gains.Max()); time >= 0; k = origins[time--][k])
        {
            path[time] = velocities[k];
        }

        return path;
    }
}
