# Times the cases in tests/benchmarks beside whichever peers are installed, and prints the ratios.
param([string] $Filter, [switch] $Quick, [switch] $AllPeers)

. (Join-Path $PSScriptRoot 'Common.ps1')

& (Join-Path $PSScriptRoot 'Build.ps1') -Quick:$Quick
$options = @(if ($Filter) { '-Filter', $Filter }) + @(if ($AllPeers) { '-AllPeers' })
Invoke-InNewProcess BenchmarkRun.ps1 @options
