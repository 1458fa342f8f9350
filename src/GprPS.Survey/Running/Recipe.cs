using GprPS.Survey.Results;
using GprPS.Survey.State;

namespace GprPS.Survey.Running;

/// <summary>What a survey does to each line.</summary>
/// <param name="Name">The name for the summary and the report.</param>
/// <param name="Parameters">The parameters, as invariant text.</param>
/// <param name="Fingerprint">A digest of the script, its parameters, and the files and lines that they name.</param>
/// <param name="Run">Processes the channels of one line. It is called from several threads at once.</param>
internal sealed record Recipe(
    string Name,
    IReadOnlyDictionary<string, string> Parameters,
    string Fingerprint,
    Func<IReadOnlyList<GprProfile>, CancellationToken, RecipeOutput> Run)
{
    public SiteOptions Site { get; init; } = new();

    /// <summary>Whether the line table leaves the line out.</summary>
    public bool Skip { get; init; }

    /// <summary>Where the line table puts the line's first and last trace, in m.</summary>
    public ((double X, double Y) Start, (double X, double Y) End)? Ends { get; init; }

    /// <summary>The recipes of the lines that the line table names, by their keys.</summary>
    public IReadOnlyDictionary<string, Recipe> ByLine { get; init; } = new Dictionary<string, Recipe>();

    /// <summary>Why no line can be processed yet, or null.</summary>
    public string? Delay { get; init; }
}
