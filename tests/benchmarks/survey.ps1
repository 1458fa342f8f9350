# A survey at ten times the size, and run again unchanged. Each run has a process of its own, as a nightly job does.
param($Bench)

$runs = @{}
foreach ($count in 100, 1000) {
    $site = (New-Item -ItemType Directory -Path (Join-Path $Bench.Output "site$count")).FullName
    foreach ($line in 0..($count - 1)) {
        [IO.File]::Copy((Join-Path $Bench.Inputs ('folder/LINE{0:000}.DZT' -f ($line % 100))), (Join-Path $site ('LINE{0:000}.DZT' -f $line)))
    }
    $runs[$count] = Measure-Process { param($Site) $null = Invoke-GprSurvey $Site -ErrorAction Stop } -ArgumentList $site
}
$again = Measure-Process { param($Site) $null = Invoke-GprSurvey $Site -ErrorAction Stop } -ArgumentList $site

New-Ratio 'survey, 1,000 lines' -Value $runs[1000].Seconds -Reference $runs[100].Seconds -Against '100 lines' -AtMost 12
New-Ratio 'survey, 1,000 lines, peak memory' -Value $runs[1000].PeakMB -Reference $runs[100].PeakMB -Against '100 lines' -Unit MB -AtMost 1.5
New-Ratio 'survey, 1,000 lines unchanged' -Value $again.Seconds -Reference $runs[1000].Seconds -Against 'first run' -AtMost 0.05
