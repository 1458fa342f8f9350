namespace GprPS.Core.Formats;

/// <summary>
/// Collects the warnings about one file. They are given only if the file is read in the end, and each only once.
/// </summary>
internal sealed class ReadLog(StepContext context)
{
    private readonly List<Notice> warnings = [];

    public StepContext Context => context;

    public IReadOnlyList<Notice> Warnings => warnings;

    public void Warn(NoticeKind kind, InvariantText warning)
    {
        var notice = new Notice(kind, warning.ToString());
        if (!warnings.Contains(notice))
        {
            warnings.Add(notice);
        }
    }

    public void WarnOfNonFinite(int count)
    {
        if (count > 0)
        {
            Warn(
                NoticeKinds.DamagedFile,
                $"{count} samples are not finite numbers, and were set to 0. The file may be damaged.");
        }
    }
}
