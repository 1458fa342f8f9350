using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>
/// A command that takes GprPS objects from the pipeline. A run of traces from one profile arrives as a profile.
/// </summary>
public abstract class PipelineCmdlet : GprCmdlet
{
    private readonly List<GprTrace> run = [];

    private protected PipelineCmdlet()
    {
    }

    /// <summary>
    /// What to work on, usually from the pipeline. Where a profile is expected, a run of its traces will do.
    /// </summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public object[] InputObject { get; set; } = [];

    /// <inheritdoc/>
    protected sealed override void BeginProcessing() => Require(null, Prepare);

    /// <inheritdoc/>
    protected sealed override void ProcessRecord()
    {
        foreach (object item in InputObject.SelectMany(Items))
        {
            if (run.Count > 0 && (item as GprTrace)?.Owner != run[0].Owner)
            {
                EndRun();
            }

            if (item is GprTrace trace)
            {
                run.Add(trace);
            }
            else
            {
                Guard(item, () => Process(item));
            }
        }
    }

    /// <inheritdoc/>
    protected sealed override void EndProcessing()
    {
        if (run.Count > 0)
        {
            EndRun();
        }

        Guard(null, Complete);
    }

    private protected static object Unwrap(object item) => ScriptValue.Unwrap(item)!;

    /// <summary>Checks parameters before the first item. A failure ends the command.</summary>
    private protected virtual void Prepare()
    {
    }

    private protected abstract void Process(object item);

    /// <summary>Runs after the last item.</summary>
    private protected virtual void Complete()
    {
    }

    private protected GprProfile AsProfile(object item) => item as GprProfile ?? throw WrongType(item, "profiles or traces");

    private protected GprException WrongType(object item, string expected)
    {
        string type = item is PSObject bag ? bag.TypeNames[0] : item.GetType().Name;
        string cure = item is string or FileSystemInfo ? "Read the file with Import-GprProfile first."
            : type.StartsWith("Deserialized.", StringComparison.Ordinal)
                ? "Objects lose their data in remoting and jobs: save them with Export-GprProfile there, and import them here."
            : "Check the command before it in the pipeline.";
        string subject = (item as IGprObject)?.Subject ?? item.ToString() ?? type;
        return new(
            "WrongInputType",
            GprErrorKind.InvalidType,
            subject,
            $"{MyInvocation.MyCommand.Name} takes {expected}, not {type}.",
            cure);
    }

    // A read-only list, such as $line.Traces, can arrive as a single item.
    private static IEnumerable<object> Items(object item) =>
        Unwrap(item) is var inner && inner is IEnumerable<object> list ? list.Select(Unwrap) : [inner];

    private void EndRun()
    {
        GprTrace[] traces = [.. run];
        run.Clear();
        Guard(traces[0].Owner, () => Process(TraceRun.ToProfile(traces, Context)));
    }
}
