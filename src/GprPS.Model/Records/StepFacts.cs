namespace GprPS;

/// <summary>What a step did that its result does not show by itself.</summary>
internal sealed record StepFacts
{
    public static StepFacts None { get; } = new();

    /// <summary>The range of positions that it cut the line to, in m.</summary>
    public (double From, double To)? Cut { get; init; }

    /// <summary>Whether it kept only the traces that a script chose.</summary>
    public bool SelectsTraces { get; init; }

    public bool Reverses { get; init; }

    /// <summary>The even step that it declared the traces to have, in m.</summary>
    public double? DeclaredSpacing { get; init; }

    /// <summary>The distance between the marks that it placed the traces by, in m.</summary>
    public double? MarkSpacing { get; init; }

    /// <summary>Whether it set time zero to a time that the user gave.</summary>
    public bool GivesTimeZero { get; init; }

    /// <summary>How far into the record it found the direct wave's centre, and the record's length, in ns.</summary>
    public (double Time, double RecordLength)? DirectWave { get; init; }

    public bool RemovesStops { get; init; }

    /// <summary>How many neighbours it combined into each trace, which then share their noise.</summary>
    public int? StackedTraces { get; init; }

    public bool RemovesBackground { get; init; }

    public bool Gains { get; init; }

    /// <summary>That of a gain which was the same for all traces, so that a later step can take it off.</summary>
    public GainCurve? GainCurve { get; init; }

    public bool SeparatesDiffractions { get; init; }

    /// <summary>Whether it picked velocities from the line, whose steps the model then carries.</summary>
    public bool PicksVelocity { get; init; }

    public bool Migrates { get; init; }
}
