# Runs the benchmark cases against the built module. It imports the module, so run it with Invoke-InNewProcess.
param([string] $Filter, [switch] $AllPeers)

. (Join-Path $PSScriptRoot 'Common.ps1')
Set-StrictMode -Off
$ProgressPreference = 'SilentlyContinue'

function Find-Python {
    $ErrorActionPreference = 'Continue'
    foreach ($candidate in Get-Command python3, python -CommandType Application -All -ErrorAction Ignore) {
        & $candidate.Source -c 'import scipy, matplotlib, PIL' 2> $null
        if ($LASTEXITCODE -eq 0) { return $candidate.Source }
    }
}

# Without the peers' script, inputs of the same sizes are made from a synthetic line.
function Write-SyntheticInput([string] $Folder) {
    $source = (New-GprSyntheticSurvey (Join-Path $Folder 'source') -Force | Where-Object Extension -eq '.DZT')[0].FullName
    $bytes = [IO.File]::ReadAllBytes($source)
    $scansPerMetreOffset = 14
    [BitConverter]::GetBytes([single]50).CopyTo($bytes, $scansPerMetreOffset)
    [IO.File]::WriteAllBytes($source, $bytes)
    $null = New-Item -ItemType Directory -Force -Path (Join-Path $Folder 'folder')
    Copy-Scan $source (Join-Path $Folder 'long.DZT') 20000
    Copy-Scan $source (Join-Path $Folder 'section.DZT') 2000
    foreach ($number in 0..99) { Copy-Scan $source (Join-Path $Folder ('folder/LINE{0:000}.DZT' -f $number)) 1000 }
}

$all = @(Get-ChildItem -LiteralPath (Join-Path $Root 'tests/benchmarks') -Filter *.ps1 | Sort-Object Name)
$cases = @($all | Where-Object BaseName -match ($Filter -replace ',', '|'))
if (-not $cases) { throw "No benchmark case matches '$Filter'. There are: $($all.BaseName -join ', ')." }

$data = if ($env:GPRPS_DATA) { $env:GPRPS_DATA } else { Join-Path (Split-Path $Root) 'shared/data' }
$data = if (Test-Path -LiteralPath $data) { Convert-Path -LiteralPath $data }
$Peers = @{ Script = $(if ($data) { Join-Path $data '../bench/peers.py' }); Python = $null; All = $AllPeers; Times = @{} }
if ($Peers.Script -and (Test-Path -LiteralPath $Peers.Script)) { $Peers.Python = Find-Python }

$folder = Join-Path $Artifacts 'benchmark'
$Bench = [pscustomobject]@{
    Inputs = (New-Item -ItemType Directory -Force -Path (Join-Path $folder $(if ($Peers.Python) { 'inputs' } else { 'synthetic' }))).FullName
    Output = Join-Path $folder 'output'
    Data   = $data
    Module = $Manifest
    Pwsh   = Join-Path $PSHOME $(if ($IsWindows) { 'pwsh.exe' } else { 'pwsh' })
}

Import-Module $Manifest
Import-Module (Join-Path $PSScriptRoot 'BenchmarkTools.psm1') -ArgumentList $Bench, $Peers
if ($Peers.Python) { Invoke-PeerScript 'inputs' }
else {
    Write-Host 'No peer is timed: that needs bench/peers.py beside the test data, and Python with SciPy, Matplotlib and Pillow.'
    Write-SyntheticInput $Bench.Inputs
}

$failures = 0
$rows = foreach ($case in $cases) {
    $watch = [Diagnostics.Stopwatch]::StartNew()
    if (Test-Path -LiteralPath $Bench.Output) { Remove-Item -LiteralPath $Bench.Output -Recurse -Force }
    $null = New-Item -ItemType Directory -Path $Bench.Output
    Set-Location -LiteralPath $Bench.Inputs
    try { & $case.FullName $Bench }
    catch {
        $failures++
        Write-Host "$($case.BaseName) failed: $_`n$($_.ScriptStackTrace)"
    }
    Write-Host ('{0}: {1:F0} s with its peers' -f $case.BaseName, $watch.Elapsed.TotalSeconds)
}
Set-Location -LiteralPath $Root
Remove-Item -LiteralPath $Bench.Output -Recurse -Force

$runtime = [Runtime.InteropServices.RuntimeInformation]
Write-Host "`n$([Environment]::ProcessorCount) cores, $($runtime::ProcessArchitecture), $($runtime::OSDescription), PowerShell $($PSVersionTable.PSVersion)"
$rows | Format-Table | Out-String -Width 220 | Write-Host
$rows | Export-Csv -LiteralPath (Join-Path $folder 'results.csv') -NoTypeInformation
exit $failures
