# Semblance of 461 gathers of 7 x 800 samples at 200 velocities, and the memory that a line of 5,000 gathers takes.
param($Bench)
$WarningPreference = 'SilentlyContinue'

# Seven channels of noise. The line gives twelve more gathers than it has traces, and twelve fewer of full fold.
function Write-Line([string] $Name, [int] $TraceCount) {
    $random = [Random]::new(1)
    $trace = [byte[]]::new(128 + 1600)
    foreach ($receiver in 1..7) {
        $stem = Join-Path $Bench.Output "$Name-CH$receiver"
        $file = [IO.File]::Create("$stem.DT1")
        foreach ($index in 0..($TraceCount - 1)) {
            $random.NextBytes($trace)
            [Array]::Clear($trace, 0, 128)
            [Buffer]::BlockCopy([float[]] (($index + 1), ($index * 0.0625), 800, 0, 0, 2), 0, $trace, 0, 24)
            $file.Write($trace, 0, $trace.Length)
        }
        $file.Dispose()
        '1234', 'Noise', '2024-01-01', "NUMBER OF TRACES = $TraceCount", 'NUMBER OF PTS/TRC = 800', 'TOTAL TIME WINDOW = 40',
        'STEP SIZE USED = 0.0625', 'POSITION UNITS = m', 'NOMINAL FREQUENCY = 500', "ANTENNA SEPARATION = $($receiver * 0.25)" |
            Set-Content -LiteralPath "$stem.HD"
    }
    Join-Path $Bench.Output "$Name-CH*.DT1"
}

$gathers = Import-GprProfile (Write-Line short 473) | Get-GprCmpGather | Where-Object Fold -eq 7
$scan = @{ MinimumVelocity = 0.06; MaximumVelocity = 0.1794; VelocityCount = 200 }
$seconds = Measure-Best { $gathers | Invoke-GprSemblance @scan }
Compare-Peer -Workload semblance -Seconds $seconds -Peer madagascar -Must 15 -Aim 40

# Each cell is a float to write, and takes six operations for each of seven traces: interpolation, sum and energy.
$cells = 461 * 800 * 200
Compare-Limit semblance $seconds -Bytes (4 * $cells) -Operations (7.0 * 6 * $cells)

$long = Write-Line long 4988
$many = Import-GprProfile $long | Get-GprCmpGather | Where-Object Fold -eq 7 | Select-Object -First 4610
$tenfold = Measure-Best { $many | Invoke-GprSemblance @scan }
New-Ratio 'semblance, 10 times the gathers' -Value $tenfold -Reference $seconds -Against '461 gathers' -AtMost 12
$many = $null

# Noise has no echoes, so the threshold is lowered until the picker has its full work.
$run = Measure-Process -ArgumentList $long {
    param($Path)
    Import-GprProfile $Path | Get-GprCmpGather | Invoke-GprTraceBalance | Invoke-GprSemblance -WarningAction SilentlyContinue |
        Get-GprAutoVelocity -SemblanceThreshold 0.16 -WarningAction SilentlyContinue | Optimize-GprVelocity
}
New-Ratio 'files to velocities, 5,000 gathers' -Value $run.PeakMB -Reference 500 -Against 'the limit' -Unit MB -AtMost 1
