<#
.SYNOPSIS
Finds the bars and pipes that each line crosses, with their position and depth.
.DESCRIPTION
Saves the cleaned line with its targets marked, and a table of them. For a folder of three or more lines the report
adds a map and depth slices.
.PARAMETER Velocity
A known velocity in m/ns, or a velocity table. Default: each target's own fit.
.PARAMETER AntennaSeparation
In m. A DZT does not store it: without it 0 is assumed, and shallow targets read too deep.
.PARAMETER Radius
The radius of the targets, in m. Default: 0.
.PARAMETER MinimumConfidence
The least confidence to report, from 0 to 1.
.PARAMETER LineSpacing
For the report's map and slices: the distance between parallel lines, in m. Default: lines are placed by GPS.
.PARAMETER Zigzag
For the report's map and slices: every second line was walked back.
#>
param(
    [object] $Velocity,
    [double] $AntennaSeparation,
    [double] $Radius = 0,
    [double] $MinimumConfidence = 0.5,
    [ValidateRange(0.001, 1000)] [double] $LineSpacing,
    [bool] $Zigzag
)

$channels = @($input)
if ($PSBoundParameters.ContainsKey('AntennaSeparation')) {
    $channels = $channels | Set-GprGeometry -AntennaSeparation $AntennaSeparation
}

$lines = $channels | Remove-GprStatic | Set-GprTimeZero | Set-GprTraceSpacing

# No gain, so that amplitudes compare from line to line. Figures brighten late echoes by themselves.
$lines | Invoke-GprBandPass | Remove-GprBackground

# The search does its own cleaning, which leaves the hyperbolas more nearly as they were.
$lines | Find-GprTarget -Velocity $Velocity -Radius $Radius -MinimumConfidence $MinimumConfidence
