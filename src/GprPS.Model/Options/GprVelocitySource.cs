namespace GprPS;

/// <summary>Where the velocity in a layer comes from.</summary>
public enum GprVelocitySource
{
    /// <summary>Nothing measured it, and nobody gave it.</summary>
    Assumed,

    /// <summary>The hyperbolas of its site.</summary>
    Hyperbolas,

    /// <summary>The usual one of a material that the user named.</summary>
    Material,

    /// <summary>A number or a model that the user gave.</summary>
    Given,

    /// <summary>A known depth, on its own line or another of its site.</summary>
    Core,
}
