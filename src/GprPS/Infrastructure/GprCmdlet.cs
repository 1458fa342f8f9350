using System.Diagnostics;
using GprPS.Core.Formats;
using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>
/// The base of every command: messages, progress, Ctrl+C, paths, and errors that leave the other items running.
/// </summary>
public abstract class GprCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly Listener listener;

    private protected GprCmdlet()
    {
        listener = new Listener(this);
        Context = new StepContext(listener, stop.Token);
    }

    private protected StepContext Context { get; }

    /// <inheritdoc/>
    public void Dispose()
    {
        Release();
        stop.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    protected override void StopProcessing() => stop.Cancel();

    /// <summary>Frees what the command holds, however the pipeline ended.</summary>
    private protected virtual void Release()
    {
    }

    /// <summary>Does the work for one item. A failure becomes a non-terminating error with the item as its target.</summary>
    private protected bool Guard(object? target, Action work)
    {
        if (Attempt(target, work) is not { } error)
        {
            return true;
        }

        WriteError(error);
        return false;
    }

    /// <summary>Does work that no item can do without. A failure ends the command.</summary>
    private protected void Require(object? target, Action work)
    {
        if (Attempt(target, work) is { } error)
        {
            ThrowTerminatingError(error);
        }
    }

    private protected static ErrorRecord ToRecord(GprException error, object? target) =>
        new(error, error.Id, (ErrorCategory)Enum.Parse(typeof(ErrorCategory), error.Kind.ToString()), target);

    /// <summary>The full path of a literal one, from the PowerShell location. It need not exist.</summary>
    private protected string ResolveLiteral(string path)
    {
        try
        {
            string full = SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem" ? full : throw NotAFilePath(path, null);
        }
        catch (Exception error) when (error is SessionStateException or PSArgumentException)
        {
            throw NotAFilePath(path, error);
        }
    }

    private protected VelocityChoice? BindVelocity(object[]? given) => VelocityArgument.Bind(given, ResolveLiteral, Context);

    /// <summary>
    /// The existing paths that match a wildcard. A name such as "line [2].DZT" that exists as typed is taken as typed.
    /// </summary>
    private protected IReadOnlyList<string> ResolveWildcard(string path)
    {
        string literal = ResolveLiteral(path);
        if (FileNames.Exists(literal) || Directory.Exists(literal))
        {
            return [literal];
        }

        try
        {
            if (GetResolvedProviderPathFromPSPath(path, out _) is { Count: > 0 } matches)
            {
                return [.. matches.OrderBy(match => match, StringComparer.OrdinalIgnoreCase)];
            }
        }
        catch (Exception error) when (error is SessionStateException or WildcardPatternException)
        {
            // Reported below, in the same words as a wildcard with no match.
        }

        throw new GprException(
            "PathNotFound",
            GprErrorKind.ObjectNotFound,
            literal,
            "No file or folder matches this path.",
            "Check the spelling and the current location.");
    }

    private static GprException NotAFilePath(string path, Exception? inner) =>
        new(
            "NotAFilePath",
            GprErrorKind.InvalidArgument,
            path,
            "This is not a path on a drive that PowerShell knows.",
            "Check the drive, or use a UNC path.",
            inner);

    // PowerShell steers a pipeline with its own exceptions, which must reach it untouched.
    private static bool BelongsToPowerShell(Exception error) => error.GetType().Assembly == typeof(PSObject).Assembly;

    private ErrorRecord? Attempt(object? target, Action work)
    {
        string subject = (target as IGprObject)?.Subject ?? target as string ?? MyInvocation.MyCommand.Name;
        try
        {
            listener.Start(subject);
            work();
            listener.Finish();
            return null;
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
        catch (Exception error) when (!BelongsToPowerShell(error))
        {
            listener.Finish();
            return ToRecord(Failure.Describe(error, subject), target);
        }
    }

    private sealed class Listener(GprCmdlet cmdlet) : IStepListener
    {
        // Drawing a progress bar takes longer than most steps do.
        private const int QuietMilliseconds = 500;
        private readonly Stopwatch sinceUpdate = new();
        private string subject = "";
        private ProgressRecord? shown;

        public void Start(string item)
        {
            subject = item;
            sinceUpdate.Restart();
        }

        public void Finish()
        {
            if (shown is not null)
            {
                cmdlet.WriteProgress(
                    new ProgressRecord(
                        shown.ActivityId,
                        shown.Activity,
                        shown.StatusDescription)
                    { RecordType = ProgressRecordType.Completed });
                shown = null;
            }
        }

        public void Warning(Notice notice) => cmdlet.WriteWarning(WarningStream.Send(notice));

        public void Verbose(string message) => cmdlet.WriteVerbose(message);

        public void Progress(double fraction)
        {
            if (sinceUpdate.ElapsedMilliseconds >= QuietMilliseconds)
            {
                sinceUpdate.Restart();
                string status = string.IsNullOrWhiteSpace(subject) ? "Working" : subject;
                shown = new ProgressRecord(cmdlet.GetHashCode() & int.MaxValue, cmdlet.MyInvocation.MyCommand.Name, status)
                {
                    PercentComplete = (int)Math.Clamp(100 * fraction, 0, 100),
                };
                cmdlet.WriteProgress(shown);
            }
        }
    }
}
