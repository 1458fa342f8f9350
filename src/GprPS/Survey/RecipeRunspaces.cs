using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using System.Management.Automation.Runspaces;
using System.Reflection;
using GprPS.Survey.Results;
using GprPS.Survey.Running;

namespace GprPS.Commands;

/// <summary>
/// The pool of runspaces that run a recipe. One is opened only when a line needs it and none is idle, and it runs on
/// the caller's thread.
/// </summary>
/// <param name="script">The recipe.</param>
/// <param name="location">The caller's folder, which relative paths in the recipe start from.</param>
internal sealed class RecipeRunspaces(RecipeScript script, string location) : IDisposable
{
    private const string ExitCode = "LASTEXITCODE";

    private static readonly Lazy<List<(string Name, Type Type)>> Cmdlets = new(() =>
    [
        .. from type in typeof(RecipeRunspaces).Assembly.GetExportedTypes()
           let cmdlet = type.GetCustomAttribute<CmdletAttribute>()
           where cmdlet is not null
           select ($"{cmdlet.VerbName}-{cmdlet.NounName}", type),
    ]);

    private readonly ConcurrentBag<Runspace> idle = [];

    public RecipeOutput Run(
        Dictionary<string, object?> arguments, IReadOnlyList<GprProfile> channels, CancellationToken cancellation)
    {
        Runspace runspace = idle.TryTake(out Runspace? open) ? open : Open();
        try
        {
            using var shell = PowerShell.Create();
            shell.Runspace = runspace;
            runspace.SessionStateProxy.Path.SetLocation(WildcardPattern.Escape(location));

            // Many write { $_ | ... } by habit, where a script without a process block would see nothing.
            runspace.SessionStateProxy.SetVariable("_", channels.Count == 1 ? channels[0] : channels.ToArray());
            runspace.SessionStateProxy.SetVariable(ExitCode, 0);
            shell.Commands.AddCommand(
                new Command(script.FilePath ?? script.Text, isScript: script.FilePath is null, useLocalScope: true));
            shell.AddParameters(arguments);
            using var searches = new SearchLog();
            var emitted = Invoke(shell, channels, cancellation);
            Notice[] warnings = [.. shell.Streams.Warning
                .Select(warning => WarningStream.Receive(warning) ?? ScriptWarning.ToNotice(warning.Message))];
            return new RecipeOutput(RecipeItems.From(emitted, new StepContext(null, cancellation)), warnings)
            {
                FoundNone = searches.FoundNone,
                Reach = searches.Reach,
                Searches = searches.Searches,
                LayerSearches = searches.LayerSearches,
            };
        }
        finally
        {
            runspace.SessionStateProxy.SetVariable("_", null);
            idle.Add(runspace);
        }
    }

    public void Dispose()
    {
        while (idle.TryTake(out Runspace? runspace))
        {
            runspace.Dispose();
        }
    }

    /// <summary>
    /// Adds the cmdlets themselves: importing the module would read its manifest and views again for each runspace.
    /// </summary>
    private static Runspace Open()
    {
        var state = InitialSessionState.CreateDefault2();
        state.Formats.Clear();
        state.Commands.Add(Cmdlets.Value.Select(cmdlet => new SessionStateCmdletEntry(cmdlet.Name, cmdlet.Type, null)));
        Runspace runspace = RunspaceFactory.CreateRunspace(state);
        runspace.ThreadOptions = PSThreadOptions.UseCurrentThread;
        runspace.Open();
        runspace.SessionStateProxy.SetVariable("ErrorActionPreference", ActionPreference.Stop);
        runspace.SessionStateProxy.SetVariable("ProgressPreference", ActionPreference.SilentlyContinue);

        // A recipe cannot see its caller's variables. Without strict mode each would silently be null.
        using var shell = PowerShell.Create();
        shell.Runspace = runspace;
        shell.AddCommand("Set-StrictMode", useLocalScope: false).AddParameter("Version", new Version(1, 0)).Invoke();
        return runspace;
    }

    private Collection<PSObject> Invoke(PowerShell shell, IReadOnlyList<GprProfile> channels, CancellationToken cancellation)
    {
        using var registration = cancellation.Register(() => Task.Run(() => Stop(shell)));
        try
        {
            var emitted = shell.Invoke(channels);
            cancellation.ThrowIfCancellationRequested();
            if (shell.Streams.Error.Count > 0)
            {
                throw Explain(shell.Streams.Error[0], channels[0]);
            }

            // A program that the recipe calls sets the same variable, and some succeed with a code other than 0.
            if (script.HasExit && shell.Runspace.SessionStateProxy.GetVariable(ExitCode) is int code and not 0)
            {
                throw Failed(channels[0], InvariantText.Of($"ended with exit code {code}"));
            }

            return emitted;
        }
        catch (RuntimeException error)
        {
            cancellation.ThrowIfCancellationRequested();
            throw Explain(error.ErrorRecord, channels[0]);
        }
    }

    /// <summary>Runs as a task, which keeps to itself any failure from a pipeline that ends meanwhile.</summary>
    private static void Stop(PowerShell shell)
    {
        // A stop that comes before the pipeline has started would be lost.
        if (SpinWait.SpinUntil(
            () => shell.InvocationStateInfo.State != PSInvocationState.NotStarted, TimeSpan.FromSeconds(10)))
        {
            shell.Stop();
        }
    }

    private GprException Explain(ErrorRecord error, GprProfile line)
    {
        if (error.Exception is GprException known)
        {
            return known;
        }

        string place = error.InvocationInfo is { ScriptLineNumber: > 0 } call
            ? InvariantText.Of($" in line {call.ScriptLineNumber}")
            : "";
        string? cure = error.FullyQualifiedErrorId.Split(',')[0] is "VariableIsUndefined" or "UsingWithoutInvokeCommand"
            ? "A recipe does not see its caller's variables: pass them with -RecipeParameter."
            : null;
        return Failed(line, $"stopped{place}: {error.ToString().TrimEnd('.', ' ', '\r', '\n')}", cure, error.Exception);
    }

    private GprException Failed(GprProfile line, string how, string? cure = null, Exception? inner = null) =>
        new(
            "RecipeFailed", GprErrorKind.InvalidOperation, line.SourcePath ?? line.Line,
            $"The recipe {script.Name} {how}.", cure ?? "Check the recipe and its parameters.", inner);
}
