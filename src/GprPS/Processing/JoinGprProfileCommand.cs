using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Joins the parts of a line end to end, in the order of their arrival.</summary>
/// <remarks>
/// <para>Use it for a line that was recorded in several files. Each channel gives one profile. A part whose positions
/// carry on from the one before keeps them; any other starts one step after its end. Where the coordinates show that
/// the parts do not meet, the gap is kept, with a warning.</para>
/// <para>Set time zero first, since it drifts from file to file. The parts must be of one antenna, and have been
/// through the same steps.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT, .\Site12\LINE002.DZT | Set-GprTimeZero | Join-GprProfile -Name Road</code>
/// <para>Makes one line, Road, from two files.</para>
/// </example>
[Cmdlet(VerbsCommon.Join, "GprProfile")]
[OutputType(typeof(GprProfile))]
public sealed class JoinGprProfileCommand : PipelineCmdlet
{
    private readonly List<GprProfile> parts = [];

    /// <summary>The name of the joined line. Default: that of its first part.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    private protected override void Process(object item) => parts.Add(AsProfile(item));

    private protected override void Complete()
    {
        foreach (var channel in parts.GroupBy(part => part.Channel))
        {
            Guard(channel.First(), () => WriteObject(ProfileJoin.Apply([.. channel], Context, Name)));
        }
    }
}
