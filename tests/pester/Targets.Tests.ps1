BeforeAll {
    . $PSScriptRoot/Common.ps1

    # Pairs each known target with the found one within two traces and nearest in time. The rest are false.
    function Measure-Search([scriptblock] $Search) {
        $errors = @()
        $invented = 0
        foreach ($name in 'diffraction/gradient', 'diffraction/layered', 'concrete/lateral', 'concrete/vertical') {
            $truth = Get-Content (Get-TestData "truth/$name.json") -Raw | ConvertFrom-Json
            $line = Import-GprDzt (Get-TestData "truth/$name.DZT") | Set-GprGeometry -AntennaSeparation $truth.antennaSeparation | Set-GprTimeZero
            $found = @(& $Search $line $truth)
            $invented += $found.Count
            foreach ($known in $truth.targets) {
                $match = $found | Where-Object { [Math]::Abs($_.Position - $known.x) -le 2 * $truth.step -and [Math]::Abs($_.Time - $known.timeNs) -lt 1000 / $truth.antennaMHz }
                if ($match) {
                    $errors += [Math]::Abs(@($match)[0].Depth / $known.topDepth - 1)
                    $invented--
                }
            }
        }
        $result = [pscustomobject]@{ Found = $errors.Count; False = $invented; Median = Get-Median $errors; Worst = ($errors | Measure-Object -Maximum).Maximum }
        Write-Host $result
        $result
    }

    function Import-Deck { Import-GprDzt (Join-Path (Get-TestData 'field/bridge-deck') '*.DZT') | Set-GprTimeZero }

    $Grid = Join-Path $TestDrive 'Grid'
    $null = New-GprSyntheticSurvey $Grid -Kind Grid
    $GridTruth = Get-Content (Join-Path $Grid 'truth.json') -Raw | ConvertFrom-Json
    $GridLine = Import-GprDzt (Join-Path $Grid 'LINE001.DZT') | Set-GprGeometry -AntennaSeparation 0.1 | Set-GprTimeZero
}

Describe 'Find-GprTarget' {
    It 'finds the 28 full-wave targets in lines that are <State>' -ForEach @(
        @{ State = 'raw'; Search = { param($line) $line | Find-GprTarget } }
        @{ State = 'cleaned and gained'; Search = { param($line) $line | Remove-GprWow | Remove-GprBackground | Add-GprGain | Find-GprTarget } }
    ) {
        $result = Measure-Search $Search
        $result.Found | Should -Be 28
        $result.False | Should -BeLessOrEqual 2
        $result.Median | Should -BeLessOrEqual 0.05
    }

    # These lines are two-dimensional: their direct wave is late, and their antennas touch the ground. The fit follows
    # truth/sites, which is nearer to real instruments, so the radius alone no longer makes them exact.
    It 'is more accurate with the radius' {
        $result = Measure-Search { param($line, $truth) $line | Find-GprTarget -Radius $truth.targetRadius }
        $result.Median | Should -BeLessThan (Measure-Search { param($line) $line | Find-GprTarget }).Median
    }

    It 'finds the top bars of the bridge deck, 0.30 m apart' {
        $good = @(Import-Deck | Find-GprTarget -WarningAction SilentlyContinue | Where-Object Depth -lt 0.1 | Group-Object Line | Where-Object {
                $at = @($_.Group.Position)
                $at.Count -in 5..7 -and [Math]::Abs((Get-Median (1..($at.Count - 1) | ForEach-Object { $at[$_] - $at[$_ - 1] })) - 0.3) -le 0.03
            })
        $good.Count | Should -BeGreaterOrEqual 12
    }

    It 'takes no layer of <_> for a target' -ForEach 'CLEAN-CH1', 'NOISY-CH1' {
        @(Import-GprProfile (Get-TestData "truth/warr/$_.DT1") | Set-GprTimeZero | Find-GprTarget).Count | Should -BeLessOrEqual 1
    }

    It 'gives targets that go to a table, a map, a figure and a velocity model' {
        $targets = $GridLine | Find-GprTarget
        $targets.Count | Should -Be $GridTruth.lines[0].targets.Count

        $targets | Export-Csv TestDrive:/targets.csv -NoTypeInformation
        (Import-Csv TestDrive:/targets.csv)[0].PSObject.Properties.Name -join ',' | Should -Be 'Line,Channel,Position,Time,Depth,Velocity,Amplitude,Confidence,Latitude,Longitude,MinimumDepth,MaximumDepth,X,Y,Label,Pipe'

        $points = (Get-Content ($targets | Export-GprMap TestDrive:/targets.geojson) -Raw | ConvertFrom-Json).features
        $points.Count | Should -Be $targets.Count
        $beside = $GridLine.Traces[[int]($targets[0].Position / 0.025)]
        [Math]::Abs($points[0].geometry.coordinates[1] - $beside.Latitude) | Should -BeLessThan 1e-6

        $marked = $GridLine | Export-GprImage TestDrive:/marked.png -Target $targets
        (Get-FileHash $marked).Hash | Should -Not -Be (Get-FileHash ($GridLine | Export-GprImage TestDrive:/plain.png)).Hash

        [Math]::Abs(($targets | New-GprVelocity).GetVelocity($targets[2].Position, $targets[2].Time) / 0.11 - 1) | Should -BeLessThan 0.05
    }

    It 'refuses a migrated line and goes on with the next' {
        $found = ($GridLine | Invoke-GprMigration -Velocity 0.11 -Method Stolt), $GridLine | Find-GprTarget -ErrorVariable failures -ErrorAction SilentlyContinue
        $failures.FullyQualifiedErrorId | Should -BeLike 'AlreadyMigrated*'
        $found.Count | Should -Be $GridTruth.lines[0].targets.Count
    }
}

Describe 'Get-GprDepthSlice' {
    It 'shows the bars of the bridge deck as continuous stripes' {
        $slices = Import-Deck | Remove-GprBackground | Invoke-GprMigration -Velocity 0.12 -WarningAction SilentlyContinue |
            ConvertTo-GprDepth | Get-GprDepthSlice -LineSpacing 0.1016
        $slice = $slices | Where-Object { $_.From -le 0.055 -and $_.To -gt 0.055 }

        # On and between all 13 lines, each inner bar outshines the concrete halfway to the next.
        $dim = foreach ($y in 0..24 | ForEach-Object { $_ * 0.0508 }) {
            foreach ($bar in 0.37, 0.67, 0.98, 1.29) {
                $onBar = -4..4 | ForEach-Object { $slice.GetValue($bar + $_ / 100, $y) } | Measure-Object -Maximum
                if ($onBar.Maximum -lt 1.5 * $slice.GetValue($bar + 0.15, $y)) { "$bar, $y" }
            }
        }
        $dim | Should -BeNullOrEmpty
    }

    It 'writes a volume only as VTK, and not over a file' {
        $slices = $GridLine | Get-GprDepthSlice -LineSpacing 0.25
        Get-Content ($slices | Export-GprVolume TestDrive:/grid.vtk) -TotalCount 1 | Should -Be '# vtk DataFile Version 3.0'
        { $slices | Export-GprVolume TestDrive:/grid.vtk -ErrorAction Stop } | Should -Throw '*-Force*'
        { $slices | Export-GprVolume TestDrive:/grid.png } | Should -Throw '*.vtk*'
    }
}

Describe 'Compare-GprProfile -Align' {
    It 'leaves little of a real line that starts <_> traces later and has another gain' -ForEach 12, 75 {
        $before = Import-GprDzt (Get-TestData 'field/bridge-deck/AMB_____003.DZT')
        $after = $before.Traces | Select-Object -Skip $_ | ForEach-Object { , $_.Samples } | ConvertTo-GprProfile -SampleInterval $before.SampleInterval |
            Set-GprGeometry -Spacing $before.Positions[1] | Set-GprTimeZero | Add-GprGain -Decibel 6, 6
        $after.Positions[0] | Should -Be 0

        $change = $after | Compare-GprProfile -Reference $before -Align -WarningAction SilentlyContinue
        $shift = [double][regex]::Match($change.History[-1], 'things (\S+) m farther').Groups[1].Value
        [Math]::Abs($shift + $before.Positions[$_]) | Should -BeLessThan (0.1 * $before.Positions[1])
        $change.Warnings -match 'nearly as well' | Should -BeNullOrEmpty
        ($change.Traces[100].Samples | Measure-Object -Maximum).Maximum | Should -BeLessThan (0.01 * ($before.Traces[100].Samples | Measure-Object -Maximum).Maximum)
    }
}

Describe 'The Targets recipe' {
    It 'reports each target of a grid, with maps and slices' {
        $output = Join-Path $TestDrive 'results'
        $results = Invoke-GprSurvey $Grid -OutputPath $output -Recipe Targets -RecipeParameter @{ AntennaSeparation = 0.1 }
        $results.Status | Select-Object -Unique | Should -Be 'Processed'

        $rows = Import-Csv (Join-Path $output 'targets.csv')
        $known = $GridTruth.lines | ForEach-Object { $_.targets | Sort-Object position }
        $rows.Count | Should -Be $known.Count
        Get-Median (0..($rows.Count - 1) | ForEach-Object { [Math]::Abs([double]$rows[$_].Depth / $known[$_].depth - 1) }) | Should -BeLessThan 0.05

        $page = Get-Content (Join-Path $output 'index.html') -Raw
        $page | Should -Match 'class="stepper"'

        foreach ($picture in 'depth', 'amplitude', 'overview', 'slice-005') {
            $page | Should -Match "index_files/grid1-$picture.png"
            Join-Path $output "index_files/grid1-$picture.png" | Should -Exist
        }
    }

    It 'opens at a slice with a pipe, not at one with many stones' {
        $site = Join-Path $TestDrive 'Site12'
        $null = New-GprSyntheticSurvey $site
        $null = Invoke-GprSurvey $site -Recipe Targets -RecipeParameter @{ AntennaSeparation = 0.16 }

        $page = Get-Content "$site-results/index.html" -Raw
        $start = [int][regex]::Match($page, 'data-start="(\d+)"').Groups[1].Value
        $from, $to = [regex]::Matches($page, 'alt="Depth (\S+) to (\S+) m"')[$start].Groups[1, 2].Value -as [double[]]
        $pipes = (Get-Content "$site/truth.json" -Raw | ConvertFrom-Json).lines[0].targets
        $pipes | Where-Object { $_.depth -gt 0.95 * $from -and $_.depth -lt 1.05 * $to } | Should -Not -BeNullOrEmpty
        $page | Should -Not -Match 'has no traces|missing or dead|may be missed'
    }

    It 'takes a velocity, and says what it assumed' {
        $folder = (New-Item -ItemType Directory TestDrive:/few).FullName
        Copy-Item (Join-Path $Grid 'LINE00[1-3].DZT') $folder
        $results = Invoke-GprSurvey $folder -OutputPath TestDrive:/few-results -Recipe Targets -RecipeParameter @{ Velocity = 0.09 } -WarningAction SilentlyContinue

        $results[0].Flags | Should -Contain 'Assumed antenna separation'
        (Import-Csv TestDrive:/few-results/LINE001.targets.csv).Velocity | Select-Object -Unique | Should -Be '0.09'
        Get-Content TestDrive:/few-results/index.html -Raw | Should -Match 'assumed to be parallel'
    }

    It 'leaves a gap in a grid for a line that fails' {
        $folder = (New-Item -ItemType Directory TestDrive:/gap).FullName
        Copy-Item (Join-Path $Grid 'LINE00[134].DZT') $folder
        Set-Content (Join-Path $folder 'LINE002.DZT') 'damaged'
        $null = Invoke-GprSurvey $folder -Recipe Targets -RecipeParameter @{ LineSpacing = 0.25; Zigzag = $true } -SettleSeconds 0 -WarningAction SilentlyContinue -ErrorAction SilentlyContinue

        $page = Get-Content TestDrive:/gap-results/index.html -Raw
        $page | Should -Match 'no result: LINE002\. Each keeps its place'
        $page | Should -Not -Match 'assumed to be parallel|placed next after'
    }
}

Describe 'The example' {
    It 'makes a table, maps, slices with world files and a volume' {
        $files = & (Join-Path $Root 'examples/targets/Find-Utilities.ps1') -Path $Grid -OutputPath (Join-Path $TestDrive 'utilities') -AntennaSeparation 0.1
        'targets.png', 'targets.geojson', 'slice-002.png', 'slices.vtk' | Should -BeIn $files.Name
        Join-Path $TestDrive 'utilities/slices/slice-002.pgw' | Should -Exist
        (Import-Csv (Join-Path $TestDrive 'utilities/targets.csv')).Count | Should -Be $GridTruth.lines.targets.Count
    }
}

Describe 'Channels side by side in a survey' {
    It 'gives the lines of a 3-D file one time zero' {
        $lines = Import-GprProfile (Get-TestData 'field/segy-cube/cube.SGY') | Set-GprTimeZero -WarningAction SilentlyContinue

        $lines.Channel | Should -Be (1..25)
        $lines.SampleStart | Select-Object -Unique | Should -HaveCount 1
    }

    It 'maps one <File> by itself' -ForEach @(
        @{ File = 'faults/array.r*'; Last = 'array.ch8.npz' }
        @{ File = 'field/segy-cube/cube.SGY'; Last = 'cube.ch25.npz' }
    ) {
        $folder = (New-Item -ItemType Directory (Join-Path $TestDrive "in-$Last")).FullName
        $output = Join-Path $TestDrive "out-$Last"
        Copy-Item (Get-TestData $File) $folder
        Get-ChildItem $folder | ForEach-Object { $_.LastWriteTime = (Get-Date).AddHours(-1) }

        (Invoke-GprSurvey $folder -OutputPath $output -Recipe Targets -WarningAction SilentlyContinue).Status | Should -Be 'Processed'

        (Import-GprProfile (Join-Path $output $Last)).Traces[0].Y | Should -BeIn -0.3, 9891602
        $report = Get-Content (Join-Path $output 'index.html') -Raw
        $report | Should -Match 'grid1-slice-000'
        $report -replace '(?s)<script>.*' | Should -Not -Match 'is left out|assumed to be parallel'
    }
}
