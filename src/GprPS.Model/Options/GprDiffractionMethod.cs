namespace GprPS;

/// <summary>How diffractions are summed into velocity spectra.</summary>
public enum GprDiffractionMethod
{
    /// <summary>Undoes the phase turn of antennas on the ground, and allows for the size of the targets. The more accurate.</summary>
    PhaseCorrected,

    /// <summary>The weighted semblance of Liu, Irving and Holliger as published. It reads a few percent too fast.</summary>
    Published,
}
