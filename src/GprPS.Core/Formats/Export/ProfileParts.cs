namespace GprPS.Core.Formats;

/// <summary>The parts of a profile that some format has no field for.</summary>
[Flags]
internal enum ProfileParts
{
    None = 0,
    DepthAxis = 1 << 0,
    WaveletDelay = 1 << 1,
    UnevenPositions = 1 << 2,
    Marks = 1 << 3,
    Elevations = 1 << 4,
    Offsets = 1 << 5,
    AntennaFrequency = 1 << 6,
    AntennaSeparation = 1 << 7,
    Velocity = 1 << 8,
    History = 1 << 9,
    FirstSamples = 1 << 10,
    ExactInterval = 1 << 11,
    AmplitudeScale = 1 << 12,
    Sounding = 1 << 13,
    Direction = 1 << 14,
    UnknownCoordinates = 1 << 15,
    Place = 1 << 16,
    SitePlane = 1 << 17,

    /// <summary>What only the project's own format holds.</summary>
    Processing = Offsets | Velocity | History | Place | SitePlane,
}
