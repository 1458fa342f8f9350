using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Moves the time axis so that 0 is the ground surface.</summary>
/// <remarks>
/// <para>Time zero is taken from the direct wave: the first arrival on the median trace, even where a later echo is stronger. On a
/// CMP or WARR sounding it is taken from the air wave of the nearest traces. Run this before any step that removes or gains the
/// direct wave.</para>
/// <para>No sample is dropped. Those before time zero get negative times, so <c>SampleStart</c> becomes negative.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Set-GprTimeZero -Verbose</code>
/// <para>Puts the first positive peak at 0 ns, and says where it was.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Set-GprGeometry -AntennaSeparation 0.16 | Set-GprTimeZero -Method FirstBreak</code>
/// <para>Puts the onset of the air wave at the time that light needs for 0.16 m.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Set-GprTimeZero -Time 4.5</code>
/// <para>Makes the sample at 4.5 ns the new 0.</para>
/// </example>
[Cmdlet(VerbsCommon.Set, "GprTimeZero", DefaultParameterSetName = "Pick")]
[OutputType(typeof(GprProfile))]
public sealed class SetGprTimeZeroCommand : ProfileStepCmdlet
{
    /// <summary>FirstPeak, the default, puts the direct wave's first positive peak at 0. FirstBreak puts its onset at the antenna
    /// separation divided by the speed of light, and measures <c>WaveletDelay</c>.</summary>
    [Parameter(ParameterSetName = "Pick")]
    public GprTimeZeroMethod Method { get; set; }

    /// <summary>Shifts each trace by its own pick, for a time zero that drifts along the line.</summary>
    [Parameter(ParameterSetName = "Pick")]
    public SwitchParameter PerTrace { get; set; }

    /// <summary>The time, in ns on the present axis, that becomes 0.</summary>
    [Parameter(Mandatory = true, ParameterSetName = "Time")]
    [ValidateNumber]
    public double? Time { get; set; }

    private protected override GprProfile Apply(GprProfile profile) =>
        Time is { } time ? TimeZero.At(profile, Context, time) : TimeZero.Apply(profile, Context, Method, PerTrace);
}
