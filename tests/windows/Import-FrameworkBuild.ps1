# Imports the assemblies built for Windows PowerShell 5.1 into PowerShell 7, since Wine runs no .NET Framework.
param([Parameter(Mandatory)] [string] $Folder)

# .NET has its own System.Text.Json, of a slightly lower number, and loads no second one.
Add-Type @'
using System.Runtime.Loader;

public static class OwnJson
{
    public static void Serve() => AssemblyLoadContext.Default.Resolving += (_, name) =>
        name.Name is "System.Text.Json" or "System.Text.Encodings.Web"
            ? System.Reflection.Assembly.Load(name.Name)
            : null;
}
'@
[OwnJson]::Serve()
Import-Module (Join-Path $Folder 'GprPS.dll') -Global
