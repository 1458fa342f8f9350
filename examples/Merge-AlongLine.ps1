<#
.SYNOPSIS
A slab that is wet at one end: migrates with the velocity of each end, joins the images and converts them to depth.
.PARAMETER OutputPath
The folder for the synthetic line and the figures.
#>
param([string] $OutputPath = 'merge-along-line')
$ErrorActionPreference = 'Stop'

$null = New-GprSyntheticSurvey (Join-Path $OutputPath 'survey') -Kind Concrete -Force
$line = Import-GprDzt -LiteralPath (Join-Path $OutputPath 'survey/LATERAL.DZT') |
    Set-GprGeometry -AntennaSeparation 0.04 | Set-GprTimeZero | Remove-GprWow | Remove-GprBackground

# Each velocity focuses its own side. The other side shows frowns (too slow) or smiles (too fast).
$wet = $line | Invoke-GprMigration -Velocity 0.10 -Aperture 81
$dry = $line | Invoke-GprMigration -Velocity 0.13 -Aperture 101
$wet | Export-GprImage (Join-Path $OutputPath 'wet.png') -Title 'Migrated at 0.10 m/ns' -Force
$dry | Export-GprImage (Join-Path $OutputPath 'dry.png') -Title 'Migrated at 0.13 m/ns' -Force

# The transition goes where no bar is. The wet side reaches less deep, and is left empty below.
$wet, $dry | Merge-GprMigration -Position 0.9, 1.1 | ConvertTo-GprDepth |
    Export-GprImage (Join-Path $OutputPath 'depth.png') -TrueScale -Force
