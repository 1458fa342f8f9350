using GprPS.Core.Interpretation;

namespace GprPS.Commands;

/// <summary>
/// Counts what the searching commands find while a recipe runs on one line. A search that finds nothing emits nothing, and
/// only this tells its line from one that was never searched.
/// </summary>
internal sealed class SearchLog : IDisposable
{
    // A recipe and its commands run on the thread that started it.
    [ThreadStatic]
    private static SearchLog? current;

    private readonly SearchLog? outer = current;
    private readonly Dictionary<Type, int> counts = [];
    private readonly List<TargetSearch> searches = [];
    private readonly List<LayerSearch> layerSearches = [];

    public SearchLog() => current = this;

    /// <summary>The kinds that were searched for, and never found.</summary>
    public IReadOnlyList<Type> FoundNone => [.. counts.Where(count => count.Value == 0).Select(count => count.Key)];

    /// <summary>How deep the signal reaches, on the poorest channel that was searched; null when none was.</summary>
    public SignalReach? Reach => SignalReach.Poorest([.. searches.Select(search => search.Reach)]);

    public IReadOnlyList<TargetSearch> Searches => searches;

    public IReadOnlyList<LayerSearch> LayerSearches => layerSearches;

    /// <summary>Keeps a search for the site stage. False outside a recipe.</summary>
    public static bool Keep(TargetSearch search)
    {
        current?.searches.Add(search);
        return current is not null;
    }

    /// <summary>The same for layers.</summary>
    public static bool Keep(LayerSearch search)
    {
        current?.layerSearches.Add(search);
        return current is not null;
    }

    /// <summary>Passes on what one search found. Outside a recipe it does no more.</summary>
    public static IReadOnlyList<T> Record<T>(IReadOnlyList<T> found)
    {
        if (current?.counts is { } counts)
        {
            counts[typeof(T)] = found.Count + (counts.TryGetValue(typeof(T), out int earlier) ? earlier : 0);
        }

        return found;
    }

    public void Dispose() => current = outer;
}
