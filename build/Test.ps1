# Runs xunit and Pester, and prints their joint count last.
param([string] $Filter, [switch] $Quick, [switch] $Wine)

. (Join-Path $PSScriptRoot 'Common.ps1')

& (Join-Path $PSScriptRoot 'Build.ps1') -Quick:$Quick
$project = Join-Path $Root 'tests/GprPS.Tests'
$options = '--configuration', 'Release', '--nologo', "-p:Quick=$([bool]$Quick)"
Invoke-Dotnet build $project @options --verbosity quiet

$results = Join-Path $Artifacts 'test-results'
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse -Force }
$null = New-Item -ItemType Directory -Path $results
$total = @{ Passed = 0; Failed = 0; Skipped = 0 }
$chosen = if ($Filter) { '--filter', (($Filter -split ',' | ForEach-Object { "FullyQualifiedName~$_" }) -join '|') } else { @() }

# A run is a command line, and the file in which it leaves its counts.
function New-XunitRun([string] $Framework, [string] $Name, [string[]] $Extra = @()) {
    $command = @('dotnet', 'test', $project) + $options + $Extra + '--no-build', '--framework', $Framework
    $command += '--results-directory', $results, '--logger', "trx;LogFileName=$Name.trx"
    @{ Command = $command; Counts = Join-Path $results "$Name.trx" }
}

function New-PesterRun([string] $Script, [string[]] $Extra = @()) {
    $counts = Join-Path $results "$($Script.ToLowerInvariant()).json"
    $pwsh = 'dotnet', (Join-Path $PSHOME 'pwsh.dll'), '-NoProfile', '-NonInteractive', '-File'
    @{ Command = $pwsh + (Join-Path $PSScriptRoot "$Script.ps1"), '-CountsPath', $counts + $Extra; Counts = $counts }
}

function Start-Run([hashtable] $Run) {
    $Run.Job = Start-ThreadJob -ArgumentList $Run {
        $program, $arguments = $args[0].Command
        & $program @arguments 2>&1 | ForEach-Object { "$_" }
        $args[0].ExitCode = $LASTEXITCODE
    }
    $Run
}

# Shows the output of a run until it ends, and adds its counts. One that left none, or exited badly, is a failure.
function Complete-Run([hashtable] $Run) {
    Receive-Job $Run.Job -Wait -AutoRemoveJob | Out-Host
    if (-not (Test-Path -LiteralPath $Run.Counts)) {
        Write-Host "Failed: $($Run.Counts) was not written."
        $total.Failed++
        return
    }

    $text = Get-Content -LiteralPath $Run.Counts -Raw
    if ($Run.Counts -like '*.trx') {
        $xunit = ([xml] $text).TestRun.ResultSummary.Counters
        $counts = @{ Passed = $xunit.passed; Failed = $xunit.failed; Skipped = $xunit.total - $xunit.executed }
    }
    else { $counts = $text | ConvertFrom-Json }
    $isBroken = $Run.ExitCode -ne 0 -or (-not $Filter -and [int] $counts.Passed -eq 0)
    $total.Passed += [int] $counts.Passed
    $total.Failed += [Math]::Max([int] $counts.Failed, [int] $isBroken)
    $total.Skipped += [int] $counts.Skipped
}

$runs = @(New-XunitRun net10.0 current $chosen)
if (-not $Quick -and -not $Filter) {
    $kernels, $network = 'FullyQualifiedName~KernelTests', 'FullyQualifiedName~NetworkKernelTests'
    $runs += New-XunitRun net10.0 without-avx '--filter', $kernels, '--environment', 'DOTNET_EnableAVX=0'
    $runs += New-XunitRun net10.0 without-avx512 '--filter', $network, '--environment', 'DOTNET_EnableAVX512=0'
}
$runs | ForEach-Object { Complete-Run (Start-Run $_) }

# Pester leaves a processor idle much of the time, so the rest runs beside it.
$runs = @(New-PesterRun Pester @(if ($Filter) { '-Filter', $Filter }))
if ($Wine) { $runs += New-PesterRun Wine '-Filter', 'OnWindows,Cards,Examples', '-Seconds', 270 }
if (-not $Quick) {
    if ($IsWindows -or (Get-Command mono -ErrorAction Ignore)) {
        $runs += New-XunitRun net472 framework $chosen
        if (-not $IsWindows) { $runs[-1].Command = , 'nice' + $runs[-1].Command }
    }
    else {
        Write-Host 'Skipped: the tests on net472 need Mono.'
        $total.Skipped++
    }
}
@($runs | ForEach-Object { Start-Run $_ }) | ForEach-Object { Complete-Run $_ }

Write-Host ("$($total.Passed) passed, $($total.Failed) failed" + $(if ($total.Skipped) { ", $($total.Skipped) skipped" }))
exit [int]($total.Failed -gt 0 -or $total.Passed -eq 0)
