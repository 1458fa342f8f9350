#if NETFRAMEWORK
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GprPS.Core.Formats;

namespace GprPS.Rendering;

/// <summary>
/// On .NET Framework, SkiaSharp asks for its native library by an ANSI name, which cannot spell every folder, such as
/// C:\Users\Łukasz on a Western system. So the library lies in a folder where SkiaSharp does not look, and is loaded
/// here by its wide name. SkiaSharp then asks for the bare file name, which Windows finds in memory.
/// </summary>
internal static class SkiaLibrary
{
    private const string FileName = "libSkiaSharp.dll";

    // Looks for the library's own dependencies beside it.
    private const uint AlteredSearchPath = 8;

    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "Any type of this assembly may be the first to call Skia.")]
    internal static void Load()
    {
        string architecture = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        string folder = Path.GetDirectoryName(typeof(SkiaLibrary).Assembly.Location) ?? "";
        string path = Path.Combine(folder, "win-" + architecture, FileName);

        // Where this fails, SkiaSharp's own attempt says so.
        if (FileNames.IsWindows && LoadLibraryExW(path, IntPtr.Zero, AlteredSearchPath) != IntPtr.Zero
            && (File.Exists(FileName) || File.Exists(Path.Combine(architecture, FileName))))
        {
            BindAwayFromCurrentFolder();
        }
    }

    // SkiaSharp would prefer a stranger's copy in the current folder to the bare name.
    private static void BindAwayFromCurrentFolder()
    {
        string current = Environment.CurrentDirectory;
        Environment.CurrentDirectory = Environment.SystemDirectory;
        try
        {
            _ = SkiaSharp.SkiaSharpVersion.Native;
        }
        finally
        {
            Environment.CurrentDirectory = current;
        }
    }

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true)]
    private static extern IntPtr LoadLibraryExW(string path, IntPtr reserved, uint flags);
}
#endif
