namespace GprPS.Core.Steps;

/// <summary>Keeps the notices of steps that run with no console.</summary>
internal sealed class NoticeList : IStepListener
{
    public List<Notice> Notices { get; } = [];

    public void Warning(Notice notice) => Notices.Add(notice);

    public void Verbose(string message)
    {
    }

    public void Progress(double fraction)
    {
    }
}
