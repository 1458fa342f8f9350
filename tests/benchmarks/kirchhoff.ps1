# Kirchhoff migration of 2,000 traces of 512 samples with an aperture of 201 traces.
param($Bench)
$WarningPreference = 'SilentlyContinue'

$section = Import-GprDzt section.DZT
$seconds = Measure-Best { $section | Invoke-GprMigration -Velocity 0.12 -Aperture 201 }
Compare-Peer -Workload kirchhoff -Seconds $seconds -Peer madagascar -Must 15 -Aim 40

# Four operations a reading. The dip limit and the end of the record leave three quarters of this aperture.
Compare-Limit kirchhoff $seconds -Bytes (8 * 2000 * 512) -Operations (4 * 0.75 * 2000 * 512 * 201)

# The hardest case: antennas apart, and velocities that change so fast that no two traces share their curves.
$field = 0..40 | ForEach-Object {
    $top = 0.11 + 0.02 * ($_ % 2)
    @{ Position = $_; Time = 0; Velocity = $top }, @{ Position = $_; Time = 48; Velocity = $top - 0.01 }
} | New-GprVelocity
$apart = $section | Set-GprGeometry -AntennaSeparation 0.16
$varying = Measure-Best { $apart | Invoke-GprMigration -Velocity $field -Aperture 201 }
New-Ratio 'kirchhoff, a rough velocity field' -Value $varying -Reference $seconds -Against 'one velocity' -AtMost 5

$long = Import-GprDzt long.DZT
$tenfold = Measure-Best { $long | Invoke-GprMigration -Velocity 0.12 -Aperture 201 }
New-Ratio 'kirchhoff, 10 times the traces' -Value $tenfold -Reference $seconds -Against 'section.DZT' -AtMost 12
