using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Lowers random noise by combining each trace with its neighbours.</summary>
/// <remarks>
/// <para>Every trace is kept, and nothing moves along the line: near the ends the window shrinks on both sides, and an even count
/// takes the mean of the two windows that are nearest to centred. More than about six traces smear small targets.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Invoke-GprTraceStack</code>
/// <para>Takes the running median of three traces.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Invoke-GprTraceStack -Count 4 -Method Mean</code>
/// <para>Takes the running mean of four.</para>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "GprTraceStack")]
[OutputType(typeof(GprProfile))]
public sealed class InvokeGprTraceStackCommand : ProfileStepCmdlet
{
    /// <summary>How many traces to combine. Default: 3.</summary>
    [Parameter(Position = 0)]
    [ValidateNumber(Minimum = 1)]
    public int Count { get; set; } = 3;

    /// <summary>Median, the default, ignores a single bad trace. Mean lowers even noise a little more.</summary>
    [Parameter]
    public GprStackMethod Method { get; set; }

    private protected override GprProfile Apply(GprProfile profile) => TraceStack.Apply(profile, Context, Count, Method);
}
