<#
.SYNOPSIS
One antenna and no known velocity: measures it from the pipes of a line, and draws each stage on the way to depth.
.PARAMETER OutputPath
The folder for the synthetic line, the figures and the tables.
#>
param([string] $OutputPath = 'depth-from-diffractions')
$ErrorActionPreference = 'Stop'

filter Save-Figure([string] $Name) { $_ | Export-GprImage (Join-Path $OutputPath "$Name.png") -Force }

$null = New-GprSyntheticSurvey (Join-Path $OutputPath 'survey') -Kind Diffraction -Force
$line = Import-GprDzt -LiteralPath (Join-Path $OutputPath 'survey/LAYERED.DZT') | Set-GprGeometry -AntennaSeparation 0.5 |
    Set-GprTimeZero | Remove-GprWow | Remove-GprBackground | Add-GprGain
$line | Save-Figure 1-line

$diffractions = $line | Get-GprDiffraction
$coherence, $slope = $diffractions | Get-GprCoherence
$diffractions | Save-Figure 2-diffractions
$coherence | Save-Figure 3-coherence
$slope | Save-Figure 4-slope

# This line is short. On a long one, pipe the spectra straight into Get-GprAutoVelocity and keep none.
$spectra = $diffractions | Invoke-GprDiffractionSemblance
$velocity = $spectra | Get-GprAutoVelocity
$spectra | Where-Object { $_.Peaks.Count } | Select-Object -Index 1 | Save-Figure 5-spectrum
$velocity | Save-Figure 6-rms-velocity
$velocity | ConvertTo-GprDepth | Save-Figure 7-interval-velocity

$line | Invoke-GprMigration -Velocity $velocity | ConvertTo-GprDepth | Save-Figure 8-depth
$velocity | Export-GprVelocity (Join-Path $OutputPath 'velocity.csv') -Force
