using GprPS.Core.Geometry;

namespace GprPS.Survey.Running;

/// <summary>Places the channels of a line where the line table says, before the recipe gets them.</summary>
internal static class LineEnds
{
    public static IReadOnlyList<GprProfile> Place(
        IReadOnlyList<GprProfile> channels, Recipe recipe, StepContext context)
    {
        if (recipe.Ends is not var (start, end))
        {
            return channels;
        }

        if (channels is [{ Header: { IsSideBySide: true, PlaceInArray: null } } first, _, ..])
        {
            throw new GprException(
                "NotOneLine",
                GprErrorKind.InvalidArgument,
                first.SourcePath ?? first.Line,
                "It holds several lines side by side, which one start and end cannot place.",
                "Leave StartX, StartY, EndX and EndY empty for it in the line table.");
        }

        return [.. channels.Select(channel => LinePlacement.Between(channel, context, start, end))];
    }
}
