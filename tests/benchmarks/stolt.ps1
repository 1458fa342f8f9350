# Stolt migration of 2,000 traces of 512 samples.
param($Bench)
$WarningPreference = 'SilentlyContinue'

$section = Import-GprDzt section.DZT
$seconds = Measure-Best { $section | Invoke-GprMigration -Velocity 0.12 -Method Stolt }
Compare-Peer -Workload stolt -Seconds $seconds -Peer madagascar -Must 2 -Aim 5

# A real transform of 2,048 x 1,024 points there and back, at 2.5 N log2 N operations.
Compare-Limit stolt $seconds -Bytes (8 * 2000 * 512) -Operations (2 * 2.5 * 2048 * 1024 * 21)

$long = Import-GprDzt long.DZT
$tenfold = Measure-Best { $long | Invoke-GprMigration -Velocity 0.12 -Method Stolt }
New-Ratio 'stolt, 10 times the traces' -Value $tenfold -Reference $seconds -Against 'section.DZT' -AtMost 12
