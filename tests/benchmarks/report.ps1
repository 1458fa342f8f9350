# Opening the report of 2,000 short lines with GPS in Chromium, beside release 1's report of the same lines.
param($Bench, [int] $LineCount = 2000)

. (Join-Path $PSScriptRoot '../pester/BrowserTools.ps1')
if (-not (Find-Chromium)) { return }

$grid = Join-Path $Bench.Output 'grid'
$site = (New-Item -ItemType Directory -Path (Join-Path $Bench.Output 'site')).FullName
$null = New-GprSyntheticSurvey $grid -Kind Grid
foreach ($number in 1..$LineCount) {
    foreach ($extension in 'DZT', 'DZG') {
        $target = Join-Path $grid ('LINE{0:000}.{1}' -f ($number % 11 + 1), $extension)
        $null = New-Item -ItemType HardLink -Path (Join-Path $site "L$number.$extension") -Target $target
    }
}

$pages = $Bench.Module, (Get-Release1Module) | ForEach-Object {
    $output = Join-Path $Bench.Output ([guid]::NewGuid())
    $null = Measure-Process -Module $_ -ArgumentList $site, $output {
        param($Path, $Output)
        $null = Invoke-GprSurvey $Path -OutputPath $Output -SettleSeconds 0 -ErrorAction Stop 3> $null 6> $null
    }
    Join-Path $output 'index.html'
}

# From the start of loading until a frame is drawn after it. The two take turns, and the best of five counts.
Start-Browser (Join-Path $Bench.Output 'browser')
try {
    $best = [double]::MaxValue, [double]::MaxValue
    foreach ($turn in 0..9) {
        Open-Page $pages[$turn % 2] -Quietly
        $best[$turn % 2] = [Math]::Min($best[$turn % 2], (Invoke-Page 'performance.now() / 1000'))
    }
}
finally { Stop-Browser }

New-Ratio "opening a report of $LineCount lines" -Value $best[0] -Reference $best[1] -Against 'release 1' -AtMost 2
Remove-Item -LiteralPath ($pages | Split-Path) -Recurse -Force
