BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/SurveyTools.ps1

    # It notes what it was given, and saves the line as it came.
    $noting = {
        param([object] $Velocity, [switch] $Deep, [double] $Gain = 1)
        $input
        [pscustomobject]@{ Given = "$Velocity $Deep $Gain"; IsNumber = $Velocity -is [double] }
    }

    function New-TableSurvey([string[]] $Rows) {
        $survey = (New-Survey 4) + @{ LineTable = Join-Path (New-Folder) 'lines.csv'; Recipe = $noting }
        Set-Content $survey.LineTable $Rows
        $survey
    }
}

Describe 'Invoke-GprSurvey -LineTable' {
    It 'gives lines their own values over those of -RecipeParameter' {
        $survey = New-TableSurvey 'Line;Velocity;Deep;Gain', 'L[12];0,12;no;', 'L2;ice;yes;2,5'
        $null = Invoke-GprSurvey @survey -RecipeParameter @{ Velocity = 0.1; Gain = 3 }
        $rows = 1..3 | ForEach-Object { Import-Csv "$($survey.OutputPath)/L$_.table.csv" }
        $rows.Given | Should -Be '0.12 False 3', 'ice True 2.5', '0.1 False 3'
        $rows.IsNumber | Should -Be 'True', 'False', 'True'
    }

    It 'redoes only the lines whose values changed, and ends as one clean run or its shards do' {
        $survey = New-TableSurvey 'Line,Skip,Velocity,StartX,StartY,EndX,EndY', '*,,0.1', 'L4,x'
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'L1 Processed, L2 Processed, L3 Processed, L4 Skipped'

        Set-Content $survey.LineTable 'Line,Skip,Velocity,StartX,StartY,EndX,EndY', '*,,0.10',
            'L2,,,0,1,6,1', 'L3,yes', 'L9,x'
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'L1 Unchanged, L2 Processed, L3 Skipped, L4 Processed'
        (Get-Summary $survey).Status | Should -Be 'Processed', 'Processed', 'Skipped', 'Processed'
        $end = (Import-GprProfile "$($survey.OutputPath)/L2.npz").Traces[-1]
        $end.X, $end.Y | Should -Be 6, 1

        $resumed = Get-Inventory $survey.OutputPath
        $survey.OutputPath = New-Folder
        2, 1 | ForEach-Object { $null = Invoke-GprSurvey @survey -Shard $_ -ShardCount 2 }
        Get-Inventory $survey.OutputPath | Should -Be $resumed
    }

    It 'warns of a row that matches no line on every run, and in the report' {
        $survey = New-TableSurvey 'Line,Skip', '*,x', '<b>L9,x'
        foreach ($run in 1, 2) {
            $null = Invoke-GprSurvey @survey -WarningVariable warnings
            "$warnings" | Should -BeLike "lines.csv: Row 3 is for '<b>L9'*"
        }
        Get-Content "$($survey.OutputPath)/index.html" -Raw | Should -BeLike '*Row 3 is for*&lt;b&gt;L9*'
    }

    It 'refuses an unknown column before any work' {
        $survey = New-TableSurvey 'Line,Speed', 'L1,0.1'
        { Invoke-GprSurvey @survey } | Should -Throw "*'Speed'*Velocity, Deep, Gain*"
        $survey.OutputPath | Should -Not -Exist
    }
}

Describe 'A survey of placed lines' {
    It 'redoes a line when its GFP changes, and maps it in the plane of the site' {
        $site = New-Folder
        $line = Import-GprDzt "$GridFolder/LINE001.DZT" | Set-GprGeometry -Spacing 0.05 |
            Select-GprWindow -Position 0, 2
        $null = $line | Export-GprProfile "$site/A.DT1" -WarningAction SilentlyContinue
        Remove-Item "$site/A.GPS"
        $survey = @{ LiteralPath = $site; OutputPath = New-Folder; Recipe = { $input }; SettleSeconds = 0 }
        foreach ($x in 1, 3) {
            $ends = 0, 1 | ForEach-Object { "<Position X='$x' Y='$(2 * $_)' units='m' normalized_file_pos='$_'/>" }
            Set-Content "$site/grid.gfp" "<SSI_GFP><DataFile name='A'>$ends</DataFile></SSI_GFP>"
            Invoke-GprSurvey @survey | Format-Status | Should -Be 'A Processed'
            Get-Content "$($survey.OutputPath)/index.html" -Raw | Should -BeLike "*A starts at X = $x m, Y = 0 m*"
        }
    }

    It 'gives a grid that was walked in one file its plan, and one pipe over all passes' {
        $out = New-Folder
        $null = Invoke-GprSurvey (Get-TestData faults/mowed.DZT) $out -Recipe Targets -WarningAction SilentlyContinue
        "$out/index_files/grid1-overview.png" | Should -Exist
        (Import-Csv "$out/pipes.csv").Pipe | Should -Be 1, 1, 1, 1, 1
    }
}

Describe 'Set-GprGeometry' {
    It 'places before it reverses, and refuses half a place' {
        $line = Import-GprDzt "$GridFolder/LINE001.DZT"
        $first = ($line | Set-GprGeometry -Start 2, 0 -End 2, $line.Positions[-1] -Reverse).Traces[0]
        $first.X, $first.Y, $first.Position | Should -Be 2, $line.Positions[-1], 0
        { $line | Set-GprGeometry -Start 2, 0 } | Should -Throw -ErrorId 'InvalidPlace,*'
    }
}

Describe 'Join-GprProfile' {
    It 'joins each channel by itself' {
        $folder = New-Folder
        $null = New-GprSyntheticSurvey $folder -Kind MultiReceiver
        $channels = @(Import-GprProfile "$folder/AIR*" | Select-Object -First 2)
        $joined = $channels + $channels | Join-GprProfile -Name Both
        $joined.Name | Should -Be 'Both-CH1', 'Both-CH2'
        $joined.TraceCount | Should -Be ($channels.TraceCount | ForEach-Object { 2 * $_ })
    }
}

Describe 'Doubts about the plan' {
    BeforeAll {
        # Lines 0.25 m apart that were all walked the same way. Gives the warnings about the plan.
        function Invoke-Plan([int[]] $Numbers, [string[]] $Extension, [hashtable] $Parameter, [hashtable] $More = @{}) {
            $site, $script:Out = (New-Folder), (New-Folder)
            $Numbers | ForEach-Object { Copy-Line $_ (Join-Path $site "L$_") $Extension }
            $null = Invoke-GprSurvey $site -OutputPath $Out -Recipe Targets -RecipeParameter ($Parameter + @{ AntennaSeparation = 0.1 }) @More `
                -WarningAction SilentlyContinue -WarningVariable warnings
            , @($warnings | ForEach-Object Message)
        }

        function New-Ends([int[]] $Numbers) {
            $length = (Import-GprDzt (Join-Path $GridFolder 'LINE001.DZT')).Positions[-1]
            $path = Join-Path (New-Folder) 'lines.csv'
            Set-Content $path (@('Line,StartX,StartY,EndX,EndY') + ($Numbers | ForEach-Object { "L$_,0,$(10 + $_ / 4),$length,$(10 + $_ / 4)" }))
            @{ LineTable = $path }
        }
    }

    It 'reach the console once, the summary, the report and the drawing' {
        $warnings = Invoke-Plan 1, 2, 4 DZT @{ LineSpacing = 0.25; Zigzag = $true }
        $warnings | Should -HaveCount 1
        $warnings[0] | Should -BeLike '*The plan: L4 is placed next after L2*turns round all that follow.'
        (Import-Csv "$Out/summary.csv").Flags | Should -Be 'Doubtful plan', '', ''
        Get-Content "$Out/index.html" -Raw | Should -Match '<h3>Doubtful plan: 1 line</h3>'
        Get-Content "$Out/site.dxf" -Raw | Should -Match 'L4 is placed next after L2'
    }

    It 'name a Zigzag that the GPS contradicts, and the drawing says how its pipes were joined' {
        $warnings = Invoke-Plan (1..4) DZT, DZG @{ LineSpacing = 0.25; Zigzag = $true } @{ Projection = 32630 }
        @($warnings -like '*The plan: By their GPS*Leave out Zigzag.') | Should -HaveCount 1

        $warnings = Invoke-Plan (1..4) DZT, DZG @{ LineSpacing = 0.25 } @{ Projection = 32630 }
        $warnings | Should -BeNullOrEmpty
        Get-Content "$Out/index.html" -Raw | Should -Match 'Pipes: they were not joined by these positions.*parallel and 0.25 m apart'
    }

    It 'leave the ends of a line table in force beside LineSpacing' {
        $warnings = Invoke-Plan (1..3) DZT @{ LineSpacing = 2 } (New-Ends (1..3))
        $warnings | Should -HaveCount 1
        $warnings[0] | Should -BeLike '*LineSpacing has no effect*'
        (Import-Csv "$Out/targets.csv").Y | Select-Object -Unique | Should -Be 10.25, 10.5, 10.75
    }

    It 'are not raised for lines that nobody placed, but for a table that places too few' {
        Invoke-Plan (1..3) DZT @{} | Should -BeNullOrEmpty
        "$(Invoke-Plan (1..3) DZT @{} (New-Ends 1))" | Should -BeLike '*Only 1 of 3 lines have X and Y*'
    }
}
