BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/SurveyTools.ps1

    # Five lines with GPS, 0.25 m apart, over five bars, a pipe that they cross 24 degrees off square, and a deep one.
    $Truth = (Get-Content (Join-Path $GridFolder 'truth.json') -Raw | ConvertFrom-Json).lines[0].targets | Sort-Object position
    $Survey = New-Survey 5
    $Survey += @{ Recipe = 'Targets'; RecipeParameter = @{ AntennaSeparation = 0.1 } }
    $Survey.Remove('WarningAction')
    $Out = $Survey.OutputPath
    $null = Invoke-GprSurvey @Survey
    $Original = Get-Inventory $Out
    $Targets = Import-Csv "$Out/targets.csv"

    function Get-Changed { (Compare-Object $Original (Get-Inventory $Out) -PassThru) -replace ' .*' | Sort-Object -Unique }

    # Gives the warnings.
    function Invoke-Corrected([string[]] $Rows) {
        Set-Content TestDrive:/fixes.csv (@('Line,Action,Position,Depth,Time,Label') + $Rows)
        $results = Invoke-GprSurvey @Survey -Correction TestDrive:/fixes.csv -WarningVariable said -WarningAction SilentlyContinue
        $results.Status | Select-Object -Unique | Should -Be 'Unchanged'
        $said
    }
}

Describe 'Pipes' {
    It 'are in pipes.csv, with one depth in every table' {
        $rows = Import-Csv "$Out/pipes.csv"
        $rows[0].PSObject.Properties.Name -join ',' | Should -Be 'Pipe,Line,Position,Depth,MinimumDepth,MaximumDepth,X,Y,Latitude,Longitude'
        ($rows | Group-Object Pipe | ForEach-Object Count) -join '' | Should -Be '5555555'

        $own = 1..5 | ForEach-Object { Import-Csv "$Out/L$_.targets.csv" }
        foreach ($table in $Targets, $own) {
            Compare-Object $rows $table -Property Pipe, Line, Position, Depth, MinimumDepth | Should -BeNullOrEmpty
        }
        Get-Content "$Out/index.html" -Raw | Should -Match '7 traced through 35 targets'
    }

    It 'have their angle taken out of the depth' {
        $Targets | Where-Object Pipe -eq $Targets[5].Pipe | ForEach-Object { [Math]::Abs($_.Depth / $Truth[5].depth - 1) | Should -BeLessThan 0.04 }
    }

    It 'are the same from Join-GprTarget, and from the table again' {
        $found = Import-GprDzt "$($Survey.LiteralPath)/*.DZT" | Set-GprGeometry -AntennaSeparation 0.1 | Set-GprTimeZero | Find-GprTarget
        $imported = Import-GprTarget "$Out/targets.csv"
        foreach ($pipes in ($found | Join-GprTarget), ($found | Join-GprTarget -LineSpacing 0.25), ($imported | Join-GprTarget -WarningAction Stop)) {
            $pipes.Number | Should -Be (1..7)
            [Math]::Abs($pipes[5].Depth / $Truth[5].depth - 1) | Should -BeLessThan 0.04
            [Math]::Abs($pipes[5].Bearing - 24.2) | Should -BeLessThan 2
        }
    }

    It 'give their depths to the targets that come with them on a map' {
        $found = Import-GprDzt "$($Survey.LiteralPath)/*.DZT" | Set-GprGeometry -AntennaSeparation 0.1 | Set-GprTimeZero | Find-GprTarget
        $pipes = $found | Join-GprTarget
        $map = $found + $pipes | Export-GprMap TestDrive:/both.geojson | Get-Content -Raw | ConvertFrom-Json
        $points = $map.features | Where-Object { $_.geometry.type -eq 'Point' }
        Compare-Object $points.properties $pipes.Targets -Property Line, Pipe, { '{0:F4}' -f $_.Depth } | Should -BeNullOrEmpty

        $both = $found + $pipes | Export-GprImage TestDrive:/both.svg
        $joined = $pipes | Export-GprImage TestDrive:/joined.svg
        $dots = $pipes.Targets | Export-GprImage TestDrive:/dots.svg
        $shapes = $both, $joined, $dots | ForEach-Object { (Get-Content $_ -Raw).Split('<').Count }
        $shapes[0] | Should -Be $shapes[1]
        $shapes[1] | Should -BeGreaterThan $shapes[2]
    }

    It 'are the same from shards as from one run' {
        $sharded = $Survey.Clone()
        $sharded.OutputPath = Join-Path $TestDrive 'sharded'
        2, 1 | ForEach-Object { $null = Invoke-GprSurvey @sharded -Shard $_ -ShardCount 2 }
        Get-Inventory $sharded.OutputPath | Should -Be $Original
    }
}

Describe '-Correction' {
    AfterEach {
        $null = Invoke-GprSurvey @Survey -WarningVariable said -WarningAction SilentlyContinue
        "$said" | Should -BeLike '*they are undone*'
        Get-Changed | Should -BeNullOrEmpty
    }

    It 'adds, removes and labels in every output, and processes no line' {
        $label = "=1+1`n<b>gas</b>"
        Invoke-Corrected "L1,Remove,$($Truth[0].position)", 'L2,Add,5.5,0.4,,Cable', "L3,Label,$($Truth[6].position),,,`"$label`"" | Should -BeNullOrEmpty

        'L1.png', 'L2.png', 'L3.png', 'L1.targets.csv', 'pipes.csv', 'index_files/grid1-depth.png' | Should -BeIn (Get-Changed)
        (Get-Summary $Survey).TargetCount -join '' | Should -Be '68777'
        $now = Import-GprTarget "$Out/targets.csv"
        ($now | Where-Object Label).Label | Should -BeExactly 'Cable', $label
        ($now | Where-Object Label -eq 'Cable').Depth | Should -Be 0.4
        (Import-Csv "$Out/L3.targets.csv")[-1].Label | Should -BeExactly "'$label"
        (Import-Csv "$Out/pipes.csv").Count | Should -Be 34
        $page = Get-Content "$Out/index.html" -Raw
        $page | Should -Match '&lt;b&gt;gas'
        $page | Should -Not -Match '<b>gas'
    }

    It 'warns of each row that matches nothing, and takes wildcards' {
        $said = Invoke-Corrected 'L1,Remove,5.5', 'L9,Remove,1', "L*,Label,$($Truth[1].position),,,Bar"

        $said | Should -HaveCount 1
        "$said" | Should -BeLike '*L1: Row 2 of fixes.csv*matches no target*Row 3 of fixes.csv*names no line*'
        (Get-Summary $Survey)[0].Flags | Should -Be 'Unused correction'
        Import-Csv "$Out/targets.csv" | Where-Object Label | Should -HaveCount 5
    }

    It 'keeps a target at another depth, and adds none below the record' {
        $said = Invoke-Corrected "L1,Remove,$($Truth[6].position),$(0.72 * $Truth[6].depth)", 'L2,Add,5.5,40'

        "$said" | Should -BeLike '*Row 2*differs in Depth*Row 3*deeper than its line was recorded*'
        Import-Csv "$Out/targets.csv" | Should -HaveCount 35
    }

    It 'lasts when the lines are processed again, and a faulty table changes nothing' {
        $null = Invoke-Corrected "L1,Remove,$($Truth[0].position)"
        $corrected = Get-Inventory $Out
        $null = Invoke-GprSurvey @Survey -Correction TestDrive:/fixes.csv -Force
        Get-Inventory $Out | Should -Be $corrected

        { Invoke-Corrected 'L1,Move,1' } | Should -Throw '*fixes.csv*Add, Remove or Label*'
        Get-Inventory $Out | Should -Be $corrected
    }
}

Describe 'A table that was edited in place' {
    It 'is kept aside: <File>' -ForEach @(
        @{ File = 'targets'; Edit = { $args[0].Replace('L2,', 'L7,') } }
        @{ File = 'L2.targets'; Edit = { $args[0] + "L2,1,5`r`n" } }
    ) {
        $edited = & $Edit ([IO.File]::ReadAllText("$Out/$File.csv"))
        [IO.File]::WriteAllText("$Out/$File.csv", $edited, [Text.Encoding]::UTF8)

        $null = Invoke-GprSurvey @Survey -WarningVariable said -WarningAction SilentlyContinue

        "$said" | Should -BeLike "*$File.csv was edited, and is kept as $File.edited.csv*"
        [IO.File]::ReadAllText("$Out/$File.edited.csv") | Should -BeExactly $edited
        Get-Changed | Should -Be "$File.edited.csv"
        Remove-Item "$Out/$File.edited.csv"
    }
}

Describe 'Recorded and full-wave grids' {
    It 'gives the three pipes of the simulated grid at their depths' {
        $known = Get-Content (Get-TestData truth/sites/grid.json) -Raw | ConvertFrom-Json
        $pipes = Import-GprDzt "$(Get-TestData truth/sites/grid)/*.DZT" | Set-GprGeometry -AntennaSeparation $known.antennaSeparation |
            Set-GprTimeZero | Find-GprTarget | Join-GprTarget | Sort-Object Depth

        $pipes | Should -HaveCount 3
        foreach ($k in 0..2) {
            $from, $to = $known.pipes[$k].from, $known.pipes[$k].to
            $pipes[$k].Length / [Numerics.Complex]::new($to[0] - $from[0], $to[1] - $from[1]).Magnitude | Should -BeGreaterThan 0.75
            $pipes[$k].Targets | ForEach-Object { [Math]::Abs($_.Depth / $known.pipes[$k].topDepth - 1) | Should -BeLessThan 0.06 }
        }
    }

    It 'gives a real 6-inch mesh as bars both ways, over a diagonal conduit' {
        $pipes = Import-GprProfile "$(Get-TestData field/conquest)/*.DT1" | Set-GprTimeZero | Find-GprTarget -WarningAction Ignore | Join-GprTarget
        $bars = $pipes | Where-Object { $_.Depth -lt 0.11 -and $_.Length -gt 0.65 }
        foreach ($axis in @{ Name = 'X'; Bearing = 0 }, @{ Name = 'Y'; Bearing = 90 }) {
            $at = $bars | Where-Object { [Math]::Abs([Math]::Sin(($_.Bearing - $axis.Bearing) * [Math]::PI / 180)) -lt 0.1 } |
                ForEach-Object { Get-Median $_.Targets.($axis.Name) } | Sort-Object
            $at.Count | Should -BeIn 7, 8
            [Math]::Abs((Get-Median (1..($at.Count - 1) | ForEach-Object { $at[$_] - $at[$_ - 1] })) - 0.1524) | Should -BeLessThan 0.008
        }
        $pipes | Where-Object { $_.Bearing -gt 35 -and $_.Bearing -lt 65 -and $_.Depth -gt 0.11 } | Should -Not -BeNullOrEmpty
    }

    It 'gives the six bars of the real bridge deck, each across all 13 lines' {
        $bars = Import-GprDzt "$(Get-TestData field/bridge-deck)/*.DZT" | Set-GprTimeZero | Find-GprTarget -WarningAction Ignore |
            Join-GprTarget -LineSpacing 0.1016
        $bars | ForEach-Object { $_.Targets.Count } | Should -Be (, 13 * 6)
    }
}
