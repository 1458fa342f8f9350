using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Says which horizons of a site's lines are the floor of one layer, as a geologist correlates boreholes. Cores and
/// picks name some. Each line's others are then aligned with the site's layers so far, in order, by time and polarity.
/// </summary>
internal static class LayerCorrelation
{
    // Prices of an alignment. Leaving out a layer, or adding one, costs 1. So a line with as many horizons as its site
    // has layers matches them in order, however thick they are: ice may be three times as thick on the next line.
    private const double TimeSpread = 0.25, MostForTime = 1.6, OtherPolarity = 0.45, Faint = 0.5, Certain = -100;

    // In periods, or as a share of the time. So close, two horizons are one echo whatever their phases seem to be.
    private const double SameEcho = 0.75, SameShare = 0.1;

    // A reflector above a layer that is on this many times as many lines is taken for something local.
    private const int LocalRatio = 2;

    /// <summary>The layers from the top, and the reflectors between them that are not listed.</summary>
    public static (SiteLayer[] Listed, SiteLayer[] Unlisted) Of(
        IReadOnlyList<LayerEvidence> lines, IReadOnlyList<AnchorMatch[]> matches, CancellationToken cancellation)
    {
        int named = matches.SelectMany(own => own).Where(match => match.IsUsed).Select(match => match.Floors.Count)
            .DefaultIfEmpty().Max();
        List<SiteLayer> layers = [.. Enumerable.Range(0, named).Select(_ => new SiteLayer(isNamed: true))];
        for (int line = 0; line < lines.Count; line++)
        {
            foreach (var (horizon, k) in matches[line].Where(match => match.IsUsed)
                .SelectMany(match => match.Floors.Select((floor, k) => (floor.Horizon, k))))
            {
                if (horizon is not null && !layers[k].On(line).Contains(horizon))
                {
                    layers[k].Add(line, horizon);
                }
            }
        }

        // The lines that show most come first, and the order in which they were given does not matter.
        foreach (int line in Enumerable.Range(0, lines.Count)
            .OrderByDescending(line => matches[line].Any(match => match.IsUsed))
            .ThenByDescending(line => lines[line].Horizons.Count(IsClear))
            .ThenBy(line => lines[line].Line, StringComparer.Ordinal).ThenBy(line => lines[line].Channel))
        {
            cancellation.ThrowIfCancellationRequested();
            layers = Align(layers, line, lines[line]);
        }

        // Floors closer than a wavelet is long are one echo, whose centre the lines timed on different lobes.
        double period = Quantile.Median(lines.Select(line => line.Period));
        for (int k = layers.Count - 1; k > 0; k--)
        {
            if (!(layers[k].IsNamed && layers[k - 1].IsNamed)
                && Math.Abs(layers[k].Time - layers[k - 1].Time) < SameEcho * period)
            {
                var (kept, other) = layers[k].IsNamed ? (layers[k], layers[k - 1]) : (layers[k - 1], layers[k]);
                other.Lines.OrderBy(line => line).ToList()
                    .ForEach(line => other.On(line).ToList().ForEach(floor => kept.Add(line, floor)));
                layers.Remove(other);
            }
        }

        int lastNamed = layers.FindLastIndex(layer => layer.IsNamed);
        bool IsListed(SiteLayer layer, int k) => layer.IsNamed || (k > lastNamed && !layers.Skip(k + 1).Any(below =>
            below.Lines.Count > LocalRatio * layer.Lines.Count && layer.Lines.All(line => below.On(line).Count > 0)));
        SiteLayer[] listed = [.. layers.Where(IsListed)];
        return (listed, [.. layers.Except(listed)]);
    }

    private static bool IsClear(TracedHorizon horizon) => horizon.Grade == HorizonGrade.Clear;

    // Needleman and Wunsch 1970, J. Mol. Biol. 48, 443. Both lists run from the top.
    private static List<SiteLayer> Align(List<SiteLayer> layers, int line, LayerEvidence evidence)
    {
        TracedHorizon[] own = [.. evidence.Horizons];
        bool[] isNamed = Array.ConvertAll(own, horizon => layers.Exists(layer => layer.On(line).Contains(horizon)));
        double Price(int k, SiteLayer layer)
        {
            double off = Math.Abs(Math.Log(own[k].MeanTime / layer.Time));
            bool isClose = off <= Math.Max(SameShare, SameEcho * evidence.Period / layer.Time);
            return isNamed[k] ? (layer.On(line).Contains(own[k]) ? Certain : double.PositiveInfinity)
                : layer.On(line).Count > 0 || layer.Lines.Count == 0 ? double.PositiveInfinity
                : IsClear(own[k]) ? Math.Min(
                    off / TimeSpread, MostForTime) + (isClose || layer.HasPolarityOf(own[k]) ? 0 : OtherPolarity)
                : isClose && layer.HasPolarityOf(own[k]) && own[k].Grade == HorizonGrade.Faint ? Faint + off
                : double.PositiveInfinity;
        }

        // The least price of what is left from horizon k and layer j on.
        var rest = new (double Price, int Horizons, int Layers)[own.Length + 1][];
        for (int k = own.Length; k >= 0; k--)
        {
            rest[k] = new (double, int, int)[layers.Count + 1];
            for (int j = layers.Count; j >= 0; j--)
            {
                bool hasBoth = k < own.Length && j < layers.Count;

                // Of two that are left out, the shallower comes first.
                double late = hasBoth && !(own[k].MeanTime < layers[j].Time) ? 1e-6 : -1e-6;
                (double Price, int, int)[] ways =
                [
                    (hasBoth ? Price(k, layers[j]) + rest[k + 1][j + 1].Price : double.PositiveInfinity, 1, 1),
                    (k < own.Length ? (IsClear(own[k]) ? 1 + late : 0) + rest[k + 1][j].Price : double.PositiveInfinity,
                        1, 0),
                    (j < layers.Count ? 1 + rest[k][j + 1].Price : k < own.Length ? double.PositiveInfinity : 0, 0, 1),
                ];
                rest[k][j] = ways.OrderBy(way => way.Price).First();
            }
        }

        var result = new List<SiteLayer>();
        for (int k = 0,
            j = 0; k < own.Length || j < layers.Count; (k, j) = (k + rest[k][j].Horizons, j + rest[k][j].Layers))
        {
            bool isNew = rest[k][j].Layers == 0;
            if (!isNew || (IsClear(own[k]) && !isNamed[k]))
            {
                result.Add(isNew ? new(isNamed: false) : layers[j]);
                if (rest[k][j].Horizons == 1 && !isNamed[k])
                {
                    result[^1].Add(line, own[k]);
                }
            }
        }

        return result;
    }
}
