<#
.SYNOPSIS
A dry layer over wetter concrete: migrates each layer with its own velocity, joins the images and converts them to depth.
.PARAMETER OutputPath
The folder for the synthetic line, the figures and the table.
#>
param([string] $OutputPath = 'merge-in-time')
$ErrorActionPreference = 'Stop'

$null = New-GprSyntheticSurvey (Join-Path $OutputPath 'survey') -Kind Concrete -Force
$line = Import-GprDzt -LiteralPath (Join-Path $OutputPath 'survey/VERTICAL.DZT') |
    Set-GprGeometry -AntennaSeparation 0.04 | Set-GprTimeZero | Remove-GprWow | Remove-GprBackground

# The deep bars focus at 0.116 m/ns, the RMS velocity of everything above them.
$upper = $line | Invoke-GprMigration -Velocity 0.13 -Aperture 61
$lower = $line | Invoke-GprMigration -Velocity 0.116 -Aperture 121
$merged = $upper, $lower | Merge-GprMigration -Time 1.7, 2.0

# Depth needs the velocity of the lower layer itself. Dix's equation gives it from the two that focus.
$measured = @{ Time = 1.85; Velocity = 0.13 }, @{ Time = 3.7; Velocity = 0.116 } | New-GprVelocity | ConvertTo-GprIntervalVelocity

# Nothing is measured below the deep bars, so the lower layer is taken to go on.
$layers = New-GprVelocity -Velocity 0.13, $measured.GetVelocity(0, 3) -Time 1.85, 1.85
$merged | ConvertTo-GprDepth -Velocity $layers | Export-GprImage (Join-Path $OutputPath 'depth.png') -TrueScale -Force
$layers | ConvertTo-GprDepth | Export-GprVelocity (Join-Path $OutputPath 'layers.csv') -Force
