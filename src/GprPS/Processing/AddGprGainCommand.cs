using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Strengthens late echoes to make up for their fading.</summary>
/// <remarks>
/// <para>With no parameter, one smooth curve for the whole line evens out the amplitude with time, by at most 60 dB, and traces stay
/// comparable. <c>-Linear</c>, <c>-Exponential</c> and <c>-Power</c> multiply when given together; they count from time zero, and
/// hold their value before it.</para>
/// <para>Remove the wow first, or the gain raises it too. Takes profiles and gathers.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Set-GprTimeZero | Remove-GprWow | Add-GprGain</code>
/// <para>Chooses the curve from the data.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Set-GprTimeZero | Remove-GprWow | Add-GprGain -Linear 0.2 -Exponential 0.03</code>
/// <para>Multiplies by (1 + 0.2 t) exp(0.03 t).</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Remove-GprWow | Add-GprGain -Decibel 0,12,24,30</code>
/// <para>Rises through four points, from the first sample to the last.</para>
/// </example>
[Cmdlet(VerbsCommon.Add, "GprGain", DefaultParameterSetName = "Curve")]
[OutputType(typeof(GprProfile), typeof(GprGather))]
public sealed class AddGprGainCommand : ProfileStepCmdlet
{
    /// <summary>Multiplies by 1 + Linear × t, with t in ns.</summary>
    [Parameter(ParameterSetName = "Curve")]
    [ValidateNumber(Minimum = 0)]
    public double? Linear { get; set; }

    /// <summary>Multiplies by exp(Exponential × t), with t in ns.</summary>
    [Parameter(ParameterSetName = "Curve")]
    [ValidateNumber]
    public double? Exponential { get; set; }

    /// <summary>Multiplies by t, in ns, to this power.</summary>
    [Parameter(ParameterSetName = "Curve")]
    [ValidateNumber]
    public double? Power { get; set; }

    /// <summary>Divides each sample by the RMS amplitude in a window of this many ns around it. Amplitudes can no longer be compared
    /// afterwards.</summary>
    [Parameter(Mandatory = true, ParameterSetName = "Agc")]
    [ValidateNumber(Above = 0)]
    public double? AgcWindow { get; set; }

    /// <summary>Gains in dB, spread evenly from the first sample to the last.</summary>
    [Parameter(Mandatory = true, ParameterSetName = "Decibel")]
    [ValidateNumber]
    public double[]? Decibel { get; set; }

    private protected override bool TakesGathers => true;

    private protected override GprProfile Apply(GprProfile profile) =>
        AgcWindow is { } window ? Gain.Agc(profile, Context, window)
        : Decibel is { } points ? Gain.Decibels(profile, Context, points)
        : (Linear ?? Exponential ?? Power) is null ? Gain.Automatic(profile, Context)
        : Gain.Curve(profile, Context, Linear, Exponential, Power);
}
