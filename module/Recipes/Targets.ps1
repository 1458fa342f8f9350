<#
.SYNOPSIS
Finds the bars and pipes that each line crosses, with their position and depth.
.DESCRIPTION
Saves the cleaned line with its targets marked, and a table of them. For a folder of three or more lines the report
adds a map and depth slices. A small neural network finds the hyperbolas, and fits to them give the velocity, which
the lines of one instrument in one folder share. Each depth has a range: dig or drill by MinimumDepth.
.PARAMETER Velocity
A known velocity in m/ns, or a velocity table. Default: the fits of the hyperbolas.
.PARAMETER AntennaSeparation
In m. A DZT does not store it: without it, it is taken from the antenna's model or wavelength, and ranges are wider.
.PARAMETER Radius
The radius of the targets, in m. Default, and with 0: a usual one, about a tenth of a wavelength and more at depth.
.PARAMETER MinimumConfidence
The least confidence to report, from 0 to 1.
.PARAMETER LineSpacing
For pipes, the drawing and slices: the distance between parallel lines, in m. Ends from a line table or a grid file
count before it. Default: lines are placed by their X and Y, or by GPS.
.PARAMETER Zigzag
With LineSpacing: every second line was walked back.
.PARAMETER KnownDepth
Depths measured in a core or a trench, which calibrate their line and its site: hash tables or objects with Position
and Depth in m and Line, or the path of such a table.
#>
param(
    [object] $Velocity,
    [double] $AntennaSeparation,
    [double] $Radius = 0,
    [double] $MinimumConfidence = 0.5,
    [ValidateRange(0.001, 1000)] [double] $LineSpacing,
    [bool] $Zigzag,
    [object] $KnownDepth
)

$channels = @($input)
if ($PSBoundParameters.ContainsKey('AntennaSeparation')) {
    $channels = $channels | Set-GprGeometry -AntennaSeparation $AntennaSeparation
}

$lines = $channels | Remove-GprStatic | Set-GprTimeZero | Set-GprTraceSpacing

# No gain, so that amplitudes compare from line to line. Figures brighten late echoes by themselves.
$lines | Invoke-GprBandPass | Remove-GprBackground

# The search does its own cleaning, which leaves the hyperbolas more nearly as they were.
$lines | Find-GprTarget -Velocity $Velocity -KnownDepth $KnownDepth -Radius $Radius `
    -MinimumConfidence $MinimumConfidence
