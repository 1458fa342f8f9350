# What the tests of the report's viewer share. Dot-source it in BeforeAll, after Common.ps1.
. $PSScriptRoot/BrowserTools.ps1

if (Find-Chromium) { Start-Browser (Join-Path $TestDrive 'browser') }

function Skip-WithoutChromium {
    if (-not (Find-Chromium)) { Set-ItResult -Skipped -Because 'Chromium is not on the PATH; GPRPS_CHROMIUM can name it' }
}

# Writes a DZT of one channel again: its scans several times in a row, or each of them into several channels.
function Copy-Dzt([string] $Source, [string] $Destination, [int] $Times = 1, [int] $Channels = 1) {
    $bytes = [IO.File]::ReadAllBytes($Source)
    $header, $scan = 1024, ([BitConverter]::ToInt16($bytes, 4) * [BitConverter]::ToInt16($bytes, 6) / 8)
    $bytes[52] = $Channels
    $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($Destination))
    $stream = [IO.File]::Create($Destination)
    1..$Channels | ForEach-Object { $stream.Write($bytes, 0, $header) }
    foreach ($time in 1..$Times) {
        for ($at = $header; $at -lt $bytes.Length; $at += $scan) { foreach ($channel in 1..$Channels) { $stream.Write($bytes, $at, $scan) } }
    }
    $stream.Dispose()
}

# Runs a survey, and gives its targets. No correction may be left unused, unless that is expected.
function Invoke-Viewed([hashtable] $Survey, [string] $Correction, [switch] $MayIgnoreRows) {
    $more = if ($Correction) { @{ Correction = $Correction } } else { @{} }
    $null = Invoke-GprSurvey @Survey @more -SettleSeconds 0 -ErrorAction Stop -WarningVariable said 3>$null 6>$null
    if (-not $MayIgnoreRows) { "$said" | Should -Not -Match 'Row \d+ of' }
    Import-Csv -LiteralPath (Join-Path $Survey.OutputPath 'targets.csv')
}

function Open-Viewer([string] $Folder) {
    Open-Page (Join-Path $Folder 'index.html')
    Send-Click 'nav a[href="#viewer"]'
    Wait-Page 'document.getElementById("viewer-shown").textContent'
}

# Clicks the row of a target in the report's table, counted from 0, and waits until the viewer has chosen it.
function Open-Row([int] $Index) {
    $row = "#target-table tbody tr:nth-child($($Index + 1))"
    Send-Click "$row a"
    Wait-Page "document.querySelector('$row').ariaCurrent"
}

# The numbers of the readout, by their names, in the units shown.
function Get-Readout {
    $values = @{}
    [regex]::Matches((Get-PageText '#viewer-readout'), '(\w+) (-?[\d.]+)') | ForEach-Object { $values[$_.Groups[1].Value] = [double] $_.Groups[2].Value }
    $values
}

# The first and last position in view.
function Get-ShownStretch {
    if ((Get-PageText '#viewer-shown') -match '([\d.]+) \w+ to ([\d.]+)') { [double] $Matches[1], [double] $Matches[2] }
}

# Where a position and a time or depth lie on the picture, as shares. It goes by the readout, as a person would.
function Find-ViewerPoint([double] $Position, [double] $Level, [string] $Axis = 'time') {
    $box = Get-PageBox '#viewer-picture'
    $near, $far = 0.3, 0.9 | ForEach-Object {
        Send-Mouse mouseMoved ($box.left + $_ * $box.width) ($box.top + $_ * $box.height)
        Wait-Page
        Get-Readout
    }
    @{
        Across = 0.3 + 0.6 * ($Position - $near.Position) / ($far.Position - $near.Position)
        Down   = 0.3 + 0.6 * ($Level - $near[$Axis]) / ($far[$Axis] - $near[$Axis])
    }
}

function Save-Correction([string] $Path) {
    Send-Click '#viewer-save'
    Receive-Download 'corrections.csv' $Path
}

# What differs between two tables of targets: - for one that went, + for one that came.
function Compare-Target($Before, $After) {
    Compare-Object @($Before) @($After) -Property Line, Channel, Position, Label -CaseSensitive |
        ForEach-Object { "$(if ($_.SideIndicator -eq '<=') { '-' } else { '+' })$($_.Line) $($_.Channel) $($_.Position) $($_.Label)".Trim() } |
        Sort-Object
}
