namespace GprPS;

/// <summary>The shape of the curves along which a spectrum compares traces.</summary>
public enum GprMoveout
{
    /// <summary>Reflections in a gather.</summary>
    Hyperbolic,

    /// <summary>The air and ground waves in a gather. Time is where the line meets zero offset.</summary>
    Linear,

    /// <summary>The ground wave at the top of the spectrum, and reflections below it.</summary>
    Combined,

    /// <summary>Diffractions in a single-antenna line.</summary>
    Diffraction,
}
