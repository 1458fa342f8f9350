<#
.SYNOPSIS
Measures velocities from the diffractions of each line, migrates it and converts it to depth.

.DESCRIPTION
The main result is the depth section. Beside it come the velocity field with its confidence, and each stage on the way:
the section in time, its diffractions, their coherence, and the spectrum of the clearest one.

A line without usable diffractions is converted with Velocity, or else with the permittivity that was entered on the
instrument, and gets a warning. With neither, it stays in time.

.PARAMETER Velocity
For lines without usable diffractions: a number in m/ns, or the path of a velocity CSV file.

.PARAMETER AntennaSeparation
The distance from transmitter to receiver, in m. A DZT does not store it, and without it 0 is assumed.

.PARAMETER SkipDiffractions
Measures nothing, so that every line takes Velocity. Use it when that is known from a core or a target of known depth.
#>
param([object] $Velocity, [Nullable[double]] $AntennaSeparation, [switch] $SkipDiffractions)

# Read first, so that a mistake shows on every line and not only on those that need it.
$given = if ($Velocity -is [string] -and $null -eq ($Velocity -as [double])) { Import-GprVelocity -LiteralPath $Velocity }
elseif ($Velocity -is [string] -or $Velocity -is [ValueType]) { New-GprVelocity -Velocity $Velocity }
else { $Velocity }

foreach ($channel in @($input)) {
    if ($null -ne $AntennaSeparation) {
        $channel = $channel | Set-GprGeometry -AntennaSeparation $AntennaSeparation
    }

    # The steps of Standard without its stack, which would blur the steep flanks that velocity and focus depend on.
    # The band is wider too: Standard's lengthens the wavelet, and a migrated echo then peaks deeper than its target.
    $band = if ($channel.AntennaMHz) { @{ High = [Math]::Min(2 * $channel.AntennaMHz, 500 / $channel.SampleInterval) } } else { @{} }
    $line = $channel | Remove-GprStatic | Set-GprTimeZero | Set-GprTraceSpacing | Remove-GprWow | Invoke-GprBandPass @band

    # The mean trace goes only where the direct wave is, so that level layers stay in the image.
    $period = if ($line.AntennaMHz) { 1000 / $line.AntennaMHz } else { $line.SampleCount * $line.SampleInterval / 25 }
    $directWaveEnd = 2 * $period + $line.AntennaSeparation / 0.1
    $section = $line | Remove-GprBackground -Time $line.SampleStart, $directWaveEnd -Taper (2 * $period) | Add-GprGain

    $stages = [ordered] @{ time = $section }
    $model = $null
    if ($null -eq $section.Positions) {
        Write-Warning 'The line has no distances, so its diffractions cannot be measured and it is not migrated.'
    }
    elseif (-not $SkipDiffractions) {
        $stages.diffractions = $line | Remove-GprBackground | Add-GprGain | Get-GprDiffraction
        $stages.coherence = ($stages.diffractions | Get-GprCoherence)[0]
        $clearest = 0
        $model = $stages.diffractions | Invoke-GprDiffractionSemblance | ForEach-Object {
            if ($_.Peaks.Count -and $_.Peaks[0].Value -gt $clearest) {
                $clearest = $_.Peaks[0].Value
                $stages.spectrum = $_
            }
            $_
        } | Get-GprAutoVelocity
    }

    $reason = if ($SkipDiffractions) { 'Diffractions were skipped' } else { 'No usable diffractions' }
    if ($model) {
        # The remark in its history says how many diffractions there were, and how deep they reach.
        $model.History[-1] -replace '^.*? # '
        if ($given) { Write-Warning 'The given Velocity was not used, since the line has diffractions to measure. To use it, set SkipDiffractions.' }
    }
    elseif ($given) {
        Write-Warning "${reason}: the depths assume the velocity that was given."
        $model = $given
    }
    elseif ($line.Permittivity -gt 1 -and $line.Permittivity -le 100) {
        $assumed = 0.2998 / [Math]::Sqrt($line.Permittivity)
        Write-Warning ("${reason}: the depths assume a velocity of $([Math]::Round($assumed, 3)) m/ns, " +
            "from the permittivity of $([Math]::Round($line.Permittivity, 1)) in the file's header.")
        $model = @{ Velocity = $assumed; Confidence = 0 } | New-GprVelocity -Line $line.Line
    }
    else {
        Write-Warning "$reason, and no permittivity in the header: the line stays in time. Give the recipe a Velocity in m/ns."
        $stages.Remove('time')
        $section
        $stages
        continue
    }

    $image = if ($null -eq $section.Positions) { $section } else { $section | Invoke-GprMigration -Velocity $model }
    $depth = $image | ConvertTo-GprDepth -Velocity $model
    $depth
    $depth.Velocity
    $stages
}
