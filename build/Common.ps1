# What the build tasks share. Dot-source it.
Set-StrictMode -Version 3.0
$ErrorActionPreference = 'Stop'

$Root = Split-Path $PSScriptRoot
$Artifacts = Join-Path $Root 'artifacts'
$ModuleFolder = Join-Path $Artifacts 'GprPS'
$Manifest = Join-Path $ModuleFolder 'GprPS.psd1'
$CommentFile = Join-Path $Artifacts 'GprPS.xml'

function Invoke-Dotnet {
    dotnet @args | Out-Host
    if ($LASTEXITCODE -ne 0) { throw "dotnet $($args[0]) failed with exit code $LASTEXITCODE." }
}

# For a script that imports the module: a process never lets go of an assembly, which would block the next build.
function Invoke-InNewProcess([string] $Script) {
    dotnet (Join-Path $PSHOME 'pwsh.dll') -NoProfile -NonInteractive -File (Join-Path $PSScriptRoot $Script) @args | Out-Host
    if ($LASTEXITCODE -ne 0) { throw "$Script failed with exit code $LASTEXITCODE." }
}

# The folder of a restored NuGet package, whose version stands in a property of Directory.Packages.props.
function Get-PackageFolder([string] $Id, [string] $VersionProperty) {
    $packages = $env:NUGET_PACKAGES
    if (-not $packages) { $packages = (dotnet nuget locals global-packages --list) -replace '^[^:]+:\s*' }
    Join-Path $packages "$($Id.ToLowerInvariant())/$(Get-BuildProperty Directory.Packages.props $VersionProperty)"
}

function Get-BuildProperty([string] $File, [string] $Name) {
    ([xml](Get-Content -LiteralPath (Join-Path $Root $File) -Raw)).SelectSingleNode("//$Name").InnerText
}
