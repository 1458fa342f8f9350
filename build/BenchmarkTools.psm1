# What the cases in tests/benchmarks call. It is a module so that its variables never hide those of a case.
param($Bench, $Peers)

$ErrorActionPreference = 'Stop'

# The best of three runs, in seconds. -Before runs untimed ahead of each.
function Measure-Best {
    param([Parameter(Mandatory)] [scriptblock] $Work, [scriptblock] $Before = {}, [int] $Count = 3)

    $times = foreach ($run in 1..$Count) {
        $null = & $Before
        [GC]::Collect()
        (Measure-Command { & $Work 3> $null }).TotalSeconds
    }
    ($times | Measure-Object -Minimum).Minimum
}

# Runs a script block in a new PowerShell with the module imported, for its time and the process's peak memory.
function Measure-Process {
    param([Parameter(Mandatory)] [scriptblock] $Work, [object[]] $ArgumentList = @(), [string] $Module = $Bench.Module)

    $file = Join-Path $Bench.Output 'process.clixml'
    @{ Work = "$Work"; Arguments = $ArgumentList; Module = $Module; Location = $PWD.Path } | Export-Clixml -LiteralPath $file
    & $Bench.Pwsh -NoProfile -NonInteractive -File (Join-Path $PSScriptRoot 'BenchmarkProcess.ps1') $file | Out-Host
    if ($LASTEXITCODE -ne 0) { throw 'The measured process failed.' }
    Import-Clixml -LiteralPath $file
}

# The manifest of version 1.0.0: that in GPRPS_RELEASE1, or else one built once from the git history.
function Get-Release1Module {
    if ($env:GPRPS_RELEASE1) { return $env:GPRPS_RELEASE1 }

    $root = Split-Path $PSScriptRoot
    $release = Join-Path $root 'artifacts/release-1'
    $manifest = Join-Path $release 'artifacts/GprPS/GprPS.psd1'
    if (-not (Test-Path -LiteralPath $manifest)) {
        git -C $root archive --output "$release.zip" 99892a8
        if ($LASTEXITCODE -ne 0) { throw 'Release 1 is not in the git history of this folder. Name its GprPS.psd1 in GPRPS_RELEASE1.' }
        Expand-Archive -LiteralPath "$release.zip" -DestinationPath $release -Force
        & $Bench.Pwsh -NoProfile -File (Join-Path $release 'build.ps1') Build -Quick | Out-Null
    }
    $manifest
}

# A row of the table: Value over Reference, judged against a limit.
function New-Ratio {
    param(
        [Parameter(Mandatory)] [string] $Name,
        [Parameter(Mandatory)] [double] $Value,
        [Parameter(Mandatory)] [double] $Reference,
        [Parameter(Mandatory)] [string] $Against,
        [string] $Unit = 's',
        [double] $AtMost,
        [double] $AtLeast
    )

    $row = New-Row $Name $Value $Unit $Against $Reference
    $ratio = $Value / $Reference
    $row.Ratio = "$(Format-Figure $ratio) x"
    if ($AtMost) { Set-Verdict $row "at most $AtMost" ($ratio -le $AtMost) }
    if ($AtLeast) { Set-Verdict $row "at least $AtLeast" ($ratio -ge $AtLeast) }
    $row
}

# A row for each installed peer, saying how many times as fast GprPS is. The targets apply to -Peer.
function Compare-Peer {
    param(
        [Parameter(Mandatory)] [string] $Workload,
        [Parameter(Mandatory)] [double] $Seconds,
        [Parameter(Mandatory)] [string] $Peer,
        [double] $Must,
        [double] $Aim,
        [string] $Name = $Workload
    )

    $times = Get-PeerTable $Workload
    if (-not $times.Contains($Peer)) { New-Row $Name $Seconds s "$Peer (not installed)" }
    foreach ($other in $times.Keys) {
        $row = New-Row $Name $Seconds s $other $times[$other]
        $ratio = $times[$other] / $Seconds
        $row.Ratio = "$(Format-Figure $ratio) x as fast"
        if ($other -eq $Peer -and $Must) { Set-Verdict $row "at least $Must$(if ($Aim) { ", aim $Aim" })" ($ratio -ge $Must) }
        $row
    }
}

# A row that sets a time against the least possible: moving its bytes or doing its arithmetic, whichever takes longer.
function Compare-Limit {
    param([Parameter(Mandatory)] [string] $Name, [Parameter(Mandatory)] [double] $Seconds, [double] $Bytes, [double] $Operations)

    if (-not $script:rates) {
        Add-Type -LiteralPath (Join-Path $PSScriptRoot 'MachineLimits.cs') -CompilerOptions '/optimize+'
        $machine = 'GprPS.Benchmarks.MachineLimits' -as [type]
        $script:rates = @{
            Bytes      = $machine::Copy() / (Measure-Best { $machine::Copy() } -Count 10)
            Operations = $machine::Calculate() / (Measure-Best { $machine::Calculate() })
        }
    }

    $memory, $arithmetic = ($Bytes / $rates.Bytes), ($Operations / $rates.Operations)
    $against = if ($memory -gt $arithmetic) { "memory, $(Format-Figure ($rates.Bytes / 1e9)) GB/s" } else { "arithmetic, $(Format-Figure ($rates.Operations / 1e9)) GFLOP/s" }
    New-Ratio "$Name, against its limit" -Value $Seconds -Reference ([Math]::Max($memory, $arithmetic)) -Against $against
}

# A peer's time for a workload, or $null when it is not installed.
function Get-PeerSeconds([string] $Workload, [string] $Peer) { (Get-PeerTable $Workload)[$Peer] }

function Get-PeerTable([string] $Workload) {
    if (-not $Peers.Times.ContainsKey($Workload)) {
        $times = [ordered]@{}
        foreach ($row in Invoke-PeerScript $Workload | ConvertFrom-Csv -Header Workload, Peer, Seconds) { $times[$row.Peer] = [double]$row.Seconds }
        $Peers.Times[$Workload] = $times
    }
    $Peers.Times[$Workload]
}

function Invoke-PeerScript([string] $Workload) {
    if (-not $Peers.Python) { return }

    # The script finds readgssi, GPRPy and ImpDAR through PYTHONPATH, so without it only SciPy and Madagascar run.
    $saved = $env:PYTHONPATH
    $log = Join-Path $Bench.Inputs 'peers.log'
    $ErrorActionPreference = 'Continue'
    try {
        if (-not $Peers.All) { $env:PYTHONPATH = $null }
        & $Peers.Python -B $Peers.Script $Bench.Inputs $Workload 2> $log
        if ($LASTEXITCODE -ne 0) { throw "A peer failed on '$Workload': see $log." }
    }
    finally { $env:PYTHONPATH = $saved }
}

function New-Row([string] $Name, [double] $Value, [string] $Unit, [string] $Against, $Reference) {
    [pscustomobject]@{
        Case      = $Name
        GprPS     = "$(Format-Figure $Value) $Unit"
        Against   = $Against
        Reference = if ($null -ne $Reference) { "$(Format-Figure $Reference) $Unit" }
        Ratio     = $null
        Target    = $null
        Verdict   = $null
    }
}

function Set-Verdict($Row, [string] $Target, [bool] $Met) {
    $Row.Target = $Target
    $Row.Verdict = if ($Met) { 'met' } else { 'SHORT' }
}

function Format-Figure([double] $Value) {
    $Value.ToString($(if ($Value -ge 100) { 'F0' } else { 'G3' }), [cultureinfo]::InvariantCulture)
}

# Writes a DZT of any length by repeating the scans of a one-channel, 16-bit DZT with 512 samples.
function Copy-Scan([string] $Source, [string] $Destination, [int] $Count) {
    $header, $scan = 1024, 1024
    $bytes = [IO.File]::ReadAllBytes($Source)
    $stream = [IO.File]::Create($Destination)
    try {
        $stream.Write($bytes, 0, $header)
        for ($left = [long]$Count * $scan; $left -gt 0; $left -= $bytes.Length - $header) {
            $stream.Write($bytes, $header, [Math]::Min($left, [long]$bytes.Length - $header))
        }
    }
    finally { $stream.Dispose() }
}
