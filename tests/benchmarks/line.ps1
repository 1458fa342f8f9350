# One line of 20,000 traces: read, time zero, band-pass, stack of 3, PNG. Then the same at ten times the length.
param($Bench)

$work = {
    param($Path, $Figure)
    Import-GprDzt $Path | Set-GprTimeZero | Invoke-GprBandPass -Low 200 -High 600 | Invoke-GprTraceStack -Count 3 |
        Export-GprImage $Figure -Width 1600 -Height 800 -Force
}
$figure = Join-Path $Bench.Output 'line.png'
$seconds = Measure-Best { & $work long.DZT $figure }
Compare-Peer -Workload line -Seconds $seconds -Peer scipy -Must 2 -Aim 4

# Two traces share a transform of 1,024 points there and back, at 5 N log2 N operations. A median of three is four comparisons.
$line, $samples = (Import-GprDzt long.DZT), (20000 * 512)
Compare-Limit 'band-pass' (Measure-Best { $line | Invoke-GprBandPass -Low 200 -High 600 }) -Bytes (8 * $samples) -Operations (20000 * 5 * 1024 * 10)
Compare-Limit 'stack' (Measure-Best { $line | Invoke-GprTraceStack -Count 3 }) -Bytes (8 * $samples) -Operations (4 * $samples)

$longer = Join-Path $Bench.Output 'longer.DZT'
Copy-Scan -Source (Join-Path $Bench.Inputs 'long.DZT') -Destination $longer -Count 200000
New-Ratio 'line, 200,000 traces' -Value (Measure-Best { & $work $longer $figure }) -Reference $seconds -Against '20,000 traces' -AtMost 12

$process = Measure-Process $work -ArgumentList $longer, $figure
New-Ratio 'line, 200,000 traces: peak memory above idle' -Value ($process.PeakMB - $process.IdleMB) -Unit MB `
    -Reference (200000 * 512 * 4 / 1MB) -Against 'its samples as floats' -AtMost 5
