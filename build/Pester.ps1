# Runs the Pester tests against artifacts/GprPS, and saves their counts. It has a process of its own, so that the
# build never holds the module's files open.
param([Parameter(Mandatory)] [string] $CountsPath, [string] $Filter)

. (Join-Path $PSScriptRoot 'Common.ps1')
Set-StrictMode -Off

Import-Module (Join-Path (Get-PackageFolder Pester PesterVersion) 'tools/Pester.psd1')
$folders = @(Join-Path $Root 'tests/pester') + @(if ($IsWindows) { Join-Path $Root 'tests/windows' })
$files = @(Get-ChildItem -LiteralPath $folders -Filter *.Tests.ps1 -Recurse |
        Where-Object Name -match ($Filter -replace ',', '|') | ForEach-Object FullName)

$counts = @{ Passed = 0; Failed = 0; Skipped = 0 }
if ($files) {
    $ErrorActionPreference = 'Continue'
    $ProgressPreference = 'SilentlyContinue'
    $configuration = New-PesterConfiguration
    $configuration.Run.Path = $files
    $configuration.Run.PassThru = $true
    $result = Invoke-Pester -Configuration $configuration
    $result.Skipped | ForEach-Object { Write-Host "Skipped: $($_.ExpandedPath). $($_.ErrorRecord)" }
    $counts = @{
        Passed  = $result.PassedCount
        Failed  = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
        Skipped = $result.SkippedCount
    }
}
$counts | ConvertTo-Json | Set-Content -LiteralPath $CountsPath
