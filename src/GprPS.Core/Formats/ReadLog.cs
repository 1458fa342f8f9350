namespace GprPS.Core.Formats;

/// <summary>Collects the warnings about one file. They are given only if the file is read in the end, and each only once.</summary>
internal sealed class ReadLog(StepContext context)
{
    private readonly List<string> warnings = [];

    public StepContext Context => context;

    public IReadOnlyList<string> Warnings => warnings;

    public void Warn(InvariantText warning)
    {
        if (!warnings.Contains(warning.ToString()))
        {
            warnings.Add(warning.ToString());
        }
    }

    public void WarnOfNonFinite(int count)
    {
        if (count > 0)
        {
            Warn($"{count} samples are not finite numbers, and were set to 0. The file may be damaged.");
        }
    }
}
