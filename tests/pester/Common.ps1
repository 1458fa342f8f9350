# What the Pester files share. Dot-source it in BeforeAll.
$Root = Split-Path (Split-Path $PSScriptRoot)
$Manifest = Join-Path $Root 'artifacts/GprPS/GprPS.psd1'
Import-Module $Manifest -Global

# The path of a file in the test data. Skips the running test when that folder is absent.
function Get-TestData([string] $RelativePath) {
    $folder = if ($env:GPRPS_DATA) { $env:GPRPS_DATA } else { Join-Path (Split-Path $Root) 'shared/data' }
    if (-not (Test-Path -LiteralPath $folder)) {
        Set-ItResult -Skipped -Because 'the test data is absent; point GPRPS_DATA at it'
    }
    Join-Path $folder $RelativePath
}

# The program and first arguments that start another PowerShell like this one, which may be a .NET tool.
function Get-PwshCommand {
    $program = (Get-Process -Id $PID).Path
    if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { $program, (Join-Path $PSHOME 'pwsh.dll') } else { , @($program) }
}

function Get-Median([double[]] $Values) {
    $sorted = @($Values | Sort-Object)
    ($sorted[[Math]::Floor(($sorted.Count - 1) / 2)] + $sorted[[Math]::Floor($sorted.Count / 2)]) / 2
}
