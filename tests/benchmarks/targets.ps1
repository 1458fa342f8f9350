param($Bench)

# The whole recipe with its figures and report, against GPRPy's share for as many files of the folder workload.
if ($Bench.Data) {
    $deck = Join-Path $Bench.Data 'field/bridge-deck'
    $seconds = Measure-Best { Invoke-GprSurvey $deck -OutputPath (Join-Path $Bench.Output 'deck') -Recipe Targets -RecipeParameter @{ LineSpacing = 0.1016 } -Force -WarningAction SilentlyContinue }
    $peer = Get-PeerSeconds folder GPRPy
    if ($peer) {
        New-Ratio 'targets, 13 bridge lines' -Value $seconds -Reference ($peer * 13 / 100) -Against 'GPRPy, 13 files' -AtMost 1
    }
    else {
        New-Row 'targets, 13 bridge lines' $seconds s 'GPRPy (needs -AllPeers)'
    }
}

$section, $long = Import-GprDzt section.DZT, long.DZT | Set-GprGeometry -AntennaSeparation 0 | Set-GprTimeZero
$short = Measure-Best { $section | Find-GprTarget }
$tenfold = Measure-Best { $long | Find-GprTarget }
New-Ratio 'Find-GprTarget, 10 times the traces' -Value $tenfold -Reference $short -Against 'section.DZT' -AtMost 12
