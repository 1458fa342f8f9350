BeforeAll {
    . $PSScriptRoot/Common.ps1

    function Get-SvgText($File) { ([xml][IO.File]::ReadAllText($File.FullName)).GetElementsByTagName('text').InnerText }

    function Get-Start($File, [int] $Count) { [IO.File]::ReadAllBytes($File.FullName)[0..($Count - 1)] }

    function Get-Dune { Import-GprDzt (Get-TestData 'field/dune/FILE____032.DZT') }

    $Model = New-GprVelocity -Velocity 0.1, 0.13 -Position 0.9, 1.1
}

Describe 'Export-GprImage' {
    BeforeEach { $Folder = (New-Item -ItemType Directory -Path (Join-Path $TestDrive ([guid]::NewGuid()))).FullName }

    It 'writes the format that <Name> names' -ForEach @(
        @{ Name = 'a.png'; Start = 0x89, 0x50 }
        @{ Name = 'a.JPG'; Start = 0xFF, 0xD8 }
        @{ Name = 'a.jpeg'; Start = 0xFF, 0xD8 }
        @{ Name = 'a [1].svg'; Start = 0x3C, 0x73 }
        @{ Name = 'a.pdf'; Start = 0x25, 0x50 }
    ) {
        $file = $Model | Export-GprImage (Join-Path $Folder $Name)
        $file.Name | Should -Be $Name
        Get-Start $file 2 | Should -Be $Start
    }

    It 'makes a PNG of the size asked' {
        $bytes = Get-Start ($Model | Export-GprImage "$Folder/a.png" -Width 700 -Height 333) 24
        256 * $bytes[18] + $bytes[19] | Should -Be 700
        256 * $bytes[22] + $bytes[23] | Should -Be 333
    }

    It 'labels a real line, and states the display gain unless it is off' {
        $line = Get-Dune
        $text = Get-SvgText ($line | Export-GprImage "$Folder/a.svg")
        foreach ($label in 'FILE____032', 'Position (m)', 'Two-way time (ns)') { $text | Should -Contain $label }
        "$text" | Should -Match '400 MHz.*display gain up to \d+ dB.*clipped at 99%.*mark'

        $text = Get-SvgText ($line | Export-GprImage "$Folder/b.svg" -NoGain -ClipPercentile 95 -ByTrace -ColorMap Grey -Title '<b>$(1) & more')
        $text | Should -Contain '<b>$(1) & more'
        $text | Should -Contain 'Trace'
        "$text" | Should -Match 'clipped at 95%'
        "$text" | Should -Not -Match 'gain'
    }

    It 'draws a run of traces' {
        $text = Get-SvgText ((Get-Dune).Traces | Select-Object -First 20 | Export-GprImage "$Folder/a.svg" -Style Wiggle -ByTrace)
        $text | Should -Contain '10'
        $text | Should -Not -Contain '100'
    }

    It 'trims a section at true scale unless a height is given' {
        $section = Get-Dune | Set-GprTimeZero | ConvertTo-GprDepth -Velocity 0.1 -WarningAction Ignore
        $trimmed = Get-Start ($section | Export-GprImage "$Folder/a.png" -TrueScale) 24
        $whole = Get-Start ($section | Export-GprImage "$Folder/b.png" -TrueScale -Height 800) 24
        256 * $trimmed[22] + $trimmed[23] | Should -BeLessThan 400
        256 * $whole[22] + $whole[23] | Should -Be 800
    }

    Context 'on a grid with GPS' {
        BeforeAll {
            $null = New-GprSyntheticSurvey "$TestDrive/grid" -Kind Grid
            $Lines = Import-GprDzt "$TestDrive/grid/LINE00[123].DZT" | Set-GprGeometry -AntennaSeparation 0.1 | Set-GprTimeZero
        }

        It 'puts a world file beside a slice' {
            $slice = @($Lines | Get-GprDepthSlice)[2]
            $file = $slice | Export-GprImage $Folder
            (Get-ChildItem $Folder).Name | Sort-Object | Should -Be 'slice-002.pgw', 'slice-002.png', 'slice-002.png.aux.xml'
            $world = [double[]](Get-Content ([IO.Path]::ChangeExtension($file.FullName, '.pgw')))
            [Math]::Abs($world[4] - $slice.Longitude) + [Math]::Abs($world[5] - $slice.Latitude) | Should -BeLessThan 0.001
        }

        It 'makes one map of all targets, and marks a line with its own' {
            $targets = $Lines | Find-GprTarget
            $map = $targets | Export-GprImage $Folder -Format Svg
            $map.Name | Should -Be 'targets.svg'
            Get-SvgText $map | Should -Contain 'North (m)'

            $labels = @(Get-SvgText ($Lines[0] | Export-GprImage "$Folder/a.svg" -Target $targets -Width 3000)) -match '^\d\.\d+ m$'
            $labels.Count | Should -BeGreaterThan 4
            $labels.Count | Should -BeLessOrEqual @($targets | Where-Object Line -eq $Lines[0].Line).Count
        }
    }

    Context 'on a multi-receiver line' {
        BeforeAll {
            $null = New-GprSyntheticSurvey "$TestDrive/warr" -Kind MultiReceiver
            $calibration = Import-GprProfile "$TestDrive/warr/AIR-*.DT1" | Measure-GprTimeZero
            $Gathers = Import-GprProfile "$TestDrive/warr/LINE-*.DT1" | Set-GprTimeZero -Calibration $calibration | Remove-GprWow |
                Get-GprCmpGather | Where-Object Fold -eq 7 | Select-Object -First 12
        }

        It 'draws the layouts that arrive as one figure' {
            $file = @($Gathers | Compare-GprReceiverLayout | Where-Object Name -NotLike 'Far*' | Export-GprImage $Folder -Format Svg)
            $file.Name | Should -Be 'LINE.layouts.svg'
            @((Get-SvgText $file[0]) -match ': \d, ').Count | Should -Be 4
        }

        It 'draws picked velocities over a spectrum' {
            $spectrum = $Gathers[0] | Invoke-GprSemblance
            "$(Get-SvgText ($spectrum | Export-GprImage "$Folder/a.svg" -Velocity $Model))" | Should -Match 'picked RMS velocity'
            "$(Get-SvgText ($spectrum | Export-GprImage "$Folder/b.svg"))" | Should -Not -Match 'picked'
        }
    }

    Context 'a synthetic line' {
        BeforeAll {
            $null = New-GprSyntheticSurvey "$TestDrive/concrete" -Kind Concrete
            $Raw = Import-GprDzt "$TestDrive/concrete/LATERAL.DZT" | Set-GprGeometry -AntennaSeparation 0.04
            $Line = $Raw | Set-GprTimeZero
            $Sheet = ($Line.Positions[-1] - $Line.Positions[0]) / 2.5
        }

        It 'writes numbered sheets, all or none' {
            $Line | Export-GprImage "$Folder/a.png" -SheetLength $Sheet -WhatIf
            Set-Content "$Folder/a-03.png" 'old'
            { $Line | Export-GprImage "$Folder/a.png" -SheetLength $Sheet -ErrorAction Stop } |
                Should -Throw -ErrorId 'FileExists*'
            (Get-ChildItem $Folder).Name | Should -Be 'a-03.png'
            ($Line | Export-GprImage "$Folder/a.png" -SheetLength $Sheet -Force).Name |
                Should -Be 'a-01.png', 'a-02.png', 'a-03.png'
            @($Line, $Line | Export-GprImage "$Folder/two" -SheetLength $Sheet | Sort-Object Name -Unique).Count |
                Should -Be 6
            { $Line | Export-GprImage "$Folder/b.png" -SheetLength 1e-5 -ErrorAction Stop } |
                Should -Throw -ErrorId 'TooManySheets*'
        }

        It 'writes the sheets of a PDF as its pages' {
            $file = $Line | Export-GprImage "$Folder/a.pdf" -SheetLength $Sheet
            [regex]::Matches([IO.File]::ReadAllText($file.FullName), '/MediaBox').Count | Should -Be 3
        }

        It 'takes -Velocity for the depth scale, and warns where time zero is not set' {
            $file = $Line | Export-GprImage "$Folder/a.svg" -Velocity 0.111 -Unit Imperial -WarningVariable said
            "$(Get-SvgText $file)" | Should -Match 'the given 0.111 m/ns.*Position \(ft\).*Depth \(in\)'
            $said | Should -BeNullOrEmpty
            $Raw | Export-GprImage "$Folder/b.svg" -Velocity 0.111 -WarningVariable said -WarningAction SilentlyContinue
            "$said" | Should -Match 'Set-GprTimeZero'
        }

        It 'warns once that <Name> has no effect on <Of>' -ForEach @(
            @{ Name = 'Velocity'; Value = 0.1; Of = 'depth' }
            @{ Name = 'SheetLength'; Value = 1; Of = 'model' }
            @{ Name = 'NoGain'; Value = $true; Of = 'model' }
            @{ Name = 'ColorMap'; Value = 'Diverging'; Of = 'model' }
            @{ Name = 'TrueScale'; Value = $true; Of = 'spectrum' }
            @{ Name = 'Unit'; Value = 'Imperial'; Of = 'spectrum' }
        ) {
            $item = switch ($Of) {
                depth { $Line | ConvertTo-GprDepth -Velocity 0.1 }
                model { $Model }
                spectrum { $Line | Get-GprFrequencySpectrum }
            }
            $given = @{ $Name = $Value; WarningVariable = 'said'; WarningAction = 'SilentlyContinue' }
            @($item, $item | Export-GprImage $Folder @given).Count | Should -Be 2
            @($said).Count | Should -Be 1
            "$said" | Should -Match "-$Name has no effect"
        }
    }

    It 'ends <Path> between <Least> and <Most> ns when asked' -ForEach @(
        @{ Path = 'feet/XLINE00.DT1'; Least = 400; Most = 600 }
        @{ Path = 'sir4000/test_gssi.DZT'; Least = 600; Most = 900 }
    ) {
        $line = Import-GprProfile (Get-TestData "field/$Path") | Set-GprTimeZero | Invoke-GprBandPass |
            Invoke-GprTraceStack
        $text = Get-SvgText ($line | Export-GprImage "$Folder/a.svg" -CropToSignal)
        "$text" | Should -Match 'cut below the signal'
        $lastTick = [double] $text[[array]::IndexOf($text, 'Two-way time (ns)') - 1]
        $lastTick | Should -BeGreaterOrEqual $Least
        $lastTick | Should -BeLessOrEqual $Most
    }

    It 'gives each object its own file in a new folder' {
        $files = $Model, $Model | Export-GprImage "$Folder/new" -Format Jpg
        $files.Name | Should -Be 'velocity.jpg', 'velocity-2.jpg'
    }

    It 'refuses a second object for one file' {
        $files = @($Model, $Model | Export-GprImage "$Folder/a.png" -ErrorVariable failures -ErrorAction SilentlyContinue)
        $files.Count | Should -Be 1
        $failures[0].FullyQualifiedErrorId | Should -BeLike 'OneFileManyObjects*'
    }

    It 'replaces a file only with -Force, and writes nothing with -WhatIf' {
        Set-Content "$Folder/a.png" 'old'
        { $Model | Export-GprImage "$Folder/a.png" -ErrorAction Stop } | Should -Throw -ErrorId 'FileExists*'
        $Model | Export-GprImage "$Folder/a.png" -Force -WhatIf
        Get-Content "$Folder/a.png" | Should -Be 'old'
        ($Model | Export-GprImage "$Folder/a.png" -Force).Length | Should -BeGreaterThan 5000
    }

    It 'reports an object with no picture, and goes on' {
        $files = @(42, $Model | Export-GprImage $Folder -ErrorVariable failures -ErrorAction SilentlyContinue)
        $files.Count | Should -Be 1
        $failures[0].FullyQualifiedErrorId | Should -BeLike 'WrongInputType*'
    }

    It 'refuses what it cannot do, and leaves no file' {
        { $Model | Export-GprImage "$Folder/a.tiff" } | Should -Throw -ErrorId 'UnknownImageFormat*'
        { $Model | Export-GprImage "$Folder/a.png" -Format Pdf } | Should -Throw -ErrorId 'FormatConflict*'
        $line = Get-Dune
        { $line | Export-GprImage "$Folder/a.png" -TrueScale -ErrorAction Stop } | Should -Throw '*ConvertTo-GprDepth*'
        Get-ChildItem $Folder -Force | Should -BeNullOrEmpty
    }
}
