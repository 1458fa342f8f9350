<#
.SYNOPSIS
Turns the channels of a multi-receiver line into a velocity field and a stacked section.

.DESCRIPTION
The workflow of Angelis et al. (2022). It saves the stack, the velocities, and the gather and spectrum of the middle of
the line. To change it, copy this file, edit the copy, and give its path as -Recipe.

.PARAMETER AirShot
The line that was recorded in the air, by name. Without one, time zero is estimated from each line itself, with a warning.
#>
param([GprPS.GprProfile[]] $AirShot)

$channels = @($input)
if ($channels.Count -eq 1) {
    # A CMP or WARR sounding. Get-GprCmpGather refuses an ordinary line, and says why.
    $aligned = $channels | Set-GprTimeZero
}
else {
    $source = if ($AirShot) { $AirShot } else { $channels }
    $calibration = $source | Measure-GprTimeZero
    $aligned = $channels | Set-GprTimeZero -Calibration $calibration
    if (-not $calibration.IsEstimate -and $source[0].SourcePath -eq $channels[0].SourcePath) {
        return $aligned[0], $calibration, 'This is an air shot, so it has no velocities.'
    }
}

# One gain curve serves all channels: a curve for each would weigh their noise differently in the stack.
$gained = @($aligned | Remove-GprWow | Add-GprGain -Power 1 | Set-GprSampleInterval)
$gathers = $gained | Get-GprCmpGather
$balanced = @($gathers | Invoke-GprBandPass | Invoke-GprMute | Invoke-GprTraceBalance)
$velocity = $balanced | Invoke-GprSemblance | Get-GprAutoVelocity | Optimize-GprVelocity
if ($velocity) {
    # The ground wave would stack into a false layer, and so would the filter's ringing of it. So it is muted first,
    # and again afterwards, because the stack leaves out only what is 0. De-wow lengthens it to 1.5 periods after its peak.
    $mute = @{ Velocity = $velocity }
    if ($channels[0].AntennaMHz) { $mute.Time = $velocity.WaveletDelay + 1.5 * 1000 / $channels[0].AntennaMHz }
    $gathers | Invoke-GprMute @mute | Invoke-GprBandPass | Invoke-GprMute @mute | Invoke-GprCmpStack -Velocity $velocity
    $velocity
}
else {
    Write-Warning 'Without velocities there is no stack, so the section is that of the first channel.'
    $gained[0] | Invoke-GprBandPass
}

$middle = $balanced[[Math]::Floor($balanced.Count / 2)]
$middle
$middle | Invoke-GprSemblance
