using System.Collections;
using System.Management.Automation.Runspaces;
using GprPS.Survey.Lines;

namespace GprPS.Commands;

/// <summary>
/// Runs one shard in each session. A shard whose machine drops out goes to the next machine that has finished its own.
/// </summary>
/// <param name="lines">The lines that the shards should cover.</param>
/// <param name="sessions">The machines.</param>
/// <param name="argumentsOf">The arguments of the remote script, for a shard's number.</param>
/// <param name="context">Takes the warnings.</param>
internal sealed class RemoteSurvey(
    IReadOnlyList<SurveyLine> lines,
    IReadOnlyList<PSSession> sessions,
    Func<int, IDictionary> argumentsOf,
    StepContext context)
{
    private const int MostNamed = 10;

    private readonly HashSet<(string, string)> reported = [];

    /// <summary>The lines that no machine has given a result for.</summary>
    public IEnumerable<SurveyLine> Unfinished => lines.Where(line => !reported.Contains((line.SourcePath, line.Name)));

    /// <summary>Refuses a value that remoting would turn into a property bag, which a recipe could not use.</summary>
    public static void RequirePlain(object? value)
    {
        switch ((value as PSObject)?.BaseObject ?? value)
        {
            case IDictionary table:
                RequirePlain(table.Values);
                break;
            case IEnumerable items and not string:
                items.Cast<object?>().ToList().ForEach(RequirePlain);
                break;
            case var other and not (null or string or ValueType or PSCustomObject):
                throw new GprException(
                    "ParameterNotRemotable",
                    GprErrorKind.InvalidArgument,
                    "-RecipeParameter",
                    $"A {other.GetType().Name} cannot be sent to another machine.",
                    "Save it on the share, and give its path as text.");
        }
    }

    public IEnumerable<GprSurveyResult> Process()
    {
        var waiting = new Queue<int>(Enumerable.Range(1, sessions.Count));
        var idle = new Queue<PSSession>(sessions);
        var running = new List<RemoteShard>();
        try
        {
            while (running.Count > 0 || (waiting.Count > 0 && idle.Count > 0))
            {
                while (waiting.Count > 0 && idle.Count > 0)
                {
                    int number = waiting.Dequeue();
                    running.Add(new RemoteShard(idle.Dequeue(), number, argumentsOf(number)));
                }

                context.Cancellation.WaitHandle.WaitOne(50);
                context.Cancellation.ThrowIfCancellationRequested();
                foreach (RemoteShard shard in running.ToList())
                {
                    bool hasEnded = shard.HasEnded;
                    foreach (GprSurveyResult result in shard.TakeResults()
                        .Where(result => reported.Add((result.SourcePath, result.Name))))
                    {
                        yield return result;
                    }

                    if (hasEnded)
                    {
                        End(shard, waiting, idle);
                        running.Remove(shard);
                        shard.Dispose();
                    }
                }
            }
        }
        finally
        {
            running.ForEach(shard => shard.Dispose());
        }
    }

    private void End(RemoteShard shard, Queue<int> waiting, Queue<PSSession> idle)
    {
        if (shard.Failure is not { } failure)
        {
            idle.Enqueue(shard.Session);
            return;
        }

        var part = new Shard(shard.Number, sessions.Count);
        List<string> names = [.. Unfinished.Where(part.Contains).Select(line => line.Name)];
        string left = names.Count == 0 ? "It had finished its lines."
            : $"These lines go to another machine, or wait for the next run: {string.Join(", ", names.Take(MostNamed))}"
                + (names.Count > MostNamed ? InvariantText.Of($" and {names.Count - MostNamed} more.") : ".");
        context.Warn(
            NoticeKinds.LeftOut,
            null,
            $"{shard.Session.ComputerName} ({shard.Session.Name}) dropped out. "
            + $"{failure.TrimEnd('.', ' ', '\r', '\n')}. {left}");
        if (names.Count > 0)
        {
            waiting.Enqueue(shard.Number);
        }
    }
}
