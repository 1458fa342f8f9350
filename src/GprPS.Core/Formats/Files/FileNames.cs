using System.Runtime.InteropServices;

namespace GprPS.Core.Formats;

internal static class FileNames
{
    private const string VerbatimPrefix = @"\\?\";

    // Windows 10 takes these for devices, in any folder and with any extension.
    private static readonly HashSet<string> Devices = new(
        [
            "CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$",
            .. "123456789¹²³".SelectMany(digit => new[] { $"COM{digit}", $"LPT{digit}" }),
        ],
        StringComparer.OrdinalIgnoreCase);

    public static bool IsWindows { get; } = RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    /// <summary>
    /// Makes a name safe as a part of a file name on every system: a name read from a file must not steer the path.
    /// </summary>
    public static string Safe(string name)
    {
        string safe = new([.. name.Select(c => char.IsControl(c) || "<>:\"/\\|?*".Contains(c) ? '_' : c)]);
        return safe.Trim('.', ' ').Length == 0 ? "_" : safe;
    }

    /// <summary>
    /// The same for the start of a file name. AUX becomes AUX_ on every system, since results are opened on Windows.
    /// </summary>
    public static string SafeStem(string name)
    {
        string safe = Safe(name);
        return IsDevice(safe) ? safe.Insert(FirstPart(safe).Length, "_") : safe;
    }

    public static bool IsDevice(string name) => Devices.Contains(FirstPart(name).TrimEnd(' '));

    /// <summary>
    /// The spelling of a full path by which the system opens it. An instrument may write AUX.DZT, which Windows takes
    /// for a file only after \\?\.
    /// </summary>
    public static string Openable(string path) =>
        IsWindows && IsDevice(Path.GetFileName(path)) ? Verbatim(path) : path;

    public static bool Exists(string path) => File.Exists(Openable(path));

    /// <summary>A full Windows path, spelled so that it may be long, or hold a device's name.</summary>
    public static string Verbatim(string path)
    {
        if (path.StartsWith(VerbatimPrefix, StringComparison.Ordinal)
            || path.StartsWith(@"\\.\", StringComparison.Ordinal))
        {
            return path;
        }

        string full = Full(path);
        return full.StartsWith(@"\\", StringComparison.Ordinal)
            ? $@"{VerbatimPrefix}UNC\{full[2..]}"
            : VerbatimPrefix + full;
    }

    /// <summary>As <see cref="Path.GetFullPath(string)"/>, but that would turn C:\Site\AUX.DZT into \\.\AUX.</summary>
    public static string Full(string path) =>
        IsWindows && IsDevice(Path.GetFileName(path))
            ? Path.Combine(
                Path.GetFullPath(Path.Combine(Path.GetDirectoryName(path) ?? "", ".")), Path.GetFileName(path))
            : Path.GetFullPath(path);

    private static string FirstPart(string name) => name.IndexOf('.') is >= 0 and var dot ? name[..dot] : name;
}
