using GprPS.Survey.Lines;

namespace GprPS.Survey.Running;

/// <summary>Processes lines side by side. Only as many are in memory as there are workers.</summary>
internal static class SurveyRun
{
    /// <summary>Gives the results in the order of the lines, each as soon as it is ready.</summary>
    public static IEnumerable<GprSurveyResult> Process(IReadOnlyList<SurveyLine> lines, LineProcessor processor, int workerCount, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var results = lines.Select(_ => new TaskCompletionSource<GprSurveyResult>()).ToArray();
        var taken = -1;

        void Work()
        {
            for (int index; (index = Interlocked.Increment(ref taken)) < lines.Count;)
            {
                try
                {
                    stop.Token.ThrowIfCancellationRequested();
                    results[index].SetResult(processor.Process(lines[index], stop.Token));
                }
                catch (Exception error)
                {
                    results[index].SetException(error);
                }
            }
        }

        // Threads of their own, because they block on files and would starve the kernels' thread pool.
        var workers = Enumerable.Range(0, Math.Min(workerCount, lines.Count)).Select(_ => new Thread(Work, 16 << 20) { IsBackground = true }).ToList();
        workers.ForEach(worker => worker.Start());
        try
        {
            foreach (var result in results)
            {
                yield return result.Task.GetAwaiter().GetResult();
            }
        }
        finally
        {
            stop.Cancel();
            workers.ForEach(worker => worker.Join());
        }
    }
}
