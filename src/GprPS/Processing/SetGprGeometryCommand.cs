using GprPS.Core.Formats;
using GprPS.Core.Geometry;

namespace GprPS.Commands;

/// <summary>Sets the trace spacing, the antenna, the place, the heights and the direction of a line.</summary>
/// <remarks>
/// <para>Use it for what the file does not say, or says wrongly. A DZT never stores the antenna separation. Nothing is
/// interpolated: to respace traces, use <c>Set-GprTraceSpacing</c>.</para>
/// <para>Slices, pipes and drawings need to know where each line lies. <c>-Start</c> and <c>-End</c> give that in the
/// site's own plane, and <c>-Track</c> from a file of places. The parameters apply in this order: spacing and antenna,
/// place, GPS offset, topography, reversal.</para>
/// <para>Heights are used by <c>ConvertTo-GprDepth -Elevation</c>. Their table, CSV or .xlsx, has a column
/// <c>Height</c> beside <c>Distance</c>, <c>Chainage</c>, <c>Station</c> (0+30), <c>Trace</c>, <c>East</c> and
/// <c>North</c>, or <c>Latitude</c> and <c>Longitude</c>. A header may name a unit, as in <c>Height (ft)</c>. Trace
/// numbers are those of the file as it was recorded. Coordinates must run from the first trace to the last, and those
/// in degrees also place a line that has no GPS.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Set-GprGeometry -AntennaSeparation 0.16 -Reverse</code>
/// <para>Gives the antenna separation, and turns the line around.</para>
/// </example>
/// <example>
/// <code>'Distance,Height', '0,102.3', '12,101.6', '20,101.9' | Set-Content heights.csv
/// Import-GprDzt .\Diffraction\GRADIENT.DZT | Set-GprGeometry -Topography heights.csv</code>
/// <para>Gives each trace a height from three levelled points.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Diffraction\GRADIENT.DZT | Set-GprGeometry -Start 0, 2.5 -End 20, 2.5</code>
/// <para>Lays the line along X, at Y = 2.5 m.</para>
/// </example>
/// <example>
/// <code>'Distance,East,North', '0,500,200', '10,508,206', '20,518,206' | Set-Content track.csv
/// Import-GprDzt .\Diffraction\GRADIENT.DZT | Set-GprGeometry -Track track.csv -GpsOffset 0.4</code>
/// <para>Places the line by three surveyed points of a prism that rode 0.4 m ahead of the antenna.</para>
/// </example>
[Cmdlet(VerbsCommon.Set, "GprGeometry")]
[OutputType(typeof(GprProfile))]
public sealed class SetGprGeometryCommand : ProfileStepCmdlet
{
    private HeightTable? heights;
    private TrackSource? track;

    /// <summary>Declares the traces to be this many metres apart, replacing their positions.</summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? Spacing { get; set; }

    /// <summary>The distance from transmitter to receiver, in m. One that cannot fit the antenna brings a
    /// warning.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 0)]
    public double? AntennaSeparation { get; set; }

    /// <summary>The antenna's frequency, in MHz.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 1, Maximum = 100_000)]
    public double? AntennaMHz { get; set; }

    /// <summary>Turns the line around: the last trace takes the first position.</summary>
    [Parameter]
    public SwitchParameter Reverse { get; set; }

    /// <summary>
    /// A table of heights, or the word Gps for the smoothed heights of the GPS log. It is applied before -Reverse.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Topography { get; set; }

    /// <summary>Where the first trace lies in the site's own plane: x and y, in m. It needs -End.</summary>
    [Parameter]
    [ValidateCount(2, 2)]
    [ValidateNumber(Minimum = -Limits.Coordinate, Maximum = Limits.Coordinate)]
    public double[]? Start { get; set; }

    /// <summary>
    /// Where the last trace lies. A distance from -Start that the wheel contradicts brings a warning.
    /// </summary>
    [Parameter]
    [ValidateCount(2, 2)]
    [ValidateNumber(Minimum = -Limits.Coordinate, Maximum = Limits.Coordinate)]
    public double[]? End { get; set; }

    /// <summary>
    /// A file of the line's places: GPX, RTKLIB's .pos, or a table with X and Y or Latitude and Longitude. A column
    /// Trace, Distance or Time ties them to the traces; without one they run from the first trace to the last.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Track { get; set; }

    /// <summary>
    /// Where the GPS antenna sat, in m from the middle of the radar antenna: ahead, and if wanted to the left and above
    /// the ground. Behind and to the right are negative. The GPS, and an X and Y that were tracked, are moved from
    /// there to the radar. Those given by the line's ends or a grid file stay.
    /// </summary>
    [Parameter]
    [ValidateCount(1, 3)]
    [ValidateNumber(Minimum = -ArrayTrack.LargestOffset, Maximum = ArrayTrack.LargestOffset)]
    public double[]? GpsOffset { get; set; }

    private protected override void Prepare()
    {
        if ((Start is null) != (End is null) || (Start is not null && (Track is not null || GpsOffset is not null)))
        {
            throw new GprException(
                "InvalidPlace",
                GprErrorKind.InvalidArgument,
                "Set-GprGeometry",
                "-Start and -End go together, and give the places of the radar itself.",
                "Give both, without -Track and -GpsOffset.");
        }

        track = Track is null ? null : TrackSource.Read(ResolveLiteral(Track));
        heights = Topography is null || Topography.Equals(TraceHeights.FromGps, StringComparison.OrdinalIgnoreCase)
            ? null
            : HeightTable.Read(ResolveLiteral(Topography));
    }

    private protected override GprProfile Apply(GprProfile profile)
    {
        if (((object?)Topography ?? Track ?? (object?)Start ?? GpsOffset) is null)
        {
            return LineGeometry.Apply(profile, Context, Spacing, AntennaSeparation, AntennaMHz, Reverse);
        }

        profile = (Spacing ?? AntennaSeparation ?? AntennaMHz) is null
            ? profile
            : LineGeometry.Apply(profile, Context, Spacing, AntennaSeparation, AntennaMHz);
        profile =
            Start is null ? profile : LinePlacement.Between(profile, Context, (Start[0], Start[1]), (End![0], End[1]));
        profile = track is null ? profile : TrackPlacement.Apply(profile, Context, track);
        profile = GpsOffset is null ? profile : LeverArm.Apply(profile, Context, GpsOffset);
        profile = Topography is null ? profile : TraceHeights.Apply(profile, Context, heights);
        return Reverse ? LineGeometry.Apply(profile, Context, reverse: true) : profile;
    }
}
