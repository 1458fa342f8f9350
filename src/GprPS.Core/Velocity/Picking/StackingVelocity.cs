namespace GprPS.Core.Velocity;

/// <summary>The RMS velocities that a line's gathers are corrected with.</summary>
internal static class StackingVelocity
{
    public static GprVelocityModel Given(VelocityChoice choice, GprGather gather) =>
        VelocityKinds.ToRms(choice.For(gather.Line), gather.Section.WaveletDelay);

    public static GprVelocityModel Picked(IReadOnlyList<GprGather> gathers, StepContext context) =>
        AutoVelocity.Of(gathers, context) ?? throw new GprException(
        "NoVelocity",
        GprErrorKind.InvalidData,
        gathers[0].Line,
        "No velocity was given, and none could be picked from the gathers.",
        "Give -Velocity: a number in m/ns, or a model.");
}
