# The child of Measure-Process: reads its job from a file, and replaces that with the measurements.
param([Parameter(Mandatory)] [string] $JobFile)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$WarningPreference = 'SilentlyContinue'
function Get-PeakMB { [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 / 1MB }

$job = Import-Clixml -LiteralPath $JobFile
$idle = Get-PeakMB
Import-Module $job.Module
Set-Location -LiteralPath $job.Location
$work, $arguments = [scriptblock]::Create($job.Work), @($job.Arguments)
$seconds = (Measure-Command { & $work @arguments }).TotalSeconds
[pscustomobject]@{ Seconds = $seconds; PeakMB = Get-PeakMB; IdleMB = $idle } | Export-Clixml -LiteralPath $JobFile
