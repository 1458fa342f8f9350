using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace GprPS.Commands;

/// <summary>Makes the libraries in the module's lib folder loadable when the module is imported.</summary>
public sealed class ModuleInitializer : IModuleAssemblyInitializer
{
    private static readonly string LibraryFolder = Path.Combine(Path.GetDirectoryName(typeof(ModuleInitializer).Assembly.Location)!, "lib");
    private static int isRegistered;

    /// <summary>Registers once for the process, and stays: other runspaces may still use the module after one removes it.</summary>
    public void OnImport()
    {
        if (Interlocked.Exchange(ref isRegistered, 1) == 1)
        {
            return;
        }

#if NET
        var libraries = new LibraryLoadContext(LibraryFolder);
        AssemblyLoadContext.GetLoadContext(typeof(ModuleInitializer).Assembly)!.Resolving += (_, name) =>
            IsOurs(name) ? libraries.LoadFromAssemblyName(name) : null;
#else
        AppDomain.CurrentDomain.AssemblyResolve += Resolve;
#endif
    }

    private static bool IsOurs(AssemblyName name) => name.Name is "GprPS.Core" or "GprPS.Rendering" or "GprPS.Survey";

#if NETFRAMEWORK
    /// <summary>Windows PowerShell has no binding redirects for a module, so System.Memory and its kin are matched by name.</summary>
    private static Assembly? Resolve(object sender, ResolveEventArgs request)
    {
        var name = new AssemblyName(request.Name);
        if (name.Name == "GprPS.Model")
        {
            return typeof(GprProfile).Assembly;
        }

        // System.Text.Json asks for a later version of this facade than .NET Framework holds; the types are in mscorlib.
        if (name.Name == "System.ValueTuple")
        {
            return typeof(ValueTuple).Assembly;
        }

        string path = Path.Combine(LibraryFolder, name.Name + ".dll");
        bool canServe = File.Exists(path) && (IsOurs(name) || name.Version is null || AssemblyName.GetAssemblyName(path).Version >= name.Version);
        return canServe ? Assembly.LoadFrom(path) : null;
    }
#endif
}
