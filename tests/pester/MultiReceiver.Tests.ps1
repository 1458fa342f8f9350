BeforeAll {
    . $PSScriptRoot/Common.ps1

    # The first-break time zero leaves every echo this much later than the listed time, in ns.
    $Delay = 1.4

    function Get-Truth { Get-Content -Raw (Get-TestData truth/warr/warr.json) | ConvertFrom-Json }
    function Get-Calibration { Import-GprProfile (Get-TestData truth/warr/AIR-CH*.DT1) | Measure-GprTimeZero }
    function Get-Channel([string] $Line) { Import-GprProfile (Get-TestData "truth/warr/$Line-CH*.DT1") | Set-GprTimeZero -Calibration (Get-Calibration) | Remove-GprWow }
    function Get-ListedGather([string] $Line) {
        $places = (Get-Truth).reflections.x
        Get-Channel $Line | Get-GprCmpGather | Where-Object Position -in $places
    }
    function Get-Field { $input | Invoke-GprTraceBalance | Invoke-GprSemblance | Get-GprAutoVelocity | Optimize-GprVelocity }

    function Get-PercentError($Model) {
        $errors = (Get-Truth).reflections | ForEach-Object { 100 * [Math]::Abs($Model.GetVelocity($_.x, $_.timeNs + $Delay) / $_.rmsVelocity - 1) } | Sort-Object
        Write-Verbose "median $(Get-Median $errors), worst $($errors[-1])"
        $errors
    }

    # The median height, and width at half height, of the peaks of the listed reflections.
    function Measure-Peak {
        $spectra = @($input)
        $peaks = foreach ($echo in (Get-Truth).reflections) {
            $spectrum = $spectra | Where-Object Position -eq $echo.x
            $row = -80..160 | ForEach-Object { $spectrum.GetValue($echo.timeNs + $Delay, $echo.rmsVelocity + 0.001 * $_) }
            $low = $high = $top = 70..90 | Sort-Object { $row[$_] } | Select-Object -Last 1
            while ($low -gt 0 -and $row[$low] -gt $row[$top] / 2) { $low-- }
            while ($high -lt 240 -and $row[$high] -gt $row[$top] / 2) { $high++ }
            [pscustomobject] @{ Height = $row[$top]; Width = 0.001 * ($high - $low - 1) }
        }
        $result = [pscustomobject] @{ Height = Get-Median $peaks.Height; Width = Get-Median $peaks.Width }
        Write-Verbose $result
        $result
    }

    # In dB. The noise is what the noisy section has that the clean one lacks, from 10 to 45 ns, where the fold is full.
    function Measure-SignalToNoise($Noisy, $Clean) {
        $noise = $Noisy | Compare-GprProfile -Reference $Clean
        $energies = foreach ($section in $Clean, $noise | Select-GprWindow -Time 10, 45 -Position 1, 7) {
            $sum = 0.0
            foreach ($trace in $section.Traces) { foreach ($sample in $trace.Samples) { $sum += $sample * $sample } }
            $sum
        }
        10 * [Math]::Log10($energies[0] / $energies[1])
    }

    function Get-Sounding([string] $Path) {
        Import-GprProfile (Get-TestData "field/$Path") | Set-GprTimeZero | Remove-GprWow | Get-GprCmpGather -WarningAction SilentlyContinue | Invoke-GprTraceBalance
    }

    function Assert-Velocity($Peaks, [double] $Expected) {
        Write-Verbose "$($Peaks[0].Velocity) for $Expected"
        [Math]::Abs($Peaks[0].Velocity / $Expected - 1) | Should -BeLessThan 0.07
    }
}

Describe 'Seven receivers over known layers' {
    It 'have their relative delays measured within 0.05 ns' {
        $shifts = (Get-Calibration).Shifts
        $delays = (Get-Truth).receiverDelayNs
        1..6 | ForEach-Object { [Math]::Abs($shifts[0] - $shifts[$_] - $delays[$_]) | Should -BeLessThan 0.05 }
    }

    It 'give the velocities of <_> within 2% at the median and 6% at worst' -ForEach CLEAN, NOISY {
        $errors = Get-PercentError (Get-Channel $_ | Get-GprCmpGather | Get-Field)
        Get-Median $errors | Should -BeLessOrEqual 2
        $errors[-1] | Should -BeLessOrEqual 6
    }

    It 'give those of <_> within 3% from receivers 1, 3, 5 and 7' -ForEach CLEAN, NOISY {
        Get-Median (Get-PercentError (Get-Channel $_ | Get-GprCmpGather -Receiver 1, 3, 5, 7 | Get-Field)) | Should -BeLessOrEqual 3
    }

    It 'warn of a bias that was left in, and only then' {
        $aligned = Import-GprProfile (Get-TestData truth/warr/NOISY-CH*.DT1) | Set-GprTimeZero -Calibration (Get-Calibration)
        "$($aligned | Get-GprCmpGather | Get-Field 3>&1 | Where-Object Message)" | Should -BeLike '*DC bias*Remove-GprWow*'
        $aligned | Remove-GprWow | Get-GprCmpGather | Get-Field 3>&1 | Where-Object Message | Should -BeNullOrEmpty
    }

    It 'give them without an air shot too, with a warning' {
        $channels = Import-GprProfile (Get-TestData truth/warr/NOISY-CH*.DT1) | Set-GprTimeZero -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike '*no air shot*'
        Get-Median (Get-PercentError ($channels | Remove-GprWow | Get-GprCmpGather | Get-Field)) | Should -BeLessOrEqual 2
    }
}

Describe 'The findings of Angelis et al.' {
    It 'hold for balancing on clean data, but not where it lifts the noise of the far receivers' {
        $clean, $noisy = 'CLEAN', 'NOISY' | ForEach-Object {
            $gathers = Get-ListedGather $_
            ($gathers | Invoke-GprTraceBalance | Invoke-GprSemblance | Measure-Peak).Height / ($gathers | Invoke-GprSemblance | Measure-Peak).Height
        }

        $clean | Should -BeGreaterThan 1
        $noisy | Should -BeLessThan 1 -Because 'the guide says so'
    }

    It 'hold for the width of AB peaks on <_>' -ForEach CLEAN, NOISY {
        $gathers = Get-ListedGather $_
        ($gathers | Invoke-GprSemblance -Method AB | Measure-Peak).Width | Should -BeGreaterThan ($gathers | Invoke-GprSemblance | Measure-Peak).Width
    }

    It 'hold for sparse layouts' {
        $layouts = Get-Channel NOISY | Compare-GprReceiverLayout
        $all, $near, $far, $sparse, $three = $layouts
        Write-Verbose ($layouts | Out-String)

        $layouts.Name | Should -Be All, 'Near four', 'Far four', 'Sparse four', 'Sparse three'
        $sparse.PeakWidth | Should -BeLessThan $near.PeakWidth
        $all.SpuriousPeaks | Should -BeLessThan $sparse.SpuriousPeaks
        $sparse.SpuriousPeaks | Should -BeLessThan $three.SpuriousPeaks
        $far.Receivers | Should -Be 4, 5, 6, 7
    }

    It 'hold for the noise of the stack' {
        $noisy, $clean = (Get-Channel NOISY), (Get-Channel CLEAN)

        # The picks of the noisy line, without its name, so that they stack both lines alike.
        $field = $noisy | Get-GprCmpGather | Get-Field | Export-GprVelocity $TestDrive/noisy.csv | Import-Csv | Select-Object -Property * -ExcludeProperty Line | New-GprVelocity
        $stacks = $noisy + $clean | Get-GprCmpGather | Invoke-GprCmpStack -Velocity $field
        $stacked, $single = (Measure-SignalToNoise $stacks[0] $stacks[1]), (Measure-SignalToNoise $noisy[3] $clean[3])
        Write-Verbose "stack $stacked dB, receiver 4 $single dB"

        $stacked | Should -BeGreaterThan $single
    }
}

Describe 'Real soundings' {
    It 'give the air wave, the ground wave and the reflection of a WARR' {
        $gather = Get-Sounding warr-100mhz/XLINE00.DT1
        $direct = ($gather | Invoke-GprSemblance -Moveout Linear).Peaks

        $gather.Offsets[0] | Should -Be 0.6
        Assert-Velocity ($direct | Where-Object Velocity -gt 0.2) 0.308
        Assert-Velocity ($direct | Where-Object Velocity -lt 0.2) 0.103
        Assert-Velocity (($gather | Invoke-GprSemblance).Peaks | Where-Object { [Math]::Abs($_.Time - 78) -lt 10 }) 0.107
    }

    It 'give the ground wave of a WARR that is cropped, or walked inward and gained' {
        $raw = Import-GprProfile (Get-TestData field/warr-100mhz/XLINE00.DT1)
        $cropped = $raw | Set-GprTimeZero | Remove-GprWow | Select-GprWindow -Position 3, 12
        $inward = $raw | Set-GprGeometry -Reverse | Set-GprTimeZero | Remove-GprWow | Add-GprGain -AgcWindow 30
        $gathers = $cropped, $inward | ForEach-Object { $_ | Get-GprCmpGather -WarningAction SilentlyContinue }

        [Math]::Round($gathers[0].Offsets[0], 3) | Should -Be 3.6
        $gathers[1].Traces[0].SourceIndex | Should -Be 0
        foreach ($gather in $gathers) {
            $model = $gather | Invoke-GprTraceBalance | Invoke-GprSemblance -Moveout Linear | Get-GprAutoVelocity -WarningAction SilentlyContinue
            0, 82 | ForEach-Object { [Math]::Abs($model.GetVelocity(0, $_) / 0.103 - 1) | Should -BeLessThan 0.07 }
        }
    }

    It 'give the air wave of a CMP whose header starts at 17 m' {
        $gather = Get-Sounding river-gravel/CMP.DT1

        $gather.Offsets[0] | Should -Be 1
        Assert-Velocity ($gather | Invoke-GprSemblance -Moveout Linear).Peaks 0.299
    }

    It 'warn of an assumed first offset, unless it is given' {
        $sounding = Import-GprProfile (Get-TestData field/river-gravel/CMP.DT1) -WarningAction SilentlyContinue
        "$($sounding | Get-GprCmpGather 3>&1 | Where-Object Message)" | Should -BeLike '*first offset is taken as 1 m*'
        ($sounding | Get-GprCmpGather -FirstOffset 0.8 -WarningAction Stop).Offsets[0] | Should -Be 0.8
    }
}

Describe 'The MultiReceiver recipe' {
    It 'finds the velocities of a synthetic survey, and saves its stack and figures' {
        $null = New-GprSyntheticSurvey $TestDrive/array -Kind MultiReceiver -Seed 7
        $results = Invoke-GprSurvey $TestDrive/array -OutputPath $TestDrive/out -Recipe MultiReceiver -RecipeParameter @{ AirShot = 'AIR' }
        $model = Import-GprVelocity $TestDrive/out/LINE.velocity.csv
        $echoes = ((Get-Content -Raw $TestDrive/array/truth.json | ConvertFrom-Json).lines | Where-Object name -eq LINE).reflections

        $results.Status | Should -Be Processed, Processed
        Get-Median ($echoes | ForEach-Object { [Math]::Abs($model.GetVelocity($_.position, $_.time + $model.WaveletDelay) / $_.rmsVelocity - 1) }) | Should -BeLessThan 0.02
        (Import-GprProfile $TestDrive/out/LINE.npz).AntennaSeparation | Should -Be 0
        'png', 'gather.png', 'spectrum.png', 'velocity.png' | ForEach-Object { "$TestDrive/out/LINE.$_" | Should -Exist }
    }

    It 'stacks nothing strong above the first reflector' {
        $channels = Import-GprProfile (Get-TestData truth/warr/CLEAN-CH*.DT1)
        $air = Import-GprProfile (Get-TestData truth/warr/AIR-CH*.DT1)
        $stack = $channels | & $Root/module/Recipes/MultiReceiver.ps1 -AirShot $air | Where-Object { $_ -is [GprPS.GprProfile] }

        # The wavelet reaches a period, 2 ns, to each side of its centre.
        $first = ((Get-Truth).reflections.timeNs | Measure-Object -Minimum).Minimum + $Delay
        $above, $echo = (0, ($first - 2)), (($first - 2), ($first + 2)) | ForEach-Object {
            (($stack | Select-GprWindow -Time $_ -Position 1, 7).Traces.Samples | ForEach-Object { [Math]::Abs($_) } | Measure-Object -Maximum).Maximum
        }
        $above | Should -BeLessThan ($echo / 4)
    }

    It 'has an example that draws each stage' {
        (& $Root/examples/Get-StackFromReceivers.ps1 -OutputPath $TestDrive/example | Where-Object Extension -eq .png).Count | Should -Be 7
    }
}
