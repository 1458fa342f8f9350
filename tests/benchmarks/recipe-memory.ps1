# What each single-antenna recipe needs for one line of 20,000 traces, outputs and report included.
param($Bench)

foreach ($recipe in 'Standard', 'Targets', 'Depth') {
    $run = Measure-Process {
        param($Path, $Output, $Recipe)
        Invoke-GprSurvey $Path -OutputPath $Output -Recipe $Recipe -Force -WarningAction SilentlyContinue -ErrorAction Stop
    } -ArgumentList (Join-Path $Bench.Inputs long.DZT), (Join-Path $Bench.Output $recipe), $recipe
    New-Ratio "$recipe recipe, 20,000 traces: peak memory above idle" -Value ($run.PeakMB - $run.IdleMB) -Unit MB `
        -Reference (20000 * 512 * 4 / 1MB) -Against 'its samples as floats'
}
