#if NETFRAMEWORK
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GprPS.Core.Formats;

namespace GprPS.Rendering;

/// <summary>
/// On .NET Framework, SkiaSharp asks for its native library by an ANSI name, which cannot spell every folder, such as
/// C:\Users\Łukasz on a Western system. Loaded first by its wide name, the library is found in memory.
/// </summary>
internal static class SkiaLibrary
{
    // Looks for the library's own dependencies beside it.
    private const uint AlteredSearchPath = 8;

    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "Any type of this assembly may be the first to call Skia.")]
    internal static void Load()
    {
        if (FileNames.IsWindows && Path.GetDirectoryName(typeof(SkiaLibrary).Assembly.Location) is { } folder)
        {
            // If this fails, SkiaSharp's own attempt says why.
            string architecture = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
            _ = LoadLibraryExW(Path.Combine(folder, architecture, "libSkiaSharp.dll"), IntPtr.Zero, AlteredSearchPath);
        }
    }

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true)]
    private static extern IntPtr LoadLibraryExW(string path, IntPtr reserved, uint flags);
}
#endif
