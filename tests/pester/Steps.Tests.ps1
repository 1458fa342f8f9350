BeforeDiscovery {
    $steps = 'Remove-GprStatic', 'Set-GprTimeZero', 'Set-GprTraceSpacing', 'Invoke-GprBandPass', 'Invoke-GprTraceStack', 'Remove-GprWow',
    'Remove-GprBackground', 'Add-GprGain', 'Select-GprWindow', 'Set-GprGeometry', 'Set-GprSampleInterval', 'Invoke-GprMute', 'Get-GprEnvelope'
}

BeforeAll {
    . $PSScriptRoot/Common.ps1
    $null = New-GprSyntheticSurvey "$TestDrive/site"
    $line = Import-GprDzt "$TestDrive/site/LINE001.DZT"
}

Describe '<_>' -ForEach $steps {
    BeforeAll { $step = $_ }

    It 'works with no parameter, leaves its input alone and records itself' {
        $before = $line.Traces[5].Samples -join ' '
        $result = $line | & $step -ErrorAction Stop -WarningAction SilentlyContinue
        $result | Should -BeOfType GprPS.GprProfile
        $result.History.Count | Should -Be ($line.History.Count + 1)
        $result.History[-1] | Should -BeLike "$step*"
        $line.Traces[5].Samples -join ' ' | Should -Be $before
    }

    It 'writes a history line that repeats the step' {
        $result = $line | & $step -WarningAction SilentlyContinue
        $again = & ([scriptblock]::Create('$args[0] | ' + $result.History[-1])) $line 3>$null
        $again.TraceCount | Should -Be $result.TraceCount
        $again.SampleStart | Should -Be $result.SampleStart
        [Math]::Abs($again.Traces[200].Samples[100] - $result.Traces[200].Samples[100]) | Should -BeLessThan 1
    }

    It 'takes a single trace' {
        $result = $line.Traces[200] | & $step -ErrorAction Stop -WarningAction SilentlyContinue
        $result.TraceCount | Should -Be 1
        @($result.Traces[0].Samples | Where-Object { [float]::IsNaN($_) }) | Should -BeNullOrEmpty
    }
}

Describe 'Invoke-GprMute -Velocity' {
    It 'delays the mute by the separation over <Name>' -ForEach @(
        @{ Name = 'a number'; Velocity = { 0.32 | Write-Output }; End = 2 + 1.6 / 0.32 }
        @{ Name = 'the velocity of a model at that place'; Velocity = { New-GprVelocity 0.2, 0.1 -Position 1, 2 }; End = 2 + 1.6 / 0.1 }
    ) {
        $trace = ($line.Traces[-1] | Set-GprGeometry -AntennaSeparation 1.6 | Invoke-GprMute -Time 2 -Velocity (& $Velocity)).Traces[0]

        $firstHeard = [array]::FindIndex([float[]] $trace.Samples, [Predicate[float]] { $args[0] -ne 0 }) * $line.SampleInterval
        [Math]::Abs($firstHeard - $End) | Should -BeLessThan (2 * $line.SampleInterval)
    }
}

Describe 'The pipeline' {
    It 'treats a run of traces as a profile' {
        $part = $line.Traces | Where-Object Position -lt 5 | Invoke-GprBandPass
        $part.TraceCount | Should -Be @($line.Positions | Where-Object { $_ -lt 5 }).Count
    }

    It 'reports a bad item and goes on' {
        $results = $line, 'LINE002.DZT', $line | Remove-GprWow -ErrorVariable problems -ErrorAction SilentlyContinue
        $results.Count | Should -Be 2
        $problems.Count | Should -Be 1
        $problems[0].FullyQualifiedErrorId | Should -BeLike 'WrongInputType,*'
        $problems[0].CategoryInfo.Category | Should -Be InvalidType
        $problems[0].TargetObject | Should -Be 'LINE002.DZT'
        "$($problems[0])" | Should -BeLike '*Import-GprProfile*'
    }

    It 'names the file in an error' {
        { $line | Select-GprWindow -Time 900, 1000 -ErrorAction Stop } | Should -Throw 'LINE001.DZT: No sample lies from 900 to 1000 ns*'
    }

    It 'streams, and stops when the next command has enough' {
        $sent = [Collections.Generic.List[int]]::new()
        $null = 1..5 | ForEach-Object { $sent.Add($_); $line } | Invoke-GprBandPass -ErrorAction Stop | Select-Object -First 1
        $sent.Count | Should -Be 1
    }

    It 'refuses a number that is not one' {
        { $line | Remove-GprWow -Window ([double]::NaN) } | Should -Throw '*finite*'
    }

    It 'says what it chose, in the same words in every culture' {
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'de-DE'
            $said = $line | Invoke-GprBandPass -Low 100.5 -Verbose 4>&1 | Where-Object { $_ -is [Management.Automation.VerboseRecord] }
        }
        finally { [cultureinfo]::CurrentCulture = $culture }
        "$said" | Should -Be 'LINE001.DZT: Invoke-GprBandPass -Low 100.5 -High 600 -Method Fft'
    }

    It 'shows a profile as a short table, and does not let a script change it' {
        $line | Out-String | Should -Match 'Name\s+Ch\s+Traces\s+Samples'
        { $line.Traces[0].Samples[0] = 1 } | Should -Throw
        { $line.Positions[0] = 1 } | Should -Throw
    }

    It 'keeps its libraries out of the default load context' {
        $null = $line | Remove-GprWow
        $names = [Runtime.Loader.AssemblyLoadContext]::Default.Assemblies | ForEach-Object { $_.GetName().Name }
        $names | Should -Contain GprPS.Model
        $names | Should -Not -Contain GprPS.Core
    }
}
