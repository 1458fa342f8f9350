#if NET
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace GprPS.Commands;

/// <summary>Keeps our libraries apart from those of other modules, which may bring another CsvHelper or SkiaSharp.</summary>
internal sealed class LibraryLoadContext(string folder) : AssemblyLoadContext("GprPS")
{
    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (assemblyName.Name == "GprPS.Model")
        {
            return typeof(GprProfile).Assembly;
        }

        string path = Path.Combine(folder, assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    protected override nint LoadUnmanagedDll(string unmanagedDllName)
    {
        string architecture = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        var (platform, extension) =
            OperatingSystem.IsWindows() ? ($"win-{architecture}", ".dll")
            : OperatingSystem.IsMacOS() ? ("osx", ".dylib")
            : ($"linux-{architecture}", ".so");
        string path = Path.Combine(folder, platform, Path.GetFileNameWithoutExtension(unmanagedDllName) + extension);
        return File.Exists(path) ? LoadUnmanagedDllFromPath(path) : 0;
    }
}
#endif
