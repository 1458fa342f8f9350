using System.Collections;
using System.Globalization;
using GprPS.Core.Formats;
using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Makes a profile from chosen traces, or from plain arrays of numbers.</summary>
/// <remarks>
/// <para>Traces keep their geometry and history, and each run of traces from one profile gives one profile.</para>
/// <para>Of arrays, each is one trace, and all together give one profile; they need <c>-SampleInterval</c>. A two-dimensional
/// array has a row for each trace, and loose numbers make a single trace.</para>
/// </remarks>
/// <example>
/// <code>(Import-GprDzt .\Site12\LINE001.DZT).Traces | Where-Object Position -lt 10 | ConvertTo-GprProfile</code>
/// <para>Keeps the first 10 m of a line.</para>
/// </example>
/// <example>
/// <code>$traces = foreach ($trace in 0..19) { , (0..255 | ForEach-Object { [Math]::Sin(($_ - $trace) / 4) }) }
/// $traces | ConvertTo-GprProfile -SampleInterval 0.1 -Spacing 0.05 -AntennaMHz 400</code>
/// <para>Makes a profile from 20 arrays. The comma keeps PowerShell from unrolling each one.</para>
/// </example>
[Cmdlet(VerbsData.ConvertTo, "GprProfile")]
[OutputType(typeof(GprProfile))]
public sealed class ConvertToGprProfileCommand : GprCmdlet
{
    private readonly List<GprTrace> run = [];
    private readonly List<double> loose = [];
    private ArrayProfile? arrays;

    /// <summary>Traces, or arrays of numbers.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public object InputObject { get; set; } = "";

    /// <summary>For arrays: the time from one sample to the next, in ns.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 1e-6, Maximum = 1e6)]
    public double? SampleInterval { get; set; }

    /// <summary>For arrays: the time of the first sample, in ns. Default: 0.</summary>
    [Parameter]
    [ValidateNumber]
    public double? SampleStart { get; set; }

    /// <summary>For arrays: the distance from one trace to the next, in m. Default: unknown.</summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? Spacing { get; set; }

    /// <summary>For arrays: the antenna's frequency, in MHz. Default: unknown.</summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? AntennaMHz { get; set; }

    /// <summary>For arrays: the distance from transmitter to receiver, in m. Default: unknown.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 0)]
    public double? AntennaSeparation { get; set; }

    /// <summary>The name of the profile and its line. Default: that of the traces' profile, or "profile".</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    private ArrayProfile Arrays => arrays ??= SampleInterval is null
        ? throw Fail("NoSampleInterval", "Arrays of numbers have no time axis.", "Give -SampleInterval, in ns.")
        : new ArrayProfile(Name ?? "profile");

    /// <summary>A bad array ends the command, since leaving it out would shift every trace after it.</summary>
    protected override void ProcessRecord() => Require(InputObject, () => Accept(Unwrap(InputObject)));

    /// <inheritdoc/>
    protected override void EndProcessing() => Require(null, () =>
    {
        EndRun();
        EndLoose();
        if (arrays is { IsEmpty: false })
        {
            WriteObject(
                arrays.Finish(
                    Context, SampleInterval.GetValueOrDefault(), SampleStart, Spacing, AntennaMHz, AntennaSeparation));
        }
    });

    private static object? Unwrap(object? item) => (item as PSObject)?.BaseObject ?? item;

    private static bool IsNumber(object? item) => item is null or IConvertible;

    private void Accept(object? item)
    {
        Context.Cancellation.ThrowIfCancellationRequested();
        switch (item)
        {
            case GprProfile profile:
                EndRun();
                run.AddRange(profile.Traces);
                EndRun();
                break;
            case GprTrace trace:
                if (run.Count > 0 && run[0].Owner != trace.Owner)
                {
                    EndRun();
                }

                run.Add(trace);
                break;
            case Array { Rank: 2 } grid:
                double[] values = [.. grid.Cast<object>().Select(ToNumber)];
                for (int row = 0; row < grid.GetLength(0); row++)
                {
                    Arrays.Add(new ArraySegment<double>(values, row * grid.GetLength(1), grid.GetLength(1)));
                }

                break;
            case IEnumerable list and not (string or IDictionary):
                var items = list.Cast<object?>().Select(Unwrap).ToList();
                if (items.Count == 0 || IsNumber(items[0]))
                {
                    EndLoose();
                    Arrays.Add([.. items.Select(ToNumber)]);
                }
                else
                {
                    items.ForEach(Accept);
                }

                break;
            default:
                loose.Add(ToNumber(item));
                break;
        }
    }

    private double ToNumber(object? item) => Unwrap(item) switch
    {
        string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) => value,
        IConvertible number when number.GetTypeCode() is >= TypeCode.SByte and <= TypeCode.Decimal =>
            number.ToDouble(CultureInfo.InvariantCulture),
        var other => throw Fail(
            "NotANumber",
            $"'{other}' is neither a trace nor a number with a decimal point.",
            "Give traces, or an array of numbers for each trace."),
    };

    private void EndLoose()
    {
        if (loose.Count > 0)
        {
            Arrays.Add(loose);
            loose.Clear();
        }
    }

    private void EndRun()
    {
        if (run.Count == 0)
        {
            return;
        }

        if ((SampleInterval ?? SampleStart ?? Spacing ?? AntennaMHz ?? AntennaSeparation) is not null)
        {
            throw Fail(
                "TracesHaveGeometry",
                "Traces bring their own axis and geometry; only -Name applies to them.",
                "Change those afterwards with Set-GprGeometry or Set-GprSampleInterval.");
        }

        GprProfile profile = TraceRun.ToProfile(run, Context);
        run.Clear();
        WriteObject(
            Name is null ? profile : Context.Begin("ConvertTo-GprProfile", profile).With("Name", Name).Finish(
                profile.With(header: profile.Header with { Name = Name, Line = Name })));
    }

    private GprException Fail(string id, string cause, string cure) =>
        new(id, GprErrorKind.InvalidArgument, Name ?? MyInvocation.MyCommand.Name, cause, cure);
}
