using System.Numerics;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Reflections that are taken for one boundary, from the left. Times are in periods after the surface.
/// </summary>
internal sealed class Horizon(IEnumerable<Reflection> reflections)
{
    /// <summary>In periods. Ringing rises and falls less than this, as the antenna lies better or worse.</summary>
    public const double LevelRelief = 0.35;

    private const int SpreadPoints = 1024;

    private readonly List<Reflection> parts = [.. reflections];

    public IReadOnlyList<Reflection> Parts => parts;

    public int First => parts[0].First;

    public int Last => parts[^1].Last;

    /// <summary>How many columns show it.</summary>
    public int Count => parts.Sum(part => part.Curve.Length);

    public double Score => parts.Sum(part => part.Score);

    /// <summary>Its usual envelope as recorded, as a share of the direct wave.</summary>
    public double Strength => Quantile.WeightedMedian(parts.Select(part => (part.Strength, part.Score)));

    /// <summary>The phase of its wavelet at the centre, as a number of size 1.</summary>
    public Complex Phase { get; } = Complex.FromPolarCoordinates(1, reflections
        .Aggregate(Complex.Zero, (sum, part) => sum + Complex.FromPolarCoordinates(part.Score, part.Wavelet.Phase))
        .Phase);

    /// <summary>Its points, or a spread of them that is enough to judge it by.</summary>
    public (int Column, double Time)[] Spread(int most = SpreadPoints)
    {
        int part = 0, before = 0;
        int[] indexes = EvenSpread.Of(Count, most);
        var points = new (int, double)[indexes.Length];
        for (int k = 0; k < points.Length; k++)
        {
            int index = indexes[k];
            for (; index - before >= parts[part].Curve.Length; part++)
            {
                before += parts[part].Curve.Length;
            }

            points[k] = parts[part].Curve[index - before];
        }

        return points;
    }

    /// <summary>The index of the first part that starts after a column.</summary>
    public int After(int column)
    {
        var (low, high) = (0, parts.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = parts[middle].First <= column ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>NaN where it does not show.</summary>
    public double TimeAt(int column) => After(column) is > 0 and var next ? parts[next - 1].TimeAt(column) : double.NaN;

    /// <summary>1 for a wavelet of the same phase, and -1 for one of the other polarity.</summary>
    public double Agreement(Horizon other) => (Phase * Complex.Conjugate(other.Phase)).Real;

    /// <summary>Puts another in place of what it has in the same columns.</summary>
    public void Replace(HorizonSection section, Horizon other)
    {
        foreach (Reflection part in other.Parts)
        {
            Reflection[] beside = [.. parts.Where(own => own.First <= part.Last && own.Last >= part.First)];
            parts.RemoveAll(beside.Contains);
            var rest = from own in beside
                       from side in own.Curve.Where(point => point.Column < part.First || point.Column > part.Last)
                           .GroupBy(point => point.Column < part.First)
                       select new Reflection(section, [.. side], own.Score * side.Count() / own.Curve.Length);
            parts.InsertRange(After(part.First), rest.Append(part).OrderBy(each => each.First));
        }
    }

    /// <summary>Puts another into one of its gaps, or at an end.</summary>
    public void Insert(Horizon other) => parts.InsertRange(After(other.First), other.parts);

    /// <summary>How far some times rise and fall, without the furthest tenth.</summary>
    public static double Relief(IReadOnlyCollection<double> times) =>
        Quantile.Of(times, 0.95) - Quantile.Of(times, 0.05);
}
