<#
.SYNOPSIS
Measures the layers of a road from its cores, and lists each stretch where the asphalt may be thinner than it should be.
.EXAMPLE
New-GprSyntheticSurvey .\Road -Kind Road
'Line,Position,Depth', 'LINE001,10,0.14', 'LINE001,10,0.39' | Set-Content .\cores.csv
.\Measure-Pavement.ps1 -Path .\Road -Core .\cores.csv -AntennaSeparation 0.06 -Least 0.1 -OutputPath .\Road-layers
#>
#Requires -Modules GprPS
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Core,
    [Parameter(Mandatory)] [double] $AntennaSeparation,
    [Parameter(Mandatory)] [double] $Least,
    [Parameter(Mandatory)] [string] $OutputPath
)

$ErrorActionPreference = 'Stop'
$null = New-Item -ItemType Directory -Path $OutputPath -Force

$lines = Get-ChildItem -LiteralPath $Path -Filter *.DZT | Import-GprDzt |
    Set-GprGeometry -AntennaSeparation $AntennaSeparation | Set-GprTimeZero | Set-GprTraceSpacing
$layers = @($lines | Find-GprLayer -KnownDepth $Core)

$null = $lines | Invoke-GprBandPass | Export-GprImage $OutputPath -Layer $layers -Force
if ($null -ne $lines[0].Traces[0].Latitude) {
    $null = $layers | Export-GprMap (Join-Path $OutputPath 'layers.geojson') -Force
}

foreach ($asphalt in $layers | Where-Object Number -eq 1) {
    $stretch = $null
    for ($trace = 0; $trace -lt $asphalt.Positions.Count; $trace++) {
        # A gap has no minimum. Nothing is known there, so it is neither listed nor proved thick enough.
        $minimum, $position = $asphalt.MinimumThicknesses[$trace], $asphalt.Positions[$trace]
        if ($null -eq $minimum -or $minimum -ge $Least) {
            if ($stretch) { $stretch }
            $stretch = $null
        }
        elseif ($stretch) {
            $stretch.To, $stretch.Minimum = $position, [Math]::Min($stretch.Minimum, $minimum)
        }
        else {
            $stretch = [pscustomobject]@{ Line = $asphalt.Line; From = $position; To = $position; Minimum = $minimum }
        }
    }

    if ($stretch) { $stretch }
}
