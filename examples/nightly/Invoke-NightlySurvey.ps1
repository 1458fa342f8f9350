<#
.SYNOPSIS
Processes whatever is new or changed on a share, for a scheduler to run every night.

.DESCRIPTION
Adds a row to the log for each line that was not unchanged. The exit code is 0 when nothing failed, 1 when a line
failed or the report is incomplete, and 2 when the survey could not run at all.

.EXAMPLE
.\Invoke-NightlySurvey.ps1 -Path \\files\radar\incoming -OutputPath \\files\radar\results
#>
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $OutputPath,
    [string] $Recipe = 'Standard',

    # A slow link can stall for a while in the middle of a file.
    [double] $SettleSeconds = 60,

    [string] $LogPath = (Join-Path $OutputPath 'nightly-log.csv')
)

$started = (Get-Date).ToString('s')
$survey = @{ LiteralPath = $Path; OutputPath = $OutputPath; Recipe = $Recipe; SettleSeconds = $SettleSeconds; Recurse = $true }
try {
    Import-Module GprPS -ErrorAction Stop
    $results = @(Invoke-GprSurvey @survey -ErrorVariable problems -ErrorAction Continue)

    $results |
        Where-Object Status -ne Unchanged |
        Select-Object @{ Name = 'Started'; Expression = { $started } }, Status, SourcePath |
        Export-Csv -LiteralPath $LogPath -Append -NoTypeInformation -Encoding UTF8 -ErrorAction Stop
}
catch {
    Write-Error $_ -ErrorAction Continue
    exit 2
}

$results | Group-Object Status | ForEach-Object { "$($_.Name): $($_.Count)" }
if ($problems) { exit 1 }
exit 0
