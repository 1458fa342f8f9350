using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>What the user must know of the layers of one line.</summary>
internal static class LayerChecks
{
    // A core contradicts a given velocity beyond this many of that one's standard deviations, and this share for
    // timing.
    private const double CoreDeviations = 2, CoreSlack = 0.04;

    // Beyond these ratios hyperbolas do. Those of pipes crossed at a slant read fast.
    private const double FasterThanHyperbolas = 1.25, SlowerThanHyperbolas = 1.35;

    private const int StretchesInMessage = 3;

    /// <summary>The kinds of notice that the other lines of a site can change.</summary>
    public static IReadOnlyList<NoticeKind> Kinds { get; } =
    [
        NoticeKinds.AssumedLayerVelocity, NoticeKinds.ContradictedLayerVelocity, NoticeKinds.ThinLayer,
        NoticeKinds.NoLayer, NoticeKinds.UnlistedReflector,
    ];

    public static IEnumerable<Notice> Of(LayerSite site, int index, GprLayer[] layers)
    {
        LayerEvidence line = site.Lines[index];
        if (layers.Length == 0)
        {
            double velocity = line.Velocities is [var given, ..] ? given.Value : LayerVelocity.Assumed.Value;
            yield return Say(
                NoticeKinds.NoLayer,
                $"No layer was found. There may be none, its echo may be too faint, or it may be too thin to part from "
                + $"the direct wave: this antenna cannot measure one under about "
                + $"{LayerDepths.BlindDepth(line, velocity):G2} m.");
        }

        foreach (Notice notice in Thin(site, index, layers).Concat(Velocities(site, index, layers)))
        {
            yield return notice;
        }

        if (layers.Length > 0 && site.Layers.Length < line.Velocities.Count)
        {
            double? faint = line.Horizons
                .Where(horizon => horizon.Grade == HorizonGrade.Faint && horizon.MeanTime > line.BlindTime)
                .OrderByDescending(horizon => horizon.Times.Count(float.IsFinite))
                .FirstOrDefault()?.MeanTime + line.Surface;
            string cure = faint is not null
                ? InvariantText.Of($"If the faint echo near {faint:G2} ns is a floor, name the floors by -Pick.")
                : "Look at the figure.";
            yield return Say(
                NoticeKinds.NoLayer,
                $"Velocities were given for {line.Velocities.Count} layers, and the floor of only "
                + $"{site.Layers.Length} was found. "
                + $"If an upper floor was missed, two layers are measured as one, at the wrong velocity. {cure}");
        }

        int[] missing = [.. Enumerable.Range(1, layers.Length == 0 ? 0 : layers[^1].Number).Where(number =>
            site.Layers[number - 1].Lines.Count > 0 && layers.All(layer => layer.Number != number))];
        if (missing.Length > 0)
        {
            yield return Say(
                NoticeKinds.NoLayer,
                $"The floor of {Numbers(missing)} shows on other lines and not on this one, so the layer below has a "
                + $"depth but no thickness. It may be absent here, or too thin to part from the direct wave.");
        }

        double[] unlisted = [.. site.Unlisted.SelectMany(layer => layer.On(index))
            .Where(horizon => horizon.Grade == HorizonGrade.Clear).Select(horizon => horizon.MeanTime + line.Surface)];
        if (unlisted.Length > 0)
        {
            string times = string.Join(" and ", unlisted.Select(time => InvariantText.Of($"{time:G3}")));
            yield return Say(
                NoticeKinds.UnlistedReflector,
                $"A reflector near {times} ns is not listed, since the cores and picks pass over it, or few lines "
                + $"have it. If it is a floor, name it by a core or a pick.");
        }
    }

    private static IEnumerable<Notice> Thin(LayerSite site, int index, GprLayer[] layers)
    {
        foreach (GprLayer layer in layers.Where(layer => layer.ThinShare > 0))
        {
            List<(int First, int End)> runs =
                Runs.Of([.. Enumerable.Range(0, layer.Positions.Count).Select(layer.Columns.IsThin)]);
            string where = string.Join(", ", runs.Take(StretchesInMessage).Select(run =>
                InvariantText.Of($"from {layer.Positions[run.First]:0.##} to {layer.Positions[run.End - 1]:0.##} m")));
            yield return Say(
                NoticeKinds.ThinLayer,
                $"Layer {layer.Number} is too thin to part from the direct wave {where}"
                + $"{(runs.Count > StretchesInMessage ? " and elsewhere" : "")}. There it is under about "
                + $"{layer.Columns.MaximumDepths.Where((_, trace) => layer.Columns.IsThin(trace)).Max():G2} m, or "
                + $"absent. Use a higher frequency, or drill.");
        }

        foreach (AnchorMatch match in site.Matches[index].Where(match => match.IsUsed && match.Floors[0].IsThin))
        {
            yield return Say(
                NoticeKinds.ThinLayer,
                $"{match.Anchor.Name} shows layer 1 too thin to part from the direct wave, so it is not measured "
                + $"there. "
                + $"Use a higher frequency.");
        }
    }

    private static IEnumerable<Notice> Velocities(LayerSite site, int index, GprLayer[] layers)
    {
        IReadOnlyList<LayerVelocity> given = site.Lines[index].Velocities;
        GprLayer[] assumed = Array.FindAll(layers, layer => layer.VelocitySource == GprVelocitySource.Assumed);
        if (assumed.Length > 0)
        {
            yield return Say(
                NoticeKinds.AssumedLayerVelocity,
                $"A velocity of {assumed[0].Velocity} m/ns is assumed in "
                + $"{Numbers([.. assumed.Select(layer => layer.Number)])}, "
                + $"so the depths may be off by a third or more. Give a core as -KnownDepth, or -Velocity for each "
                + $"layer: "
                + $"a number, or {string.Join(", ", LayerVelocity.MaterialNames)}.");
        }

        foreach (GprLayer layer in layers)
        {
            int k = layer.Number - 1;
            if (layer.VelocitySource == GprVelocitySource.Core && k < given.Count
                && Math.Abs(Math.Log(layer.Velocity / given[k].Value)) > CoreSlack + (CoreDeviations * given[k].Error))
            {
                yield return Say(
                    NoticeKinds.ContradictedLayerVelocity,
                    $"The cores give layer {layer.Number} a velocity of {layer.Velocity:G3} m/ns, and not the given "
                    + $"{given[k].Value}. The cores rule. Check both.");
            }
            else if (k == 0
                && layer.VelocitySource is not (GprVelocitySource.Assumed or GprVelocitySource.Hyperbolas)
                && site.HyperbolasIn(k) is { } measured
                && site.Hyperbolas.Any(reading => reading.Time <= site.Layers[k].Time)
                && layer.Velocity / measured.Value is > FasterThanHyperbolas or < 1 / SlowerThanHyperbolas)
            {
                yield return Say(
                    NoticeKinds.ContradictedLayerVelocity,
                    $"The hyperbolas in layer 1 give a velocity of {measured.Value:G3} m/ns, which contradicts the "
                    + $"{layer.Velocity:G3} of "
                    + $"{(layer.VelocitySource == GprVelocitySource.Core ? "the cores" : "-Velocity")} "
                    + $"that is used. Check it.");
            }
        }
    }

    private static string Numbers(int[] numbers) =>
        $"layer{(numbers.Length > 1 ? "s" : "")} {string.Join(", ", numbers)}";

    private static Notice Say(NoticeKind kind, InvariantText text) => new(kind, text.ToString());
}
