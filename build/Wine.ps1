# Runs Pester files on artifacts/GprPS in the Windows build of PowerShell under Wine, and saves their counts.
# It changes the environment, so it needs a process of its own.
param([Parameter(Mandatory)] [string] $CountsPath, [string] $Filter, [int] $Seconds = 3600)

. (Join-Path $PSScriptRoot 'Common.ps1')
. (Join-Path $PSScriptRoot 'WineTools.ps1')

$CountsPath = $PSCmdlet.GetUnresolvedProviderPathFromPSPath($CountsPath)
if (Test-Path -LiteralPath $CountsPath) { Remove-Item -LiteralPath $CountsPath }
$arguments = @('-CountsPath', (ConvertTo-WinePath $CountsPath)) + @(if ($Filter) { '-Filter', $Filter })
Invoke-WindowsPwsh (Join-Path $PSScriptRoot 'Pester.ps1') $arguments $Seconds
if (-not (Test-Path -LiteralPath $CountsPath)) { throw "pwsh.exe wrote no result within $Seconds seconds." }
