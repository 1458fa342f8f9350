namespace GprPS.Core.Interpretation;

/// <summary>The layers of one line, and what must be said of them.</summary>
internal sealed record LineLayers(IReadOnlyList<GprLayer> Layers, IReadOnlyList<Notice> Notices);

/// <summary>
/// The lines of one instrument on one site, which number their layers alike and share their cores and hyperbolas.
/// </summary>
internal sealed class LayerSite
{
    private readonly LayerVelocity?[] measured;
    private readonly (int Line, AnchorMatch Match)[][] cores;

    public LayerSite(IReadOnlyList<LayerEvidence> lines, CancellationToken cancellation)
    {
        Lines = lines;
        Hyperbolas = [.. lines.SelectMany(line => line.Hyperbolas)];
        Matches = [.. lines.Select(Match)];
        (Layers, Unlisted) = LayerCorrelation.Of(lines, Matches, cancellation);
        measured = [.. Layers.Select((_, k) => LayerVelocities.OfHyperbolas(this, k))];
        cores = [.. Layers.Select((_, k) => Matches.SelectMany((own, line) => own
            .Where(match => match.VelocityIn(k, 0, 0) is not null).Select(match => (line, match))).ToArray())];
    }

    public IReadOnlyList<LayerEvidence> Lines { get; }

    /// <summary>For each line, what its cores and picks name.</summary>
    public IReadOnlyList<AnchorMatch[]> Matches { get; }

    /// <summary>From the top.</summary>
    public SiteLayer[] Layers { get; }

    /// <summary>Reflectors that a core or a pick passes over, or that few lines have.</summary>
    public SiteLayer[] Unlisted { get; }

    public VelocityReading[] Hyperbolas { get; }

    /// <summary>The site of each line, and the line's index in it. A site is a folder and an instrument.</summary>
    public static (LayerSite Site, int Index)[] Of(
        IReadOnlyList<(string Folder, LayerEvidence Evidence)> lines, CancellationToken cancellation)
    {
        var sites = new (LayerSite, int)[lines.Count];
        foreach (int[] members in Enumerable.Range(0, lines.Count)
            .GroupBy(k => (lines[k].Folder, lines[k].Evidence.Instrument)).Select(members => members.ToArray()))
        {
            var site = new LayerSite([.. members.Select(k => lines[k].Evidence)], cancellation);
            for (int index = 0; index < members.Length; index++)
            {
                sites[members[index]] = (site, index);
            }
        }

        return sites;
    }

    public LayerVelocity? HyperbolasIn(int layer) => measured[layer];

    /// <summary>The cores that give a layer a velocity.</summary>
    public (int Line, AnchorMatch Match)[] CoresIn(int layer) => cores[layer];

    public LineLayers On(int line, StepContext context)
    {
        GprLayer[] layers = LayerDepths.Of(this, line, context.Muted);
        return new(layers, [.. LayerChecks.Of(this, line, layers)]);
    }

    private static AnchorMatch[] Match(LayerEvidence line)
    {
        var matches = new List<AnchorMatch>();
        foreach (LayerAnchor anchor in LayerAnchor.On(line.Names, line.KnownDepths, line.Picks))
        {
            matches.Add(AnchorMatch.Of(line, anchor, matches));
        }

        return [.. matches];
    }
}
