using System.Collections;
using System.Runtime.CompilerServices;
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

    private const int ChainsPerBlock = 256;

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
        LobeLink[][] chains = [.. LobeChains.Of(section, lobes, LeastScore, context)];
        context.Muted.For(chains.Length, ChainsPerBlock, (first, end) =>
        {
            for (int k = first; k < end; k++)
            {
                NoteUsualLevels(chains[k]);
            }
        });
        var parts = new (LobeLink[] Links, double Rank)[chains.Length][];
        context.Muted.For(chains.Length, ChainsPerBlock, (first, end) =>
        {
            for (int k = first; k < end; k++)
            {
                parts[k] = [.. Parts(Present(chains[k])).SelectMany(OfOneStrength)
                    .Select(part => (part, Score(part) / ((weight * part.Length) + ShortChain)))];
            }
        });

        var taken = new BitArray(section.Along.Count * section.Times.Count);
        var found = new List<Reflection>();
        foreach (var (part, _) in parts.SelectMany(own => own).OrderByDescending(part => part.Rank))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            foreach (LobeLink[] free in Parts(
                Array.FindAll(part, link => !taken[Cell(link.Column, LobeOf(link).Time)])))
            {
                found.Add(new(
                    section, Array.ConvertAll(free, link => (link.Column, (double)LobeOf(link).Time)), Score(free)));
                Take(taken, found[^1]);
            }
        }

        return found;
    }

    private Lobe LobeOf(LobeLink link) => lobes.All[link.Lobe];

    private int Cell(int column, double time) => (column * section.Times.Count) + section.Times.NearestIndex(time);

    [MethodImpl(Kernel.Hot)]
    private void Take(BitArray taken, Reflection reflection)
    {
        foreach (var (column, time) in reflection.Curve)
        {
            int last = Cell(column, time + HalfWavelet);
            for (int cell = Cell(column, time - HalfWavelet); cell <= last; cell++)
            {
                taken[cell] = true;
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private double Score(ReadOnlySpan<LobeLink> part)
    {
        double sum = 0;
        foreach (LobeLink link in part)
        {
            sum += LobeOf(link).Evidence;
        }

        return weight * sum;
    }

    [MethodImpl(Kernel.Hot)]
    private float[] Mean(LobeLink[] chain, bool isOfLevel, int half)
    {
        float[] values = new float[chain.Length];
        for (int k = 0; k < chain.Length; k++)
        {
            values[k] = isOfLevel ? LobeOf(chain[k]).Level : LobeOf(chain[k]).Evidence;
        }

        return RunningWindow.Mean(values, half);
    }

    [MethodImpl(Kernel.Hot)]
    private void NoteUsualLevels(LobeLink[] chain)
    {
        float[] means = Mean(chain, isOfLevel: true, section.Columns(UsualWavelengths, UsualColumns));
        for (int k = 0; k < chain.Length; k++)
        {
            usual[chain[k].Lobe] = means[k];
        }
    }

    [MethodImpl(Kernel.Hot)]
    private LobeLink[] Present(LobeLink[] chain)
    {
        float[] evidence = Mean(chain, isOfLevel: false, section.Columns(MeanWavelengths, MeanColumns));
        int side = section.Columns(UsualWavelengths, UsualColumns), count = 0;
        var present = new LobeLink[chain.Length];
        for (int k = 0; k < chain.Length; k++)
        {
            // Beside a much stronger part the chain has run on into another echo, or into clutter.
            float left = usual[chain[Math.Max(k - side, 0)].Lobe];
            float right = usual[chain[Math.Min(k + side, chain.Length - 1)].Lobe];
            float strongest = Math.Max(usual[chain[k].Lobe], Math.Max(left, right));
            if (evidence[k] > LeastMeanEvidence && LobeOf(chain[k]).Level > strongest - LargestDrop
                && !IsSideLobe(chain[k]))
            {
                present[count++] = chain[k];
            }
        }

        Array.Resize(ref present, count);
        return present;
    }

    // At a step of about a period, a chain runs from the main lobe straight on into the side lobe.
    [MethodImpl(Kernel.Hot)]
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
    [MethodImpl(Kernel.Hot)]
    private List<LobeLink[]> OfOneStrength(LobeLink[] part)
    {
        int side = section.Columns(HoleWavelengths, HoleColumns), first = 0;
        float[] logs = new float[part.Length], changes = new float[part.Length + 1];
        for (int k = 0; k < part.Length; k++)
        {
            logs[k] = Rough.Log((float)section.Strength(part[k].Column, LobeOf(part[k]).Time) + 1e-12f);
        }

        float[] means = RunningWindow.Mean(logs, side);
        double ice = Math.Log(TracedHorizon.LeastIceStrength), largest = Math.Log(Reflection.LargestRatio);
        for (int k = 0; k < part.Length; k++)
        {
            bool counts = k > side && k + side < part.Length && Math.Max(means[k - side - 1], means[k + side]) >= ice;
            changes[k] = counts ? Math.Abs(means[k - side - 1] - means[k + side]) : 0;
        }

        var parts = new List<LobeLink[]>();
        for (int k = 1; k < part.Length; k++)
        {
            if (changes[k] > largest && changes[k] >= changes[k - 1] && changes[k] > changes[k + 1])
            {
                parts.Add(part.AsSpan(first, k - first).ToArray());
                first = k;
            }
        }

        parts.Add(first == 0 ? part : part.AsSpan(first).ToArray());
        return parts;
    }

    // The stretches between holes that score enough, without the ends that speak against them.
    [MethodImpl(Kernel.Hot)]
    private List<LobeLink[]> Parts(LobeLink[] chain)
    {
        int hole = section.Columns(HoleWavelengths, HoleColumns);
        var parts = new List<LobeLink[]>();
        for (int first = 0, end = 1; first < chain.Length; first = end++)
        {
            while (end < chain.Length && chain[end].Column - chain[end - 1].Column <= hole + 1)
            {
                end++;
            }

            ReadOnlySpan<LobeLink> part = chain.AsSpan(first, end - first);
            while (part.Length > 0 && LobeOf(part[0]).Evidence <= 0)
            {
                part = part[1..];
            }

            while (part.Length > 0 && LobeOf(part[^1]).Evidence <= 0)
            {
                part = part[..^1];
            }

            if (Score(part) >= LeastScore)
            {
                parts.Add(part.Length == chain.Length ? chain : part.ToArray());
            }
        }

        return parts;
    }
}
