# What the survey tests share. Dot-source it in BeforeAll, after Common.ps1.
$GridFolder = Join-Path $TestDrive 'grid'
$null = New-GprSyntheticSurvey $GridFolder -Kind Grid

function New-Folder {
    (New-Item -ItemType Directory -Path (Join-Path $TestDrive ([guid]::NewGuid().ToString('N').Substring(0, 8)))).FullName
}

# Copies a line of the synthetic grid, dated long enough ago that no run waits for it to settle.
function Copy-Line([int] $Number, [string] $Stem, [string[]] $Extension = ('DZT', 'DZG')) {
    $null = [IO.Directory]::CreateDirectory((Split-Path $Stem))
    foreach ($each in $Extension) {
        [IO.File]::Copy((Join-Path $GridFolder ('LINE{0:000}.{1}' -f (($Number - 1) % 11 + 1), $each)), "$Stem.$each", $true)
        [IO.File]::SetLastWriteTimeUtc("$Stem.$each", [datetime]'2020-01-01')
    }
}

# A folder of lines L1, L2 and so on, as parameters for Invoke-GprSurvey.
function New-Survey([int] $LineCount = 2) {
    $folder = New-Folder
    1..$LineCount | ForEach-Object { Copy-Line $_ (Join-Path $folder "site/L$_") }
    @{ LiteralPath = Join-Path $folder 'site'; OutputPath = Join-Path $folder 'out'; WarningAction = 'SilentlyContinue' }
}

function Format-Status {
    @($input | ForEach-Object { "$($_.Name) $($_.Status)" }) -join ', '
}

# Each file below a folder with its hash, but for the run's own state.
function Get-Inventory([string] $Folder) {
    Get-ChildItem -LiteralPath $Folder -Recurse -File -Force | Where-Object FullName -notmatch '[\\/]\.gprps[\\/]' | Sort-Object FullName |
        ForEach-Object { "$($_.FullName.Substring($Folder.Length + 1) -replace '\\', '/') $((Get-FileHash -LiteralPath $_.FullName).Hash)" }
}

function Get-Summary([hashtable] $Survey) {
    Import-Csv -LiteralPath (Join-Path $Survey.OutputPath 'summary.csv')
}

# Starts a program whose output the caller may read.
function Start-Program([string[]] $Command, [hashtable] $Environment = @{}) {
    $start = [Diagnostics.ProcessStartInfo]::new($Command[0])
    $Command | Select-Object -Skip 1 | ForEach-Object { $start.ArgumentList.Add($_) }
    $Environment.Keys | ForEach-Object { $start.Environment[$_] = $Environment[$_] }
    $start.Environment['PSModulePath'] = Split-Path (Split-Path $Manifest)
    $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    [Diagnostics.Process]::Start($start)
}

# Starts a new PowerShell that finds the module by name.
function Start-Pwsh([string[]] $Arguments) {
    Start-Program ((Get-PwshCommand) + '-NoProfile', '-NonInteractive' + $Arguments)
}

function Wait-Program {
    foreach ($process in $input) {
        $errors = $process.StandardError.ReadToEndAsync()
        $output = $process.StandardOutput.ReadToEnd()
        $process.WaitForExit()
        [pscustomobject]@{ ExitCode = $process.ExitCode; Output = $output; Errors = $errors.Result }
    }
}
