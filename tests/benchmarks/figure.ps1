# Why figures have their own PNG encoder: the whole of Export-GprImage, against Skia's fastest encoding of the same pixels.
param($Bench)

$line = Import-GprDzt folder/LINE000.DZT
$path = Join-Path $Bench.Output 'figure.png'
$own = Measure-Best { 1..20 | ForEach-Object { $line } | Export-GprImage (Join-Path $Bench.Output 'figures') -Force }
$null = $line | Export-GprImage $path -Force

# Skia lives in the module's private load context, where type literals do not reach.
$skia = [AppDomain]::CurrentDomain.GetAssemblies() | Where-Object { $_.GetName().Name -eq 'SkiaSharp' }
$bitmap = $skia.GetType('SkiaSharp.SKBitmap')::Decode($path)
$fastest = $skia.GetType('SkiaSharp.SKPngEncoderOptions')::new('Up', 1)
$encoding = Measure-Best { 1..20 | ForEach-Object { $bitmap.PeekPixels().Encode($fastest).Dispose() } }

New-Ratio 'figure, drawn and written' -Value $own -Reference $encoding -Against "Skia's PNG encoder alone" -AtMost 1
