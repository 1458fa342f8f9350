<#
.SYNOPSIS
Turns a grid of lines into a table of pipes and bars, a map, depth slices and a volume.
.EXAMPLE
New-GprSyntheticSurvey .\Grid -Kind Grid
.\Find-Utilities.ps1 -Path .\Grid -OutputPath .\Grid-utilities -AntennaSeparation 0.1
#>
#Requires -Modules GprPS
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $OutputPath,
    [Parameter(Mandatory)] [double] $AntennaSeparation
)

$ErrorActionPreference = 'Stop'
$null = New-Item -ItemType Directory -Path $OutputPath -Force

$lines = Get-ChildItem -LiteralPath $Path -Filter *.DZT | Sort-Object Name | Import-GprDzt |
    Set-GprGeometry -AntennaSeparation $AntennaSeparation | Set-GprTimeZero | Set-GprTraceSpacing

$targets = @($lines | Find-GprTarget)
if (-not $targets) {
    Write-Warning 'No line shows a target. That does not prove that the ground is clear: look at the radargrams.'
    return
}

$targets | Export-Csv -LiteralPath (Join-Path $OutputPath 'targets.csv') -NoTypeInformation
$targets | Export-GprImage (Join-Path $OutputPath 'targets.png') -Force
if ($null -ne $targets[0].Latitude) {
    $targets | Export-GprMap (Join-Path $OutputPath 'targets.geojson') -Force
}

# One velocity for all lines keeps a level pipe in one slice.
$velocity = @($targets.Velocity | Sort-Object)[[Math]::Floor($targets.Count / 2)]
$slices = $lines | Invoke-GprBandPass | Remove-GprBackground | Add-GprGain -Power 1 |
    Invoke-GprMigration -Velocity $velocity -Method Stolt | ConvertTo-GprDepth | Get-GprDepthSlice -Thickness 0.1

$slices | Export-GprImage (Join-Path $OutputPath 'slices') -Force
$slices | Export-GprVolume (Join-Path $OutputPath 'slices.vtk') -Force
