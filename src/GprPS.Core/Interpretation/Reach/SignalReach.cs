using GprPS.Core.Velocity;

namespace GprPS.Core.Interpretation;

/// <summary>What ends a line's signal, or why that is unknown. Survey states store these names.</summary>
internal enum ReachLimit
{
    Noise,
    Record,
    NoEchoes,
    TooLittleData,
}

/// <summary>Where the velocity of a signal depth is from. Survey states store these names.</summary>
internal enum ReachVelocity
{
    Assumed,
    Targets,
    Given,
}

/// <summary>How deep a line's signal is known to reach. Below that, no target means nothing.</summary>
/// <param name="Limit">What ends it.</param>
/// <param name="Time">On the line's axis, in ns; null when unknown.</param>
/// <param name="Depth">In m; null when unknown.</param>
/// <param name="Velocity">The RMS velocity above it, in m/ns; null when unknown.</param>
/// <param name="Source">Where that velocity is from.</param>
internal sealed record SignalReach(
    ReachLimit Limit,
    double? Time = null,
    double? Depth = null,
    double? Velocity = null,
    ReachVelocity Source = ReachVelocity.Assumed)
{
    /// <summary>The velocity that the search was given, or null.</summary>
    public GprVelocityModel? GivenModel =>
        (Source, Velocity) is (ReachVelocity.Given, { } given) ? VelocityModels.Constant(given) : null;

    /// <summary>The one that promises least, an unknown one before all; null when there is none.</summary>
    public static SignalReach? Poorest(IEnumerable<SignalReach> all) =>
        all.OrderBy(reach => reach.Depth ?? double.NegativeInfinity).FirstOrDefault();

    /// <summary>In plain words, for the step's remark and the report.</summary>
    public string Describe(LengthUnit? unit = null)
    {
        const string Unknown = "How deep the signal reaches is unknown", Anywhere = "finding no target proves nothing.";
        string velocity = Source switch
        {
            ReachVelocity.Given => InvariantText.Of($"the given {Velocity:F3} m/ns"),
            ReachVelocity.Targets => InvariantText.Of($"the targets' median of {Velocity:F3} m/ns"),
            _ => InvariantText.Of($"an assumed {Velocity:F3} m/ns, as in wet soil"),
        };
        string depth = (unit ?? LengthUnit.Metre).Print(Depth ?? 0, LengthUnit.Centimetre);
        string reaches = InvariantText.Of($"The signal reaches about {depth} ({Time:F1} ns at {velocity})");
        return Limit switch
        {
            ReachLimit.Noise =>
                $"{reaches}. Deeper down, along half the line or more, no echo stands out from noise and ringing, "
                + $"so there {Anywhere}",
            ReachLimit.Record => $"{reaches}, where the record ends. Nothing deeper was searched.",
            ReachLimit.NoEchoes =>
                $"{Unknown}: along half the line or more, no echo stands out from noise and ringing. "
                + $"The ground may be uniform, or may absorb the signal, so {Anywhere}",
            _ => $"{Unknown}: the line has too few traces, or too short a record, to tell. So {Anywhere}",
        };
    }
}
