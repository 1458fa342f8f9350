# Runs the main job on a folder, or on synthetic surveys, and says where the reports are.
param([string] $Path)

. (Join-Path $PSScriptRoot 'Common.ps1')

function Invoke-Demo([string] $Survey, [string] $Name, [hashtable] $Options = @{}) {
    $results = Join-Path $demo $Name
    Invoke-GprSurvey $Survey -OutputPath $results @Options -ErrorAction Continue | Out-Host
    Write-Host "Open $(Join-Path $results 'index.html')"
}

$survey = if ($Path) { Convert-Path -LiteralPath $Path }
& (Join-Path $PSScriptRoot 'Build.ps1') -Quick
Import-Module $Manifest
$demo = Join-Path $Artifacts 'demo'
if (Test-Path -LiteralPath $demo) { Remove-Item -LiteralPath $demo -Recurse -Force }

if ($survey) {
    Invoke-Demo $survey results @{ Recurse = $true }
    return
}

$null = New-GprSyntheticSurvey (Join-Path $demo 'Site12')
Invoke-Demo (Join-Path $demo 'Site12') results

$null = New-GprSyntheticSurvey (Join-Path $demo 'Grid') -Kind Grid
Invoke-Demo (Join-Path $demo 'Grid') targets @{ Recipe = 'Targets'; RecipeParameter = @{ AntennaSeparation = 0.1 } }
Write-Host "The grid in one picture: $(Join-Path $demo 'targets/index_files/grid1-overview.png')"
