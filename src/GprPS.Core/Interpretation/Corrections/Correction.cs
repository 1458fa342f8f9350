namespace GprPS.Core.Interpretation;

internal enum CorrectionAction
{
    Add,
    Remove,
    Label,
}

/// <summary>What a person changed about one target: a row of the table of corrections.</summary>
/// <param name="Row">Its line in the table, as an editor shows it.</param>
/// <param name="Line">The name of the target's line, which may hold wildcards.</param>
/// <param name="Action">What to do.</param>
/// <param name="Position">Along the line, in m.</param>
internal sealed record Correction(int Row, string Line, CorrectionAction Action, double Position)
{
    /// <summary>Of the top, in m.</summary>
    public double? Depth { get; init; }

    /// <summary>Of the top of the echo, in ns on the axis of the line's saved profile.</summary>
    public double? Time { get; init; }

    public string? Label { get; init; }

    public int? Channel { get; init; }

    /// <summary>Its cells in the user's own columns, which the report's viewer saves again; null without any.</summary>
    public IReadOnlyList<(string Column, string Text)>? Others { get; init; }

    public override string ToString() => InvariantText.Of($"{Action} on {Line} at {Position:0.###} m");
}

/// <summary>What became of a correction. All but the first are warned of.</summary>
internal enum CorrectionOutcome
{
    Applied,

    /// <summary>No line that was searched has its name, or that channel.</summary>
    NoLine,

    /// <summary>Lines of several folders have its name.</summary>
    SeveralLines,

    /// <summary>Its position lies beyond the line's ends, or its time above the surface.</summary>
    OffLine,

    /// <summary>Its echo would come after the last sample.</summary>
    BelowRecord,

    /// <summary>It has a depth and a time that no velocity of its ground joins.</summary>
    DepthAgainstTime,

    NoTarget,

    /// <summary>A target lies at its position, but at a depth or time that may well be another's.</summary>
    OtherDepth,

    SeveralTargets,

    /// <summary>The target to add is there already, and only got its label.</summary>
    AlreadyThere,

    /// <summary>The target was added, but its line gave no velocity to turn its time into a depth.</summary>
    AssumedVelocity,
}

/// <summary>A correction on one line.</summary>
/// <param name="Correction">As the user gave it.</param>
/// <param name="Outcome">What became of it.</param>
/// <param name="Target">The one that it added, removed or labelled; else the nearest, if there is one.</param>
internal sealed record CorrectionUse(Correction Correction, CorrectionOutcome Outcome, GprTarget? Target = null)
{
    /// <summary>Why it needs a look, with the cure; null if it does not.</summary>
    public string? Doubt => Outcome switch
    {
        CorrectionOutcome.NoLine => "names no line that was searched, and is not used. Check its Line and Channel.",
        CorrectionOutcome.SeveralLines =>
            "names lines in several folders, and is not used. Give its Line as folder/line.",
        CorrectionOutcome.OffLine =>
            "lies beyond the line's ends or above its surface, and is not used. Position is in m, and Time in ns.",
        CorrectionOutcome.NoTarget => "matches no target, and is not used. "
            + (Target is null ? "The line has none." : $"The nearest is {Target}.") + " Correct or remove the row.",
        CorrectionOutcome.OtherDepth =>
            $"differs in Depth or Time from the target there, {Target}, and is not used. "
            + "If that one is meant, give the row its depth.",
        CorrectionOutcome.BelowRecord =>
            "lies deeper than its line was recorded, and is not used. Depth is in m, and Time in ns.",
        CorrectionOutcome.DepthAgainstTime => InvariantText.Of(
            $"has a Time that gives about {Target!.Depth:G2} m, far from its Depth, and is not used. Give only one."),
        CorrectionOutcome.SeveralTargets =>
            "fits several targets, and is not used. Give its Depth or Time, or its Channel, as in targets.csv.",
        CorrectionOutcome.AlreadyThere =>
            $"is a target already: {Target}. It is not added again. To change its depth, Remove it in an earlier row.",
        CorrectionOutcome.AssumedVelocity => InvariantText.Of(
            $"has no target near to take a velocity from, so {Target!.Velocity:G2} m/ns is assumed. Give its Depth."),
        _ => null,
    };
}
