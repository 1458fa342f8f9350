using GprPS.Core.Interpretation;

namespace GprPS.Survey.Results;

/// <summary>
/// The targets of a line as the viewer numbers them: the final ones in the order of their table, then those that
/// corrections removed, so that a person can take that back.
/// </summary>
internal sealed class LineTargets
{
    private readonly Dictionary<object, int> indexes = [];
    private readonly ILookup<int, Correction> rows;

    /// <param name="line">With its final targets.</param>
    /// <param name="uses">The corrections that were tried on it.</param>
    public LineTargets(SearchedLine line, IEnumerable<CorrectionUse> uses)
    {
        (Line, All) = (line, [.. line.Targets]);
        for (int index = 0; index < All.Count; index++)
        {
            indexes[IdentityOf(All[index])] = index;
        }

        Hits = [.. uses.Where(HasChanged).Select(use => (use.Correction, IndexOf(use.Target!)))];
        rows = Hits.ToLookup(hit => hit.Index, hit => hit.Row);
    }

    public SearchedLine Line { get; }

    public List<GprTarget> All { get; }

    /// <summary>Each row that changed a target, with the index of that.</summary>
    public IReadOnlyList<(Correction Row, int Index)> Hits { get; }

    /// <summary>Whether a row made it.</summary>
    public bool IsAdded(int index) => All[index].Source is null && double.IsNaN(All[index].Amplitude)
        && rows[index].Any(row => row.Action == CorrectionAction.Add);

    /// <summary>
    /// Whether a row gave it its depth, which then names it better than the time that follows from that.
    /// </summary>
    public bool HasGivenDepth(int index) =>
        IsAdded(index) && rows[index].First(row => row.Action == CorrectionAction.Add).Depth is not null;

    /// <summary>Its label without any correction.</summary>
    public string? OwnLabel(int index) => rows[index].All(row => row.Action == CorrectionAction.Remove)
        ? All[index].Label
        : null;

    private static bool HasChanged(CorrectionUse use) =>
        use.Outcome is CorrectionOutcome.Applied or CorrectionOutcome.AlreadyThere or CorrectionOutcome.AssumedVelocity;

    // Joining copies a target and may change its depth. Its echo stays, and so does the place of one that was added.
    private static object IdentityOf(GprTarget target) =>
        target.Source ?? (target.Channel, target.Position, target.Time);

    private int IndexOf(GprTarget target)
    {
        if (!indexes.TryGetValue(IdentityOf(target), out int index))
        {
            index = indexes[IdentityOf(target)] = All.Count;
            All.Add(target);
        }

        return index;
    }
}
