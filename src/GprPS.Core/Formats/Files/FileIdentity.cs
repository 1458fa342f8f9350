using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace GprPS.Core.Formats;

/// <summary>
/// Which file or folder a path leads to. It is the same through a link, a share, a second drive letter, a short name
/// or another letter case, which the text of a path is not.
/// </summary>
/// <param name="Volume">The system's number for the disk.</param>
/// <param name="Number">The file's number on that disk.</param>
/// <param name="Text">The path, which stands in for the numbers where a file has none, or does not exist.</param>
internal readonly record struct FileIdentity(ulong Volume, ulong Number, string? Text = null)
{
    private static readonly bool IsLinux = RuntimeInformation.IsOSPlatform(OSPlatform.Linux);

    public static bool AreSame(string first, string second) => Of(first) == Of(second);

    /// <summary>The identity behind a full path, with every link followed.</summary>
    public static FileIdentity Of(string path)
    {
        // Some network and cloud drives give every file the same number, with no bit or all bits set.
        if (Ask(path) is { Number: not (0 or ulong.MaxValue) } known)
        {
            return known;
        }

        string text = FollowLinks(path).TrimEnd(Path.DirectorySeparatorChar);
        return new(0, 0, IsLinux ? text : text.ToUpperInvariant());
    }

#if NETFRAMEWORK
    /// <summary>Whether a reparse point leads away from itself. Under Mono, each is a link.</summary>
    public static bool LeadsElsewhere(string path) => !FileNames.IsWindows
        || Windows.Ask(FileNames.Verbatim(path)) != Windows.Ask(FileNames.Verbatim(path), Windows.OpenReparsePoint);
#endif

    private static FileIdentity? Ask(string path)
    {
        try
        {
            return FileNames.IsWindows ? Windows.Ask(FileNames.Verbatim(path)) : Unix.Ask(path);
        }
        catch (Exception error) when (error is EntryPointNotFoundException or DllNotFoundException)
        {
            // glibc before 2.28 has no statx.
            return null;
        }
    }

    private static string FollowLinks(string path)
    {
#if NET
        path = Path.TrimEndingDirectorySeparator(path);
        if (Path.GetDirectoryName(path) is { Length: > 0 } parent)
        {
            try
            {
                var entry = new DirectoryInfo(Path.Combine(FollowLinks(parent), Path.GetFileName(path)));
                return entry.LinkTarget is null
                    ? entry.FullName
                    : FollowLinks(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // A link that cannot be followed cannot be written through either.
            }
        }
#endif
        return path;
    }

    private static class Windows
    {
        public const uint OpenReparsePoint = 0x00200000;

        // Opening with no right to read or write succeeds even where another program has locked the file.
        private const uint NoAccess = 0, BackupSemanticsForFolders = 0x02000000;

        public static FileIdentity? Ask(string path, uint flags = 0)
        {
            using SafeFileHandle file = CreateFileW(
                path, NoAccess, FileShare.ReadWrite | FileShare.Delete, IntPtr.Zero, FileMode.Open,
                BackupSemanticsForFolders | flags, IntPtr.Zero);

            // BY_HANDLE_FILE_INFORMATION: the volume's serial number, then the high and low half of the file's index.
            uint[] fields = new uint[13];
            return !file.IsInvalid && GetFileInformationByHandle(file, fields)
                ? new(fields[7], ((ulong)fields[11] << 32) | fields[12])
                : null;
        }

        [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true)]
        private static extern SafeFileHandle CreateFileW(
            string name, uint access, FileShare share, IntPtr security, FileMode mode, uint flags, IntPtr template);

        [DllImport("kernel32", ExactSpelling = true)]
        private static extern bool GetFileInformationByHandle(SafeFileHandle file, [Out] uint[] information);
    }

    private static class Unix
    {
        private const int CurrentFolder = -100, WantsInode = 0x100;

        public static FileIdentity? Ask(string path)
        {
            byte[] name = Encoding.UTF8.GetBytes(path + "\0");
            ulong[] words = new ulong[32];
            if (IsLinux)
            {
                // struct statx, unlike struct stat, is the same on every processor: stx_dev at 136, stx_ino at 32.
                return Statx(CurrentFolder, name, 0, WantsInode, words) == 0 ? new(words[17], words[4]) : null;
            }

            // struct stat of macOS: st_dev in the first 4 bytes, st_ino at 8.
            bool isIntel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
            return (isIntel ? StatOnIntel(name, words) : Stat(name, words)) == 0 ? new((uint)words[0], words[1]) : null;
        }

        [DllImport("libc", EntryPoint = "statx")]
        private static extern int Statx(int folder, byte[] path, int flags, int mask, [Out] ulong[] status);

        [DllImport("libc", EntryPoint = "stat")]
        private static extern int Stat(byte[] path, [Out] ulong[] status);

        [DllImport("libc", EntryPoint = "stat$INODE64")]
        private static extern int StatOnIntel(byte[] path, [Out] ulong[] status);
    }
}
