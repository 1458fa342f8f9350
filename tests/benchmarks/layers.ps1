# The Layers recipe on a synthetic road repeated to 20,000 and 200,000 traces, beside Standard.
param($Bench)

$null = New-GprSyntheticSurvey (Join-Path $Bench.Output 'road') -Kind Road
$source = Join-Path $Bench.Output 'road/LINE001.DZT'
$line = Import-GprDzt $source
$bytes = [IO.File]::ReadAllBytes($source)

# The header gives the bits of a sample at byte 6. The traces fill the rest of the file.
$trace = $line.SampleCount * [BitConverter]::ToInt16($bytes, 6) / 8
$header = $bytes.Length - $line.TraceCount * $trace

function Measure-Recipe([string] $Recipe, [int] $Traces) {
    $path = Join-Path $Bench.Output "road$Traces.DZT"
    if (-not (Test-Path -LiteralPath $path)) {
        $stream = [IO.File]::Create($path)
        $stream.Write($bytes, 0, $header)
        1..($Traces / 800) | ForEach-Object { $stream.Write($bytes, $header, 800 * $trace) }
        $stream.Dispose()
    }

    Measure-Process -ArgumentList $path, (Join-Path $Bench.Output ([guid]::NewGuid())), $Recipe {
        param($Path, $Output, $Recipe)
        $parameter = if ($Recipe -eq 'Layers') { @{ AntennaSeparation = 0.06; Velocity = 0.13, 0.1 } } else { @{} }
        Invoke-GprSurvey $Path -OutputPath $Output -Recipe $Recipe -RecipeParameter $parameter -SettleSeconds 0 -ErrorAction Stop
    }
}

$standard, $long, $short = (Measure-Recipe Standard 200000), (Measure-Recipe Layers 200000), (Measure-Recipe Layers 20000)
$name, $samples = 'Layers, 200,000 traces', (200000 * $line.SampleCount * 4 / 1MB)
New-Ratio $name -Value $long.Seconds -Reference $standard.Seconds -Against 'Standard' -AtMost 3
New-Ratio "${name}: growth" -Value $long.Seconds -Reference $short.Seconds -Against '20,000 traces' -AtMost 12
$memory = @{ Unit = 'MB'; Reference = $samples; Against = 'its samples as floats' }
New-Ratio "${name}: peak memory" -Value $long.PeakMB @memory -AtMost 5
New-Ratio "${name}: that of Standard" -Value $standard.PeakMB @memory
