# Slopes and plane-wave destruction on section.DZT, and the whole Depth recipe against the same peer.
param($Bench)

$seconds = Measure-Best { Import-GprDzt section.DZT | Get-GprDiffraction }
Compare-Peer -Workload separation -Seconds $seconds -Peer madagascar -Must 5 -Aim 15

# For each sample, about 100 operations to filter, 130 in each of five slope steps on every third, and 40 in each of two predictions.
Compare-Limit separation $seconds -Bytes (6 * 2000 * 512) -Operations (2000 * 512 * (100 + 130 * 5 / 3 + 2 * 40))

$recipe = Measure-Best { Invoke-GprSurvey section.DZT -OutputPath $Bench.Output -Recipe Depth -Force -WarningAction SilentlyContinue }
$peer = Get-PeerSeconds separation madagascar
if ($peer) {
    New-Ratio 'Depth recipe' -Value $recipe -Reference $peer -Against 'madagascar separation' -AtMost 1
}

# Every sample of section.DZT at each of the default 121 velocities, as floats.
$cube = 2000 * 512 * 121 * 4 / 1MB
$run = Measure-Process {
    param($Path, $Output)
    Invoke-GprSurvey $Path -OutputPath $Output -Recipe Depth -Force -WarningAction SilentlyContinue
} -ArgumentList (Join-Path $Bench.Inputs section.DZT), $Bench.Output
New-Ratio 'Depth recipe, peak memory' -Value ($run.PeakMB - $run.IdleMB) -Reference $cube -Against 'the semblance cube' -Unit MB -AtMost 0.75
