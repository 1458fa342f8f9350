<#
.SYNOPSIS
One transmitter and seven receivers: from the raw channels to velocities, a stack, depth and water content.
.PARAMETER OutputPath
The folder for the synthetic survey, the figures and the tables.
#>
param([string] $OutputPath = 'stack-from-receivers')
$ErrorActionPreference = 'Stop'

filter Save-Figure([string] $Name) { $_ | Export-GprImage (Join-Path $OutputPath "$Name.png") -Force }

$files = New-GprSyntheticSurvey (Join-Path $OutputPath 'survey') -Kind MultiReceiver -Force
$calibration = $files | Where-Object Name -like 'AIR-*.DT1' | Import-GprProfile | Measure-GprTimeZero
$channels = $files | Where-Object Name -like 'LINE-*.DT1' | Import-GprProfile | Set-GprTimeZero -Calibration $calibration | Remove-GprWow

$gathers = $channels | Get-GprCmpGather
$middle = $gathers[$gathers.Count / 2]
$middle | Save-Figure 1-gather
$middle | Invoke-GprTraceBalance | Save-Figure 2-balanced
$middle | Invoke-GprTraceBalance | Invoke-GprSemblance | Save-Figure 3-spectrum

$velocity = $gathers | Invoke-GprTraceBalance | Invoke-GprSemblance | Get-GprAutoVelocity | Optimize-GprVelocity
$velocity | Save-Figure 4-velocity
$velocity | Export-GprVelocity (Join-Path $OutputPath 'velocity.csv') -Force
$velocity | ConvertTo-GprWaterContent | Export-Csv -LiteralPath (Join-Path $OutputPath 'water.csv') -NoTypeInformation

# Balancing serves the velocities only. The stack keeps the true amplitudes, and is muted down to the ground wave.
$stack = $gathers | Invoke-GprMute -Velocity $velocity | Invoke-GprCmpStack -Velocity $velocity
$stack | Save-Figure 5-stack
$stack | ConvertTo-GprDepth | Save-Figure 6-depth

$channels | Compare-GprReceiverLayout -Layout (1, 2, 3, 4), (1, 3, 5, 7) | Export-GprImage (Join-Path $OutputPath '7-layouts.png') -Force
