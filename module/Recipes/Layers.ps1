<#
.SYNOPSIS
Traces layers such as asphalt, a slab or ice, and gives their depth and thickness.
.DESCRIPTION
Saves the cleaned line with its layers drawn on it, above a plot of their thickness, and a table with a row for each
trace. The lines of one instrument in one folder number their layers alike and share their cores. With placed lines
the report adds a map. Each thickness has a range: judge ice by MinimumThickness.
.PARAMETER Velocity
For each layer from the top: a number in m/ns, or ice, snow, asphalt or concrete. Or a velocity table. Default: that
of the hyperbolas, else 0.1 with a flag.
.PARAMETER KnownDepth
Depths to the floors of layers: hash tables or objects with Position and Depth in m and Line, or the path of such a
table. Several at one position are a core, which names the layers from the top and gives each its velocity.
.PARAMETER AntennaSeparation
In m. A DZT does not store it: without it, it is taken from the antenna's model or wavelength, and ranges are wider.
.PARAMETER Pick
Echoes chosen on a line's figure, which name the layers from the top: hash tables with Position in m, Time in ns
and Line.
#>
param(
    [object] $Velocity,
    [object] $KnownDepth,
    [double] $AntennaSeparation,
    [object] $Pick
)

$channels = @($input)
if ($PSBoundParameters.ContainsKey('AntennaSeparation')) {
    $channels = $channels | Set-GprGeometry -AntennaSeparation $AntennaSeparation
}

$lines = $channels | Remove-GprStatic | Set-GprTimeZero | Set-GprTraceSpacing

# The tracing does its own cleaning, which leaves the echoes' fronts where they were.
$lines | Find-GprLayer -Velocity $Velocity -KnownDepth $KnownDepth -Pick $Pick

# The background stays, since a level layer is part of it.
$lines | Invoke-GprBandPass
