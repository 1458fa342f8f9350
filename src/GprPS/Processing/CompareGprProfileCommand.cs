using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Subtracts a reference from a profile, to show what changed.</summary>
/// <remarks>
/// <para>The result is a profile, the input less the reference, and its <c>History</c> gives the RMS difference. The two must
/// have the same traces and samples, unless you add <c>-Align</c>.</para>
/// <para><c>-Align</c> compares two surveys of one line. It first matches the input's start, time zero and gain to the
/// reference, and records by how much. The result has the reference's positions and times, and is 0 where the input does not reach.</para>
/// <para>It tries every shift that leaves a third of the shorter survey on the other, and warns when a second one fits nearly as
/// well, as over a row of like bars.</para>
/// </remarks>
/// <example>
/// <code>$line = Import-GprDzt .\Site12\LINE001.DZT | Invoke-GprBandPass
/// $line | Invoke-GprTraceStack | Compare-GprProfile -Reference $line</code>
/// <para>Shows what the stack took away, with the opposite sign.</para>
/// </example>
/// <example>
/// <code>$before = Import-GprDzt .\Concrete\LATERAL.DZT | Set-GprTimeZero
/// $rows = $before.Traces | Select-Object -Skip 12 | ForEach-Object { , $_.Samples }
/// $after = $rows | ConvertTo-GprProfile -SampleInterval $before.SampleInterval | Set-GprGeometry -Spacing 0.008 | Add-GprGain -Decibel 0, 6
/// $after | Compare-GprProfile -Reference $before -Align -Verbose</code>
/// <para>Makes a repeat that starts 12 traces late and has another gain. The shift is found as -0.096 m, and little is left.</para>
/// </example>
[Cmdlet(VerbsData.Compare, "GprProfile")]
[OutputType(typeof(GprProfile))]
public sealed class CompareGprProfileCommand : ProfileStepCmdlet
{
    /// <summary>The profile to subtract.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    public GprProfile? Reference { get; set; }

    /// <summary>Matches the start, time zero and gain to the reference before subtracting.</summary>
    [Parameter]
    public SwitchParameter Align { get; set; }

    private protected override GprProfile Apply(GprProfile profile) => ProfileDifference.Apply(profile, Reference!, Context, Align);
}
