using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>A lobe, by its column and its index among all.</summary>
internal readonly record struct LobeLink(int Column, int Lobe);

/// <summary>
/// Links lobes of one sign from column to column, by local alignment (Smith and Waterman 1981, J. Mol. Biol. 147, 195):
/// a chain gains its lobes' evidence and pays for every change of time. A link stands where the best chain from the
/// left and the best from the right both take it, so the direction of the line does not matter.
/// </summary>
internal static class LobeChains
{
    // The price of a change of one period. The flank of a hyperbola then costs more than it gains.
    private const float Bending = 1.5f;

    // In periods: by each wavelength for a dip of 25°, by noise, and at most. A further lobe is another echo's.
    private const double SteepestDip = 0.85, Jitter = 0.1, LongestLink = 1;

    // A chain may pass this many columns in which it has no lobe.
    private const int MostSkipped = 1;

    // Columns closer than this many wavelengths see the same ground, and count for that much less.
    private const double IndependentStep = 0.5;

    /// <summary>What one column's evidence counts for.</summary>
    public static float Weight(HorizonSection section) => (float)Math.Min(1, section.Step / IndependentStep);

    /// <summary>The chains whose lobes that speak for them add up to a score, each from the left.</summary>
    public static List<LobeLink[]> Of(HorizonSection section, Lobes lobes, double score, StepContext context)
    {
        int[][] links = new int[2][];
        context.Muted.For(2, 1, (side, _) => links[side] = Links(section, lobes, side == 0 ? 1 : -1));
        return Chains(section.Along.Count, lobes, links[0], links[1], score / Weight(section));
    }

    [MethodImpl(Kernel.Hot)]
    private static List<LobeLink[]> Chains(int columns, Lobes lobes, int[] before, int[] after, double least)
    {
        var (chains, chain) = (new List<LobeLink[]>(), new List<LobeLink>());
        for (int column = 0; column < columns; column++)
        {
            for (int first = lobes.Start(column); first < lobes.Start(column + 1); first++)
            {
                if (before[first] >= 0 && after[before[first]] == first)
                {
                    continue;
                }

                double evidence = 0;
                chain.Clear();
                for (int at = first,
                    own = column; at >= 0; at = after[at] >= 0 && before[after[at]] == at ? after[at] : -1)
                {
                    while (at >= lobes.Start(own + 1))
                    {
                        own++;
                    }

                    chain.Add(new(own, at));
                    evidence += Math.Max(0, lobes.All[at].Evidence);
                }

                if (evidence >= least)
                {
                    chains.Add([.. chain]);
                }
            }
        }

        return chains;
    }

    // The lobe that the best chain to each lobe comes from, or -1.
    [MethodImpl(Kernel.Hot)]
    private static int[] Links(HorizonSection section, Lobes lobes, int direction)
    {
        Lobe[] all = lobes.All;
        int[] links = new int[all.Length];

        // Only the scores of the last few columns are needed, and a column has fewer lobes than rows.
        double[][] recent = [.. Enumerable.Range(0, MostSkipped + 2).Select(_ => new double[section.Times.Count])];
        float weight = Weight(section);
        int columns = section.Along.Count;
        for (int done = 0; done < columns; done++)
        {
            int column = direction > 0 ? done : columns - 1 - done;
            int first = lobes.Start(column), end = lobes.Start(column + 1);
            double[] scores = recent[done % recent.Length];
            links.AsSpan(first, end - first).Fill(-1);
            Array.Clear(scores, 0, end - first);
            for (int skipped = 0; skipped <= Math.Min(MostSkipped, done - 1); skipped++)
            {
                int other = column - (direction * (skipped + 1)), low = lobes.Start(other),
                    high = lobes.Start(other + 1);
                double[] earlier = recent[(done - skipped - 1) % recent.Length];
                int start = low;
                float reach = (float)Math.Min(Jitter + (SteepestDip * section.Step * (skipped + 1)), LongestLink);
                for (int k = first; k < end; k++)
                {
                    while (low < high && all[low].Time < all[k].Time - reach)
                    {
                        low++;
                    }

                    for (int from = low; from < high && all[from].Time <= all[k].Time + reach; from++)
                    {
                        double score = earlier[from - start] - (Bending * Math.Abs(all[from].Time - all[k].Time))
                            - (skipped * weight * Lobes.MostEvidence);
                        if (all[from].IsPeak == all[k].IsPeak && score > scores[k - first])
                        {
                            (scores[k - first], links[k]) = (score, from);
                        }
                    }
                }
            }

            for (int k = first; k < end; k++)
            {
                scores[k - first] += weight * all[k].Evidence;
            }
        }

        return links;
    }
}
