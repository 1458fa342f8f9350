namespace GprPS;

/// <summary>A format that profiles are written in.</summary>
public enum GprProfileFormat
{
    /// <summary>The project's own lossless format, which NumPy opens.</summary>
    Npz,

    /// <summary>SEG-Y revision 1.</summary>
    Segy,

    /// <summary>GSSI, with a DZG for coordinates.</summary>
    Dzt,

    /// <summary>Sensors &amp; Software, with its HD, and a GPS file for coordinates.</summary>
    Dt1,

    /// <summary>A row for each trace.</summary>
    Csv,

    /// <summary>SEG-Y, by its usual extension.</summary>
    Sgy = Segy,
}
