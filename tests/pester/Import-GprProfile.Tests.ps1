BeforeAll {
    . $PSScriptRoot/Common.ps1

    function Get-MidTraceSum($Line) {
        $sum = 0.0
        $Line.Traces[[Math]::Floor($Line.TraceCount / 2)].Samples | Select-Object -Skip 2 | ForEach-Object { $sum += $_ }
        $sum
    }

    function Assert-Near($Actual, [double] $Expected, [double] $Tolerance, [string] $Because) {
        $Actual | Should -Not -BeNullOrEmpty -Because $Because
        [Math]::Abs($Actual - $Expected) | Should -BeLessOrEqual $Tolerance -Because "$Because should be $Expected, and is $Actual"
    }
}

Describe 'Import-GprProfile on real files' {
    It 'gives every row of expected.csv' {
        $rows = Import-Csv -LiteralPath (Get-TestData expected.csv)
        $rows.Count | Should -BeGreaterThan 20
        foreach ($row in $rows) {
            $lines = @(Import-GprProfile -LiteralPath (Get-TestData "field/$($row.path)") -WarningAction SilentlyContinue -ErrorAction Stop)
            $line = $lines[0]
            "$($row.path) $($lines.Count) $($line.TraceCount) $($line.SampleCount) $($line.AntennaMHz) $($line.SampleStart)" |
                Should -Be "$($row.path) $($row.channels) $($row.traces) $($row.samples) $($row.antennaMHz) 0"
            Assert-Near $line.SampleInterval $row.sampleIntervalNs (1e-6 * $row.sampleIntervalNs) "the interval of $($row.path)"
            if ($row.stepM) { Assert-Near ($line.Positions[1] - $line.Positions[0]) $row.stepM (1e-6 * $row.stepM) "the step of $($row.path)" }
            else { $line.Positions | Should -BeNullOrEmpty -Because $row.path }

            # A float holds 24 bits, so it rounds the largest ImpulseRadar samples.
            $tolerance = if ($row.format -eq 'IPRB') { 500 } else { 0.001 }
            Assert-Near (Get-MidTraceSum $line) $row.midTraceSum $tolerance "the sum of $($row.path)"
            @($line.Traces | Where-Object { $null -ne $_.Latitude }).Count |
                Should -Be $(if ([int]$row.validGpsFixes) { $line.TraceCount } else { 0 }) -Because $row.path
        }
    }

    It 'gives every row of cases.csv' {
        $rows = Import-Csv -LiteralPath (Get-TestData cases/cases.csv)
        $rows.Count | Should -BeGreaterThan 20
        foreach ($row in $rows) {
            $lines = @(Import-GprProfile -LiteralPath (Get-TestData "cases/$($row.path)") -WarningVariable warnings -ErrorVariable errors `
                    -WarningAction SilentlyContinue -ErrorAction SilentlyContinue)
            if ($row.outcome -eq 'refuses') {
                "$($row.path) $($lines.Count) $($errors.Count)" | Should -Be "$($row.path) 0 1"
                $errors[0].Exception | Should -BeOfType GprPS.GprException
                "$($errors[0])" | Should -BeLikeExactly "*$($row.path): *$($row.says)*"
                continue
            }

            $errors | Should -BeNullOrEmpty
            if ($row.outcome -eq 'warns') { "$warnings" | Should -BeLikeExactly "*$($row.path): *$($row.says)*" } else { $warnings | Should -BeNullOrEmpty }
            $line = $lines[0]
            "$($row.path) $($lines.Count) $($line.TraceCount) $($line.SampleCount) $($line.SampleInterval) $($line.AntennaMHz) $(Get-MidTraceSum $line) $($line.Traces[0].Latitude)" |
                Should -Be "$($row.path) $($row.profiles) $($row.traces) $($row.samples) $($row.sampleIntervalNs) $($row.antennaMHz) $($row.midTraceSum) $($row.firstLatitude)"
        }
    }
}
