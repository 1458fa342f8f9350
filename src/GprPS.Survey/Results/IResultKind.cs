using GprPS.Rendering;
using GprPS.Survey.Report;
using GprPS.Survey.Site;

namespace GprPS.Survey.Results;

/// <summary>
/// A kind of result that a recipe may emit: how it is saved for a line, gathered over the survey, and shown.
/// </summary>
internal interface IResultKind
{
    /// <summary>
    /// Whether all that a line has of it go into one table. Otherwise each is saved by itself, in the order emitted.
    /// </summary>
    bool IsTable { get; }

    bool Takes(object item);

    /// <summary>Whether the recipe looked for it, so that a line with none gets an empty table.</summary>
    bool WasSought(RecipeOutput emitted);

    /// <summary>What marks them on the line's radargram, or null.</summary>
    IOverlay? Mark(IReadOnlyList<RecipeItem> items);

    /// <summary>The line stage: stages their files.</summary>
    void Save(IReadOnlyList<RecipeItem> items, LineOutputs outputs);

    /// <summary>
    /// The site stage: saves files of the whole survey, and gives the part of the report that shows them, or null.
    /// </summary>
    IReportSection? Gather(SiteContext site);
}
