# The Targets recipe on one real bridge line repeated 1,000 times, beside release 1, which is built from the git history.
param($Bench)

if (-not $Bench.Data) { return }

$source = Join-Path $Bench.Data 'field/bridge-deck/AMB_____001.DZT'
$line = Import-GprDzt $source
$bytes = [IO.File]::ReadAllBytes($source)

# The header gives the bits of a sample at byte 6. The traces fill the rest of the file.
$body = $line.TraceCount * $line.SampleCount * [BitConverter]::ToInt16($bytes, 6) / 8
$path = Join-Path $Bench.Output 'bridge.DZT'
$stream = [IO.File]::Create($path)
$stream.Write($bytes, 0, $bytes.Length - $body)
1..1000 | ForEach-Object { $stream.Write($bytes, $bytes.Length - $body, $body) }
$stream.Dispose()

$now, $then = $Bench.Module, (Get-Release1Module) | ForEach-Object {
    Measure-Process -Module $_ -ArgumentList $path, (Join-Path $Bench.Output ([guid]::NewGuid())) {
        param($Path, $Output)
        Invoke-GprSurvey $Path -OutputPath $Output -Recipe Targets -SettleSeconds 0 -ErrorAction Stop
    }
}
$name, $samples = 'Targets, a bridge line 1,000 times', (1000 * $line.TraceCount * $line.SampleCount * 4 / 1MB)
New-Ratio $name -Value $now.Seconds -Reference $then.Seconds -Against 'release 1' -AtMost 1
$memory = @{ Unit = 'MB'; Reference = $samples; Against = 'its samples as floats' }
New-Ratio "${name}: peak memory" -Value $now.PeakMB @memory -AtMost 5
New-Ratio "${name}: that of release 1" -Value $then.PeakMB @memory
