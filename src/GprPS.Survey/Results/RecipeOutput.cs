using GprPS.Core.Interpretation;

namespace GprPS.Survey.Results;

/// <summary>What a recipe emitted for one line, and its warnings.</summary>
internal sealed record RecipeOutput(IReadOnlyList<RecipeItem> Items, IReadOnlyList<Notice> Warnings)
{
    /// <summary>The types that its commands searched the line for, and found none of.</summary>
    public IReadOnlyList<Type> FoundNone { get; init; } = [];

    /// <summary>How deep the signal reaches, if the line was searched for targets.</summary>
    public SignalReach? Reach { get; init; }

    /// <summary>Its searches for targets, whether or not it emitted what they found.</summary>
    public IReadOnlyList<TargetSearch> Searches { get; init; } = [];

    /// <summary>The same for layers.</summary>
    public IReadOnlyList<LayerSearch> LayerSearches { get; init; } = [];
}

/// <summary>One emitted object.</summary>
/// <param name="Value">What a kind of result takes, or null for a label with nothing under it.</param>
/// <param name="Label">The suffix that the recipe chose for its files.</param>
internal sealed record RecipeItem(object? Value, string? Label = null);
