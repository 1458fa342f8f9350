namespace GprPS.Tests.Support;

/// <summary>A context that keeps the warnings that steps give.</summary>
internal sealed class Messages : IStepListener
{
    public List<string> Warnings { get; } = [];

    public List<NoticeKind> Kinds { get; } = [];

    public StepContext Context => new(this, CancellationToken.None);

    public void Warning(Notice notice)
    {
        Warnings.Add(notice.ToString());
        Kinds.Add(notice.Kind);
    }

    public void Verbose(string message)
    {
    }

    public void Progress(double fraction)
    {
    }
}
