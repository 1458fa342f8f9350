using GprPS.Core.Geometry;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Walking towards something and turning away draws a hyperbola too, whose apex is the turn and not the thing.
/// </summary>
internal static class TurnCheck
{
    public static void Warn(Step step, GprProfile line, IEnumerable<double> targets)
    {
        double[] positions = line.Table.Positions!;
        var passes = Passes.Of(line) ?? [];
        var turns = passes
            .Zip(passes.Skip(1), (before, after) => (From: positions[before.End - 1], To: positions[after.First]))
            .ToList();
        string[] turning = [.. targets.Where(at => turns.Exists(turn => (at - turn.From) * (at - turn.To) <= 0))
            .Select(at => InvariantText.Of($"{at:0.##}"))];
        if (turning.Length > 0)
        {
            step.Warn(
                NoticeKinds.UncertainPlan,
                $"The line turns at the targets at {string.Join(", ", turning)} m. What they show may lie beyond the "
                + $"turn, and shallower than listed. Record a straight line across it.");
        }
    }
}
