namespace GprPS.Core.Formats;

internal static class FileNames
{
    /// <summary>
    /// Makes a name safe as one file name on every system: a name read from a file must not steer the path.
    /// </summary>
    public static string Safe(string name)
    {
        string safe = new([.. name.Select(c => char.IsControl(c) || "<>:\"/\\|?*".Contains(c) ? '_' : c)]);
        return safe.Trim('.', ' ').Length == 0 ? "_" : safe;
    }
}
