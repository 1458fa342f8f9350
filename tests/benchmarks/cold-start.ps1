# What a user meets first: a new PowerShell that imports the module and surveys 13 short lines.
param($Bench)

if (-not $Bench.Data) { Write-Warning 'cold-start needs the bridge-deck recordings: set GPRPS_DATA.'; return }

function ConvertTo-Literal([string] $Text) { "'$([Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($Text))'" }

function Invoke-NewProcess([string] $Command) {
    & $Bench.Pwsh -NoProfile -NonInteractive -Command $Command
    if ($LASTEXITCODE -ne 0) { throw "This failed in a new process: $Command" }
}

$results = Join-Path $Bench.Output 'results'
$import = "Import-Module $(ConvertTo-Literal $Bench.Module)"
$survey = "$import; `$null = Invoke-GprSurvey $(ConvertTo-Literal (Join-Path $Bench.Data 'field/bridge-deck')) -OutputPath $(ConvertTo-Literal $results) -ErrorAction Stop"
$idle = Measure-Best { Invoke-NewProcess 'exit' }
New-Ratio 'cold start, import only' -Value (Measure-Best { Invoke-NewProcess $import }) -Reference $idle -Against 'a pwsh that does nothing'
$seconds = Measure-Best { Invoke-NewProcess $survey } -Before { if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse -Force } }
New-Ratio 'cold start, bridge-deck survey' -Value $seconds -Reference $idle -Against 'a pwsh that does nothing' -AtMost 3
