using GprPS.Rendering;
using GprPS.Survey.Report;
using GprPS.Survey.Site;

namespace GprPS.Survey.Results;

/// <summary>A kind of result that stays with its line: the report lists its files there, and nothing is gathered.</summary>
internal abstract class LineKind<T> : IResultKind
{
    public virtual bool IsTable => false;

    /// <summary>The label of what the recipe gave none.</summary>
    protected virtual string? DefaultLabel => null;

    public virtual bool Takes(object item) => item is T;

    public bool WasSought(RecipeOutput emitted) => false;

    public IOverlay? Mark(IReadOnlyList<RecipeItem> items) => null;

    public void Save(IReadOnlyList<RecipeItem> items, LineOutputs outputs)
    {
        foreach (var labelled in items.GroupBy(item => item.Label ?? DefaultLabel, item => (T)item.Value!))
        {
            Save([.. labelled], labelled.Key, outputs);
        }
    }

    public IReportSection? Gather(SiteContext site) => null;

    /// <summary>Stages the files of what has one label: a single object, unless this kind is a table.</summary>
    protected abstract void Save(T[] values, string? label, LineOutputs outputs);
}
