# Reading a line of 200 MB against reading its bytes, and its inventory against that of a line a hundred times shorter.
param($Bench)

$large = Join-Path $Bench.Output 'large.DZT'
Copy-Scan -Source (Join-Path $Bench.Inputs 'long.DZT') -Destination $large -Count 200000

# The assignment keeps PowerShell from unrolling the bytes.
$bytes = Measure-Best { $null = [IO.File]::ReadAllBytes($large) }
$seconds = Measure-Best { Import-GprProfile $large }
New-Ratio 'read, 200 MB' -Value $seconds -Reference $bytes -Against 'File.ReadAllBytes' -AtMost 4
Compare-Limit 'read' $seconds -Bytes (200000 * 512 * (2 + 4)) -Operations (200000 * 512)

$small = Join-Path $Bench.Output 'small.DZT'
Copy-Scan -Source $large -Destination $small -Count 2000
$inventory = { param($Path) Measure-Best { Get-GprInfo (@($Path) * 500) } }
$null = & $inventory $small
New-Ratio 'read, Get-GprInfo 500 times on 200 MB' -Value (& $inventory $large) -Reference (& $inventory $small) -Against '2 MB' -AtMost 1.5
