using GprPS.Core.Hyperbolas;
using GprPS.Core.Velocity;

namespace GprPS.Core.Interpretation;

/// <summary>A velocity model that the user gave, in both of its kinds.</summary>
internal sealed class GivenVelocity(GprVelocityModel model)
{
    private readonly GprVelocityModel rms = VelocityKinds.ToRms(model);
    private readonly TimeDepth depths = new(model, null);

    /// <summary>Whether it was only assumed when it was saved.</summary>
    public bool IsUnmeasured => model.IsUnmeasured;

    public double Depth(double position, double time) => depths.Depth(position, time);

    /// <summary>
    /// The curve through the same apex with the model's velocity. Twice, because the vertical time depends on that.
    /// </summary>
    public Hyperbola Impose(Hyperbola fitted) => At(At(fitted));

    private Hyperbola At(Hyperbola curve) =>
        curve with { Velocity = rms.GetVelocity(curve.Position, model.Surface + curve.VerticalTime) };
}
