namespace GprPS.Core.Velocity;

/// <summary>Tells from their histories whether a model's positions are still those of a profile.</summary>
internal static class PickedGeometry
{
    // A model that changes by less along the line serves either way round.
    private const double LeastLateralChange = 0.01;

    public static void Check(Step step, GprProfile profile, GprVelocityModel model)
    {
        if (!VariesAlongLine(model))
        {
            return;
        }

        // Only these hand the history of the line on to a model.
        bool isKnown = model.History.Any(entry => entry.Split(' ')[0] is "Get-GprAutoVelocity" or "Invoke-GprMigration");
        string picked = Moves(model.History), present = Moves(profile.History);
        if (picked == present)
        {
            return;
        }

        if (isKnown)
        {
            step.Warn($"The velocities change along the line and were measured with its positions {picked}, but this profile has them {present}. "
                + $"They may land in the wrong places: set the geometry first, then measure the velocities again.");
        }
        else
        {
            step.Note($"The model's positions are taken to be those of the line {present}.");
        }
    }

    private static bool VariesAlongLine(GprVelocityModel model) =>
        model.Values.Where((value, i) => Math.Abs((value / model.Values[i % model.TimeKnots.Length]) - 1) > LeastLateralChange).Any();

    /// <summary>What has moved the traces, in words that are equal for equal positions.</summary>
    private static string Moves(IReadOnlyList<string> history)
    {
        List<string> cuts = [];
        int cutsBeforeMove = 0;
        bool isReversed = false;
        string? spacing = null;
        foreach (string[] words in history.Select(entry => entry.Split('#')[0].Split(' ')))
        {
            string? Value(string command, string parameter) => words[0] == command ? words.SkipWhile(word => word != parameter).Skip(1).FirstOrDefault() : null;
            bool reverses = words[0] == "Set-GprGeometry" && words.Contains("-Reverse");
            string? respaced = Value("Set-GprGeometry", "-Spacing") is { } even ? $"respaced to {even} m"
                : Value("Set-GprTraceSpacing", "-MarkSpacing") is { } apart ? $"placed by marks {apart} m apart" : null;
            if (Value("Select-GprWindow", "-Position") is { } window)
            {
                cuts.Add($"cut to {window} m");
            }

            // A cut moves no trace, but it moves the ends from which a later reversal or spacing counts.
            cutsBeforeMove = reverses || respaced is not null ? cuts.Count : cutsBeforeMove;
            isReversed ^= reverses;
            spacing = respaced ?? spacing;
        }

        string[] moves = [.. cuts.Take(cutsBeforeMove), .. new[] { spacing, isReversed ? "reversed" : null }.OfType<string>()];
        return moves.Length == 0 ? "as recorded" : string.Join(" and ", moves);
    }
}
