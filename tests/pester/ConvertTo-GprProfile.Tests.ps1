BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/FormatTools.ps1
}

Describe 'ConvertTo-GprProfile' {
    It 'keeps the geometry of chosen traces, with a profile for each line' {
        $first, $second = (New-Track A), (New-Track B) | ForEach-Object Traces | Where-Object Position -gt 1 | ConvertTo-GprProfile
        $first.Name, $second.Name | Should -Be A, B
        $second.Positions | Should -Be 1.25, 2.5
        $second.Traces.SourceIndex | Should -Be 1, 2
        $second.Traces[1].Samples | Should -Be 20.5, 21.5, 22.5, 23.5
        $second.Traces[1].Latitude | Should -Be 46.50002
    }

    It 'takes arrays from the pipeline, as an argument and as a grid' {
        $grid = [double[, ]]::new(2, 3)
        0..5 | ForEach-Object { $grid[[Math]::Floor($_ / 3), ($_ % 3)] = $_ + 1 }
        $axes = @{ SampleInterval = 0.1; SampleStart = -1; Spacing = 0.05; AntennaMHz = 400 }
        $lines = ((1, 2, 3), (4, 5, 6) | ConvertTo-GprProfile @axes), (ConvertTo-GprProfile ((1, 2, 3), (4, 5, 6)) @axes), (ConvertTo-GprProfile $grid @axes)
        $lines | ForEach-Object { "$($_.Traces[1].Samples); $($_.Positions); $($_.SampleStart) $($_.SampleInterval) $($_.AntennaMHz)" } |
            Should -Be (@('4 5 6; 0 0.05; -1 0.1 400') * 3)
    }

    It 'reads text with a decimal point in <_>, and leaves what is not given unknown' -ForEach 'de-DE', 'tr-TR' {
        $line = Invoke-InCulture $_ { '1.5', '-2.250' | ConvertTo-GprProfile -SampleInterval 0.25 }
        $line.Traces[0].Samples | Should -Be 1.5, -2.25
        $line.History | Should -BeLike '*-SampleInterval 0.25*'
        $line.Positions, $line.AntennaMHz, $line.AntennaSeparation | Should -Be $null, $null, $null
    }

    It 'refuses with <Id>' -ForEach @(
        @{ Id = 'NoSampleInterval'; Run = { 1, 2, 3 | ConvertTo-GprProfile } }
        @{ Id = 'InvalidSamples'; Run = { (1, 2, 3), (4, 5) | ConvertTo-GprProfile -SampleInterval 1 } }
        @{ Id = 'InvalidSamples'; Run = { 1, [double]::NaN | ConvertTo-GprProfile -SampleInterval 1 } }
        @{ Id = 'NotANumber'; Run = { '1,5', '2' | ConvertTo-GprProfile -SampleInterval 1 } }
        @{ Id = 'TracesHaveGeometry'; Run = { (New-Track).Traces | ConvertTo-GprProfile -Spacing 1 } }
    ) {
        $Run | Should -Throw -ErrorId "$Id,*"
    }
}
