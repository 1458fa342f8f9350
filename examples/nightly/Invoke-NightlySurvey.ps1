<#
.SYNOPSIS
Processes whatever is new or changed on a share, for a scheduler to run every night.

.DESCRIPTION
Adds a row to the log for each line that was not unchanged. The exit code is 0 when nothing failed, 1 when a line
failed or the report is incomplete, and 2 when the survey could not run at all. The text of each
error goes to nightly-errors.txt beside the log or, failing that, into GprPS in the account's temporary folder.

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

# A scheduler keeps no output, so this is all that tells why a night went wrong.
function Write-ErrorLog($Problems, $Name = 'nightly-errors.txt') {
    $lines = $Problems | ForEach-Object { "$started PowerShell $($PSVersionTable.PSVersion): $_" }
    foreach ($path in $LogPath, ([IO.Path]::GetTempPath() + 'GprPS/log')) {
        try {
            $folder = Split-Path $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($path)
            $null = [IO.Directory]::CreateDirectory($folder)
            $lines | Add-Content -LiteralPath (Join-Path $folder $Name) -Encoding UTF8 -ErrorAction Stop
            return
        }
        catch { Write-Warning "The errors could not be logged beside ${path}: $_" }
    }
}

$survey = @{ LiteralPath = $Path; OutputPath = $OutputPath; Recipe = $Recipe; SettleSeconds = $SettleSeconds; Recurse = $true }
try {
    Import-Module GprPS -ErrorAction Stop
    $results = @(Invoke-GprSurvey @survey -ErrorVariable problems -WarningVariable warnings -ErrorAction Continue)
    if ($warnings) { Write-ErrorLog $warnings 'nightly-warnings.txt' }

    $results |
        Where-Object Status -ne Unchanged |
        Select-Object @{ Name = 'Started'; Expression = { $started } }, Status, SourcePath |
        Export-Csv -LiteralPath $LogPath -Append -NoTypeInformation -Encoding UTF8 -ErrorAction Stop
}
catch {
    Write-Error $_ -ErrorAction Continue
    Write-ErrorLog $_
    exit 2
}

$results | Group-Object Status | ForEach-Object { "$($_.Name): $($_.Count)" }
if ($problems) {
    Write-ErrorLog $problems
    exit 1
}
exit 0
