using GprPS.Rendering;

namespace GprPS.Survey.Results;

/// <summary>The one table of the kinds of result.</summary>
internal static class ResultKinds
{
    /// <summary>An object belongs to the first that takes it. Tables are saved, and sections shown, in this order.</summary>
    public static IReadOnlyList<IResultKind> All { get; } =
    [
        new NoteKind(),
        new ProfileKind(),
        new VelocityKind(),
        new TargetKind(),
        new LayerKind(),
        new RowKind(),
        new PictureKind(),
    ];

    public static IResultKind? Of(object? item) => item is null ? null : All.FirstOrDefault(kind => kind.Takes(item));

    /// <summary>Stages all that a recipe emitted for a line: its main profile first, and the tables last.</summary>
    public static void Save(RecipeOutput emitted, LineOutputs outputs, CancellationToken cancellation)
    {
        var byKind = emitted.Items.ToLookup(item => Of(item.Value));
        RecipeItem[] main = [.. emitted.Items.Where(item => item is { Value: GprProfile, Label: null }).Take(1)];
        outputs.MainProfile = main.FirstOrDefault()?.Value as GprProfile;
        outputs.Overlays = [.. All.Select(kind => kind.Mark([.. byKind[kind]])).OfType<IOverlay>()];
        outputs.Velocity = VelocityOf(emitted, outputs.MainProfile);
        foreach (var item in main.Concat(emitted.Items.Where(item => !main.Contains(item))))
        {
            cancellation.ThrowIfCancellationRequested();
            if (Of(item.Value) is { IsTable: false } kind)
            {
                kind.Save([item], outputs);
            }
        }

        foreach (var kind in All.Where(kind => kind.IsTable && (byKind.Contains(kind) || kind.WasSought(emitted))))
        {
            kind.Save([.. byKind[kind]], outputs);
        }

        SavedSearches.Stage(emitted, outputs);
        SavedLayers.Stage(emitted, outputs);
    }

    // That of the main profile, else one that the recipe emitted beside it, else the one that a search was given.
    private static GprVelocityModel? VelocityOf(RecipeOutput emitted, GprProfile? main) => main?.Velocity
        ?? emitted.Items.Where(item => item.Label is null).Select(item => item.Value).OfType<GprVelocityModel>()
            .FirstOrDefault()
        ?? emitted.Reach?.GivenModel;
}
