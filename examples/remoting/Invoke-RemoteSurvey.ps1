<#
.SYNOPSIS
Shares a survey among several machines, through PowerShell remoting.

.DESCRIPTION
Every machine needs the same version of GprPS, and must see both folders under the same paths as this one.
A machine that cannot be reached is left out.

.EXAMPLE
.\Invoke-RemoteSurvey.ps1 /srv/radar/incoming /srv/radar/results -Connection @{ HostName = 'node1', 'node2' }

.EXAMPLE
.\Invoke-RemoteSurvey.ps1 \\files\radar\incoming \\files\radar\results -Connection @{ ComputerName = 'node1', 'node2' }
#>
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $OutputPath,

    # Parameters for New-PSSession: HostName for SSH, or ComputerName for WinRM.
    [Parameter(Mandatory)] [hashtable] $Connection,

    [string] $Recipe = 'Standard'
)

$sessions = @(New-PSSession @Connection -ErrorAction Continue)
if (-not $sessions) { throw 'No machine could be reached.' }

try {
    Invoke-GprSurvey -LiteralPath $Path -OutputPath $OutputPath -Recurse -Recipe $Recipe -Session $sessions
}
finally {
    $sessions | Remove-PSSession
}
