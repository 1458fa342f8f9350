using GprPS.Rendering;
using GprPS.Survey.Report;
using GprPS.Survey.Site;

namespace GprPS.Survey.Results;

/// <summary>
/// Things found in the ground. Each line gets a table and a count of them, and they are marked on its radargram.
/// </summary>
/// <param name="name">The suffix of a line's table, and the name of its count: "targets".</param>
internal abstract class FindingKind<T>(string name) : IResultKind
{
    public bool IsTable => true;

    /// <summary>How the name of a line's table ends.</summary>
    protected string Ending => $".{name}.csv";

    public bool Takes(object item) => item is T;

    // Copies of release 1's recipes say so by an empty label.
    public bool WasSought(RecipeOutput emitted) =>
        emitted.FoundNone.Contains(typeof(T)) || emitted.Items.Contains(new RecipeItem(null, name));

    public IOverlay? Mark(IReadOnlyList<RecipeItem> items) => Overlay(Values(items));

    public void Save(IReadOnlyList<RecipeItem> items, LineOutputs outputs)
    {
        outputs.Counts[name] = items.Count;
        outputs.AddTable(name, stream => WriteTable(stream, Values(items)));
    }

    public abstract IReportSection? Gather(SiteContext site);

    protected abstract IOverlay Overlay(T[] found);

    protected abstract void WriteTable(Stream stream, T[] found);

    private static T[] Values(IReadOnlyList<RecipeItem> items) => [.. items.Select(item => (T)item.Value!)];
}
