namespace GprPS;

/// <summary>What holds for a whole profile. Null means unknown.</summary>
internal sealed record ProfileHeader
{
    public required string Name { get; init; }

    public required string Line { get; init; }

    public string? SourcePath { get; init; }

    /// <summary>The further files that it was joined from, each on a line of its own; null for none.</summary>
    public string? JoinedPaths { get; init; }

    public int Channel { get; init; } = 1;

    /// <summary>
    /// Whether the channels of its line lie side by side, each over its own ground: an array, or a 3-D file.
    /// </summary>
    public bool IsSideBySide { get; init; }

    /// <summary>Set for a channel of an array. Its X and Y then follow from its positions, and are not the site's.</summary>
    public ArrayOffset? ArrayOffset { get; init; }

    /// <summary>Where <see cref="ArrayOffset"/> goes once the channel has been placed in the site's plane.</summary>
    public ArrayOffset? AppliedOffset { get; init; }

    /// <summary>Where a channel of an array sits on it, whether or not it has been placed.</summary>
    public ArrayOffset? PlaceInArray => ArrayOffset ?? AppliedOffset;

    public GprDomain Domain { get; init; }

    /// <summary>
    /// What the samples measure, with its unit, when that is not the signed amplitude: "Envelope", "Slope (ns/m)".
    /// </summary>
    public string? Quantity { get; init; }

    public string? AntennaName { get; init; }

    public double? AntennaMHz { get; init; }

    /// <summary>
    /// The centre of the spectrum as read, set only where it contradicts the file's <see cref="AntennaMHz"/>.
    /// </summary>
    public double? MeasuredMHz { get; init; }

    public double? AntennaSeparation { get; init; }

    /// <summary>The relative permittivity that the operator entered.</summary>
    public double? Permittivity { get; init; }

    /// <summary>By the instrument's clock, which has no time zone.</summary>
    public DateTime? Recorded { get; init; }

    /// <summary>Set only when a clock, not a wheel, triggered the traces.</summary>
    public double? TracesPerSecond { get; init; }

    /// <summary>Ties the traces to a track that was logged apart.</summary>
    public GpsClock? GpsClock { get; init; }

    public PositionSource PositionSource { get; init; }

    /// <summary>That of the poorest fix, where the GPS log gives one for each.</summary>
    public GpsGrade? GpsGrade { get; init; }

    /// <summary>Whether its latitudes and longitudes were moved from the GPS antenna to the radar.</summary>
    public bool IsGpsMoved { get; init; }

    public PlaneSource PlaneSource { get; init; }

    /// <summary>
    /// The source index at which the GPS log shows a stop that may be a pause of the radar. From there on, the log does
    /// not prove that a trace was recorded while standing.
    /// </summary>
    public int? UndecidedStop { get; init; }

    /// <summary>
    /// Whether its file held a reversed line, so that source indexes count against the direction of travel.
    /// </summary>
    public bool IsStoredBackward { get; init; }

    /// <summary>The largest magnitude that the file's number type holds.</summary>
    public double? FullScale { get; init; }

    /// <summary>Whether the file says that it is a CMP or WARR sounding, whose positions are antenna separations.</summary>
    public bool IsSounding { get; init; }

    /// <summary>The first position by the file's header, in m, which can differ from that of the first trace.</summary>
    public double? HeaderStart { get; init; }

    /// <summary>
    /// The position of a sounding's nearest trace as recorded, in m. It outlasts a crop and a gain, which hide it.
    /// </summary>
    public double? SoundingOrigin { get; init; }

    /// <summary>
    /// The offset at <see cref="SoundingOrigin"/> that a picked time zero assumed, in m. Null when time zero depends on
    /// none.
    /// </summary>
    public double? TimeZeroOffset { get; init; }

    /// <summary>The convention of the time axis; null until time zero is set.</summary>
    public GprTimeZeroMethod? TimeZero { get; init; }

    public double? WaveletDelay { get; init; }

    /// <summary>The centre of the direct wave on the time axis, in ns. It outlasts the steps that remove it.</summary>
    public double? DirectWaveTime { get; init; }

    /// <summary>Whether the user or a calibration placed the surface, so that the direct wave has no say.</summary>
    public bool IsSurfaceGiven { get; init; }

    /// <summary>
    /// Whether times are already vertical, as after a stack or a migration, so the antenna separation no longer delays
    /// them.
    /// </summary>
    public bool IsZeroOffset { get; init; }

    public bool IsMigrated { get; init; }

    public GprVelocityModel? Velocity { get; init; }
}
