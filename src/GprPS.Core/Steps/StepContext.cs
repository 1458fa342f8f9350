using System.Runtime.ExceptionServices;

namespace GprPS.Core.Steps;

/// <summary>What a step needs from its caller: a place for messages, a signal to stop, and threads.</summary>
internal sealed class StepContext(IStepListener? listener, CancellationToken cancellation)
{
    // Small enough to stay in the second-level cache, large enough to pay for a task.
    private const int SamplesPerBlock = 32 * 1024;

    public static StepContext Silent { get; } = new(null, CancellationToken.None);

    public CancellationToken Cancellation => cancellation;

    /// <summary>For inner steps and worker threads: it still stops, but says nothing.</summary>
    public StepContext Muted => new(null, cancellation);

    public void Warn(NoticeKind kind, string? subject, InvariantText text) =>
        listener?.Warning(new Notice(kind, text.ToString()) { Subject = subject });

    public void Verbose(string message) => listener?.Verbose(message);

    public void Progress(double fraction) => listener?.Progress(fraction);

    public Step Begin(string command, IGprObject subject) => new(this, command, subject.Subject);

    public Step Begin(string command, string subject) => new(this, command, subject);

    /// <summary>Runs <c>body(first, end)</c> over blocks of traces, in parallel. Blocks start at multiples of 32.</summary>
    public void ForTraces(int traceCount, int sampleCount, Action<int, int> body) =>
        For(traceCount, Math.Max(1, SamplesPerBlock / sampleCount / 32) * 32, body);

    /// <summary>
    /// Runs <c>body(first, end)</c> over blocks, in parallel, with progress and a check for Ctrl+C between them.
    /// Block edges depend on the size alone, so results do not depend on the thread count.
    /// </summary>
    public void For(int count, int blockSize, Action<int, int> body)
    {
        cancellation.ThrowIfCancellationRequested();
        int blocks = (count + blockSize - 1) / blockSize;
        if (blocks == 1)
        {
            body(0, count);
            return;
        }

        int caller = Environment.CurrentManagedThreadId, done = 0;
        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        try
        {
            Parallel.For(0, blocks, options, block =>
            {
                int first = block * blockSize;
                body(first, Math.Min(count, first + blockSize));
                int finished = Interlocked.Increment(ref done);
                if (Environment.CurrentManagedThreadId == caller)
                {
                    Progress((double)finished / blocks);
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Capture(failures.InnerExceptions[0]).Throw();
        }
    }
}
