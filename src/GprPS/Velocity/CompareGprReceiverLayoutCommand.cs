using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Shows what fewer receivers would have made of a multi-receiver line.</summary>
/// <remarks>
/// <para>Takes the aligned, de-wowed channels of a line, or its gathers. Each layout goes through balancing, semblance, picking,
/// smoothing and stacking with their defaults. Its result has the width of the reflections' peaks, the number of spurious peaks, and
/// the difference from the full array's velocities. Export-GprImage draws the spectra, fields and stacks side by side.</para>
/// </remarks>
/// <example>
/// <code>$calibration = Import-GprProfile .\MultiReceiver\AIR-CH*.DT1 | Measure-GprTimeZero
/// $channels = Import-GprProfile .\MultiReceiver\LINE-CH*.DT1 | Set-GprTimeZero -Calibration $calibration | Remove-GprWow
/// $layouts = $channels | Compare-GprReceiverLayout -Layout (1, 2, 3, 4), (1, 3, 5, 7)
/// $layouts
/// $layouts | Export-GprImage .\layouts.png</code>
/// <para>Compares the four nearest receivers with four that span the array.</para>
/// </example>
[Cmdlet(VerbsData.Compare, "GprReceiverLayout")]
[OutputType(typeof(GprLayoutComparison))]
public sealed class CompareGprReceiverLayoutCommand : LineCmdlet<object>
{
    private readonly List<GprProfile> channels = [];
    private readonly List<GprGather> gathers = [];
    private int[][]? layouts;

    /// <summary>Lists of receivers, from 1; a flat list is one layout. Default: all, the near four, the far four, a sparse four and a sparse three.</summary>
    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public object[]? Layout { get; set; }

    private protected override void Prepare() => layouts = Layout is null ? null : [.. NumberLists.Nested(Layout).Select(Receivers)];

    private protected override object Accept(object item) => item is GprProfile or GprGather ? item : throw WrongType(item, "the channels or gathers of a line");

    private protected override bool Continues(object first, object next) => (first, next) switch
    {
        (GprProfile, GprProfile channel) => ReceiverChannels.Continue(channels, channel),
        (GprGather start, GprGather gather) => gather.IsOnLineOf(start),
        _ => false,
    };

    private protected override void StartLine(object first)
    {
        channels.Clear();
        gathers.Clear();
    }

    private protected override void Add(object item)
    {
        if (item is GprGather gather)
        {
            gathers.Add(gather);
        }
        else
        {
            channels.Add((GprProfile)item);
        }
    }

    private protected override void EndLine() =>
        WriteObject(LayoutComparison.Compare(channels.Count > 0 ? [.. CmpSort.Sort(channels, new(), Context)] : gathers, layouts, Context), enumerateCollection: true);

    private static int[] Receivers(object layout) => NumberLists.Read(layout) is { } numbers && numbers.All(number => number is >= 1 and <= int.MaxValue && number % 1 == 0)
        ? [.. numbers.Select(number => (int)number)]
        : throw new GprException("InvalidLayout", GprErrorKind.InvalidArgument, "-Layout", "A layout is a list of receiver numbers, from 1.", "Give lists such as -Layout (1,3,5,7), (1,4,7).");
}
