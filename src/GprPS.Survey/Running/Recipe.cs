namespace GprPS.Survey.Running;

/// <summary>What a survey does to each line.</summary>
/// <param name="Name">The name for the summary and the report.</param>
/// <param name="Parameters">The parameters, as invariant text.</param>
/// <param name="Fingerprint">A digest of the script, its parameters, and the files and lines that they name.</param>
/// <param name="Run">Processes the channels of one line. It is called from several threads at once.</param>
internal sealed record Recipe(
    string Name, IReadOnlyDictionary<string, string> Parameters, string Fingerprint, Func<IReadOnlyList<GprProfile>, CancellationToken, RecipeOutput> Run)
{
    /// <summary>Why no line can be processed yet, or null.</summary>
    public string? Delay { get; init; }
}

/// <summary>What a recipe emitted for one line, and its warnings.</summary>
internal sealed record RecipeOutput(IReadOnlyList<RecipeItem> Items, IReadOnlyList<string> Warnings);

/// <summary>One emitted object.</summary>
/// <param name="Value">A GprPS object, a <see cref="PropertyRow"/>, a text, or null for a label with nothing under it.</param>
/// <param name="Label">The suffix that the recipe chose for its files.</param>
internal sealed record RecipeItem(object? Value, string? Label = null);

/// <summary>The properties of an object that has no format of its own.</summary>
internal sealed record PropertyRow(IReadOnlyList<KeyValuePair<string, object?>> Cells);
