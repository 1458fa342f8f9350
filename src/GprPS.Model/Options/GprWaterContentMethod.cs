namespace GprPS;

/// <summary>How water content follows from permittivity.</summary>
public enum GprWaterContentMethod
{
    /// <summary>Topp's cubic, for mineral soils at any saturation.</summary>
    Topp,

    /// <summary>Mixes the square roots of the permittivities of grains and water. Below the water table it gives the porosity.</summary>
    Crim,

    /// <summary>Mixes the permittivities of grains and water themselves. It gives lower values than Crim.</summary>
    Linear,
}
