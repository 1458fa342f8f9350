@{
    RootModule             = if ($PSEdition -eq 'Core') { 'net8.0/GprPS.dll' } else { 'net472/GprPS.dll' }
    RequiredAssemblies     = if ($PSEdition -eq 'Core') { 'net8.0/GprPS.Model.dll' } else { 'net472/GprPS.Model.dll' }
    FormatsToProcess       = 'GprPS.Format.ps1xml'
    GUID                   = '6f0c7d0e-52b1-4c0a-9a55-3e8f1d6b7c24'
    Author                 = 'The GprPS contributors'
    Copyright              = '(c) 2026 The GprPS contributors. MIT licence.'
    Description            = 'Turns a folder of ground-penetrating-radar files into processed sections, velocities, depths and a report.'
    PowerShellVersion      = '5.1'
    DotNetFrameworkVersion = '4.7.2'
    CompatiblePSEditions   = 'Desktop', 'Core'
    FunctionsToExport      = @()
    AliasesToExport        = @()
    VariablesToExport      = @()

    # The build fills in these two.
    ModuleVersion          = '0.0.0'
    CmdletsToExport        = @()

    PrivateData            = @{
        PSData = @{
            Tags = 'GPR', 'radar', 'geophysics', 'Windows', 'Linux', 'MacOS', 'PSEdition_Desktop', 'PSEdition_Core'
        }
    }
}
