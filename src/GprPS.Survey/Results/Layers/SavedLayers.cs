using System.Runtime.InteropServices;
using GprPS.Core.Interpretation;
using GprPS.Survey.Lines;

namespace GprPS.Survey.Results;

/// <summary>What the line stage leaves for the site stage to work out a line's layers again.</summary>
/// <param name="Searches">The channels of each run of Find-GprLayer.</param>
/// <param name="Emitted">The layers that the recipe emitted, each by its search, channel and number.</param>
/// <param name="IsShared">False where a recipe chose layers, traced a channel twice, or marked other things
/// too.</param>
/// <param name="Shown">A digest of the layers in the line's table and figures.</param>
/// <param name="Figures">The path of each figure that shows them, without the extension.</param>
internal sealed record SavedLayers(
    IReadOnlyList<IReadOnlyList<LayerEvidence>> Searches, IReadOnlyList<(int Search, int Channel, int Number)> Emitted,
    bool IsShared, string Shown, IReadOnlyList<string> Figures)
{
    /// <summary>Its name in the survey's state.</summary>
    public static string NameOf(string key) => $"layers/{SurveyLine.IdOf(key)}.bin";

    /// <summary>Stages it, after the line's figures, if the recipe traced layers.</summary>
    public static void Stage(RecipeOutput emitted, LineOutputs outputs)
    {
        if (emitted.LayerSearches is not { Count: > 0 } searches)
        {
            return;
        }

        GprLayer[] layers = [.. emitted.Items.Select(item => item.Value).OfType<GprLayer>()];
        int[] channels = [.. searches.SelectMany(search => search.Lines).Select(line => line.Channel)];
        var saved = new SavedLayers(
            [.. searches.Select(search => search.Lines)],
            [.. searches.SelectMany(
                (search, k) => search.Layers.Intersect(layers).Select(layer => (k, layer.Channel, layer.Number)))],
            layers.SequenceEqual(searches.SelectMany(search => search.Layers))
                && channels.Distinct().Count() == channels.Length
                && emitted.Searches.Count == 0 && !emitted.Items.Any(item => item.Value is GprTarget),
            DigestOf(layers),
            [.. outputs.Marked.Select(figure => figure.Stem)]);
        outputs.AddState(NameOf, stream => SavedLayersFile.Write(stream, saved));
    }

    public static string DigestOf(IEnumerable<GprLayer> layers) => Digest.Of(
        from layer in layers
        from values in new[] { layer.Columns.Depths, layer.Columns.MaximumDepths, layer.Columns.MaximumThicknesses }
        select InvariantText.Of(
            $"{layer.Channel} {layer.Number} {layer.VelocitySource} "
            + $"{Digest.OfBytes(MemoryMarshal.AsBytes(values.AsSpan()).ToArray())}"));
}
