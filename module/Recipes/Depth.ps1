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
#>
param([object] $Velocity, [Nullable[double]] $AntennaSeparation)

# Read first, so that a mistake shows on every line and not only on those that need it.
$given = if ($Velocity -is [string] -and $null -eq ($Velocity -as [double])) { Import-GprVelocity -LiteralPath $Velocity }
elseif ($Velocity -is [string] -or $Velocity -is [ValueType]) { New-GprVelocity -Velocity $Velocity }
else { $Velocity }

foreach ($channel in @($input)) {
    if ($null -ne $AntennaSeparation) {
        $channel = $channel | Set-GprGeometry -AntennaSeparation $AntennaSeparation
    }

    # The steps of Standard without its stack, which would blur the steep flanks that velocity and focus depend on.
    $line = $channel | Remove-GprStatic | Set-GprTimeZero | Set-GprTraceSpacing | Remove-GprWow | Invoke-GprBandPass

    # The mean trace goes only where the direct wave is, so that level layers stay in the image.
    $directWave = if ($line.AntennaMHz) { 2500 / $line.AntennaMHz } else { $line.SampleCount * $line.SampleInterval / 10 }
    $section = $line | Remove-GprBackground -Time $line.SampleStart, ($directWave + $line.AntennaSeparation / 0.1) | Add-GprGain

    $stages = [ordered] @{ time = $section }
    $model = $null
    if ($null -eq $section.Positions) {
        Write-Warning 'The line has no distances, so its diffractions cannot be measured and it is not migrated.'
    }
    else {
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

    if ($model) {
        if ($given) { 'The velocities were measured from diffractions, so the given Velocity was not needed.' }
    }
    elseif ($given) {
        Write-Warning 'No usable diffractions: the depths assume the velocity that was given.'
        $model = $given
    }
    elseif ($line.Permittivity -gt 1 -and $line.Permittivity -le 100) {
        $assumed = 0.2998 / [Math]::Sqrt($line.Permittivity)
        Write-Warning ("No usable diffractions: the depths assume a velocity of $([Math]::Round($assumed, 3)) m/ns, " +
            "from the permittivity of $([Math]::Round($line.Permittivity, 1)) in the file's header.")
        $model = @{ Velocity = $assumed; Confidence = 0 } | New-GprVelocity -Line $line.Line
    }
    else {
        Write-Warning 'No usable diffractions, and no permittivity in the header: the line stays in time. Give the recipe a Velocity in m/ns.'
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
