# Runs the main job in whichever PowerShell starts it, and prints what happened as JSON. It fails on any error.
param(
    # A module name or the path of a manifest.
    [Parameter(Mandatory)] [string] $Module,

    # An empty folder to work in.
    [Parameter(Mandatory)] [string] $Folder,

    # An assembly to load before the module, as another module might have.
    [string] $LoadFirst
)

$ErrorActionPreference = 'Stop'
$WarningPreference = 'SilentlyContinue'
$ProgressPreference = 'SilentlyContinue'
if ($LoadFirst) { Add-Type -LiteralPath $LoadFirst }
Import-Module $Module
Set-Location -LiteralPath $Folder

$null = New-GprSyntheticSurvey Site12
$results = @(Invoke-GprSurvey Site12 -OutputPath results)
$failed = @($results | Where-Object Status -ne 'Processed')
if ($failed) { throw "Not processed: $($failed.Message)" }

$loaded = [AppDomain]::CurrentDomain.GetAssemblies() | ForEach-Object { $_.GetName() }
[pscustomobject]@{
    PowerShell = "$($PSVersionTable.PSVersion)"
    ModuleBase = (Get-Module GprPS).ModuleBase
    Lines      = @(Import-Csv results/summary.csv).Count
    Files      = @(Get-ChildItem results -File | ForEach-Object { $_.Name })
    Traces     = (Import-GprProfile results/LINE001.npz).TraceCount
    Synopsis   = (Get-Help Invoke-GprSurvey).Synopsis
    CsvHelpers = @($loaded | Where-Object Name -eq 'CsvHelper' | ForEach-Object { $_.Version.Major } | Sort-Object)
} | ConvertTo-Json
