using System.Collections;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>Cuts chains of lobes where their echo is lost, and keeps one chain of each wavelet.</summary>
internal sealed class ReflectionPicker
{
    // In lobes' evidence: five half wavelengths at 4 dB over the least contrast.
    private const double LeastScore = 2.5;

    // In nepers, or 12 dB. A lobe this far below the others of its chain is what is left where the echo is lost.
    private const double LargestDrop = 1.4;

    // To each side, in wavelengths or columns: what a lobe's strength is held against, and its evidence averaged over.
    private const int UsualWavelengths = 4, UsualColumns = 5, MeanColumns = 1;
    private const double MeanWavelengths = 0.75, LeastMeanEvidence = -0.25;

    // A longer hole ends a reflection.
    private const int HoleWavelengths = 1, HoleColumns = 2;

    // In periods: the half-width of a wavelet, and how far away the next lobe of the same sign may lie.
    private const double HalfWavelet = 0.9, NextLobe = 1.3;

    // In independent columns. Chains rank by their mean evidence, as if each had this many more without any.
    private const double ShortChain = 20;

    private readonly HorizonSection section;
    private readonly Lobes lobes;
    private readonly float weight;

    // The running mean level along each lobe's chain.
    private readonly float[] usual;

    private ReflectionPicker(HorizonSection section, Lobes lobes)
    {
        (this.section, this.lobes, weight) = (section, lobes, LobeChains.Weight(section));
        usual = new float[lobes.All.Length];
        Array.Fill(usual, float.NegativeInfinity);
    }

    public static List<Reflection> Pick(HorizonSection section, StepContext context) =>
        new ReflectionPicker(section, new Lobes(section, context)).Pick(context);

    private List<Reflection> Pick(StepContext context)
    {
        int shortest = (int)Math.Ceiling(LeastScore / weight / Lobes.MostEvidence);
        LobeLink[][] chains = [.. LobeChains.Of(section, lobes, shortest, context).Where(CouldScore)];
        foreach (LobeLink[] chain in chains)
        {
            float[] means = Mean(chain, lobe => lobe.Level, section.Columns(UsualWavelengths, UsualColumns));
            for (int k = 0; k < chain.Length; k++)
            {
                usual[chain[k].Lobe] = means[k];
            }
        }

        var taken = new BitArray(section.Along.Count * section.Times.Count);
        int Cell(int column, double time) => (column * section.Times.Count) + section.Times.NearestIndex(time);
        var found = new List<Reflection>();
        foreach (LobeLink[] part in chains.SelectMany(chain => Parts(Present(chain))).SelectMany(OfOneStrength)
            .OrderByDescending(part => Score(part) / ((weight * part.Length) + ShortChain)))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            foreach (LobeLink[] free in Parts([.. part.Where(link => !taken[Cell(link.Column, LobeOf(link).Time)])]))
            {
                found.Add(new(
                    section, [.. free.Select(link => (link.Column, (double)LobeOf(link).Time))], Score(free)));
                foreach (var (column, time) in found[^1].Curve)
                {
                    for (int cell = Cell(column, time - HalfWavelet),
                        last = Cell(column, time + HalfWavelet); cell <= last; cell++)
                    {
                        taken[cell] = true;
                    }
                }
            }
        }

        return found;
    }

    private Lobe LobeOf(LobeLink link) => lobes.All[link.Lobe];

    private bool CouldScore(LobeLink[] chain) =>
        weight * chain.Sum(link => Math.Max(0.0, LobeOf(link).Evidence)) >= LeastScore;

    private double Score(LobeLink[] part) => weight * part.Sum(link => (double)LobeOf(link).Evidence);

    private float[] Mean(LobeLink[] chain, Func<Lobe, float> value, int half) =>
        RunningWindow.Mean(Array.ConvertAll(chain, link => value(LobeOf(link))), half);

    private LobeLink[] Present(LobeLink[] chain)
    {
        float[] evidence = Mean(chain, lobe => lobe.Evidence, section.Columns(MeanWavelengths, MeanColumns));

        // Beside a much stronger part the chain has run on into another echo, or into clutter.
        int side = section.Columns(UsualWavelengths, UsualColumns);
        float Stronger(int k) =>
            Math.Max(usual[chain[Math.Max(k - side, 0)].Lobe], usual[chain[Math.Min(k + side, chain.Length - 1)].Lobe]);
        return [.. chain.Where((link, k) => evidence[k] > LeastMeanEvidence
            && LobeOf(link).Level > Math.Max(usual[link.Lobe], Stronger(k)) - LargestDrop && !IsSideLobe(link))];
    }

    // At a step of about a period, a chain runs from the main lobe straight on into the side lobe.
    private bool IsSideLobe(LobeLink link)
    {
        Lobe own = LobeOf(link);
        for (int k = lobes.Start(link.Column); k < lobes.Start(link.Column + 1); k++)
        {
            Lobe other = lobes.All[k];
            if (other.IsPeak == own.IsPeak && Math.Abs(other.Time - own.Time) <= NextLobe
                && other.Level > own.Level && usual[k] > usual[link.Lobe])
            {
                return true;
            }
        }

        return false;
    }

    // Where ice thins at once, a chain runs from the thick floor on into the multiple of the thin one.
    private IEnumerable<LobeLink[]> OfOneStrength(LobeLink[] part)
    {
        int side = section.Columns(HoleWavelengths, HoleColumns), first = 0;
        float[] logs =
            Array.ConvertAll(part, link => (float)Math.Log(section.Strength(link.Column, LobeOf(link).Time) + 1e-12));
        float[] means = RunningWindow.Mean(logs, side);
        double Change(int k) => k <= side || k + side >= part.Length
            || Math.Max(means[k - side - 1], means[k + side]) < Math.Log(TracedHorizon.LeastIceStrength)
            ? 0
            : Math.Abs(means[k - side - 1] - means[k + side]);
        for (int k = 1; k < part.Length; k++)
        {
            if (Change(k) > Math.Log(Reflection.LargestRatio) && Change(k) >= Change(k - 1)
                && Change(k) > Change(k + 1))
            {
                yield return part.AsSpan(first, k - first).ToArray();
                first = k;
            }
        }

        yield return first == 0 ? part : part.AsSpan(first).ToArray();
    }

    // The stretches between holes that score enough, without the ends that speak against them.
    private IEnumerable<LobeLink[]> Parts(LobeLink[] chain)
    {
        int hole = section.Columns(HoleWavelengths, HoleColumns);
        for (int first = 0, end = 1; first < chain.Length; first = end++)
        {
            while (end < chain.Length && chain[end].Column - chain[end - 1].Column <= hole + 1)
            {
                end++;
            }

            int from = Array.FindIndex(chain, first, end - first, link => LobeOf(link).Evidence > 0);
            int to = Array.FindLastIndex(chain, end - 1, end - first, link => LobeOf(link).Evidence > 0);
            if (from >= 0 && chain.AsSpan(from, to - from + 1).ToArray() is var part && Score(part) >= LeastScore)
            {
                yield return part;
            }
        }
    }
}
