namespace GprPS;

/// <summary>How a GPS receiver says that it found a fix, from the best way to the poorest.</summary>
internal enum GpsGrade
{
    /// <summary>Real-time kinematic, with its whole wavelengths counted.</summary>
    Rtk,

    FloatRtk,

    /// <summary>Corrected by a beacon or a satellite, as by WAAS or EGNOS.</summary>
    Differential,

    Uncorrected,
}
