namespace GprPS.Core.Formats;

/// <summary>Which folders -Recurse looks into.</summary>
internal static class Subfolders
{
    // A card or share that is mounted on Linux or macOS does not show that Windows hides these. The last two are the
    // recycle bins of network disks.
    private static readonly HashSet<string> SystemNames = new(
        ["$RECYCLE.BIN", "System Volume Information", "#recycle", "@Recycle"], StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a folder is the system's own, or hidden. Deleted lines lie in such folders.</summary>
    public static bool IsHidden(DirectoryInfo folder) => folder.Name[0] == '.' || SystemNames.Contains(folder.Name)
        || (folder.Attributes & (FileAttributes.Hidden | FileAttributes.System)) != 0;

    /// <summary>Whether a folder is a link or a junction, which could lead back to a folder above.</summary>
    public static bool IsLink(DirectoryInfo folder) =>
#if NET
        folder.LinkTarget is not null;
#else
        // .NET Framework cannot read a link, and OneDrive's folders are reparse points too.
        (folder.Attributes & FileAttributes.ReparsePoint) != 0 && FileIdentity.LeadsElsewhere(folder.FullName);
#endif
}
