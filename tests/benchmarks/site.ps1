# The site stage for 10,000 and 100,000 targets: lines over two mats, run again with a correction, so that only the
# depths, pipes, tables, plan and report are made. Both sizes stay under the 500 lines that a plan takes.
param($Bench)

$slab = Join-Path $Bench.Output 'slab'
$null = New-GprSyntheticSurvey $slab -Kind Slab
$short = Import-GprDzt (Join-Path $slab 'LINE001.DZT')

# Every third trace of six pitches, 20 times over: about 250 targets.
$traces = $short.Traces[0..359] | Where-Object { $_.Index % 3 -eq 0 }
$long = Join-Path $Bench.Output 'long.npz'
$null = 1..20 | ForEach-Object { $traces | ForEach-Object { , $_.Samples } } |
    ConvertTo-GprProfile -SampleInterval $short.SampleInterval |
    Set-GprGeometry -Spacing 0.015 -AntennaMHz 1600 -AntennaSeparation 0.06 | Export-GprProfile $long
$fixes = Join-Path $Bench.Output 'fixes.csv'
Set-Content -LiteralPath $fixes 'Line,Action,Position,Depth', 'LINE000,Add,1,0.3'

$runs = foreach ($count in 40, 400) {
    $site = (New-Item -ItemType Directory -Path (Join-Path $Bench.Output "site$count")).FullName
    0..($count - 1) | ForEach-Object { [IO.File]::Copy($long, (Join-Path $site ('LINE{0:000}.npz' -f $_))) }
    $survey = @{ LiteralPath = $site; Recipe = 'Targets'; RecipeParameter = @{ LineSpacing = 0.15 }; SettleSeconds = 0 }
    $null = Invoke-GprSurvey @survey -ErrorAction Stop
    $run = Measure-Process { param($Survey, $Fixes) $null = Invoke-GprSurvey @Survey -Correction $Fixes -ErrorAction Stop } -ArgumentList $survey, $fixes
    @{ Seconds = $run.Seconds; Targets = (Import-GprTarget -LiteralPath "$site-results/targets.csv").Count }
    Remove-Item -LiteralPath $site, "$site-results" -Recurse -Force
}

New-Ratio "site stage, $($runs[1].Targets) targets" -Value $runs[1].Seconds -Reference $runs[0].Seconds -Against "$($runs[0].Targets) targets" -AtMost 12
