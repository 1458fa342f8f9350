namespace GprPS;

/// <summary>How standing still is told from moving.</summary>
public enum GprStaticMethod
{
    /// <summary>The GPS speed is below a limit.</summary>
    Speed,

    /// <summary>The distance gained each second is a standard deviation below its mean (Cook et al. 2022, equation 1).</summary>
    Slope,

    /// <summary>Neighbouring traces differ by no more than their noise. Needs no GPS.</summary>
    Similarity,
}
