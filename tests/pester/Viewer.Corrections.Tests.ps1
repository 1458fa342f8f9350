BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/ViewerTools.ps1

    # Two mats and a conduit, on every line alike, so that a row which strays finds a target to hit.
    $null = New-GprSyntheticSurvey "$TestDrive/slab" -Kind Slab
    $Slab = "$TestDrive/slab/LINE001.DZT"

    function New-Site([string] $Name, [string[]] $Lines, [hashtable] $More = @{ Recipe = 'Targets' }, [int] $Channels = 1) {
        $Lines | ForEach-Object { Copy-Dzt $Slab "$TestDrive/$Name/$_.DZT" -Channels $Channels }
        @{ LiteralPath = "$TestDrive/$Name"; OutputPath = "$TestDrive/$Name-results" } + $More
    }

    function Set-Label([string] $Text) {
        Send-Key l
        Send-Text $Text
        Send-Key Enter
    }
}

AfterAll { Stop-Browser }

Describe 'Corrections from the viewer' {
    BeforeEach { Skip-WithoutChromium }

    It 'hit only the line that was shown, whatever its name, and keep any label' {
        $names = 'L1', 'sub/L1', 'deep/sub/L1', 'L[1]', '7', '007', "=a, 'b';c", '#2', '# 3'
        if (-not $IsWindows) { $names += 'L*', 'q"1 ', 'SUB/L1' }
        $labels = '=1+1', '1,5', "'=x", 'a "b", c; d | e', '-', '<b>Straße</b>'
        $survey = New-Site names $names @{ Recipe = 'Targets'; Recurse = $true }
        $before = Invoke-Viewed $survey
        $each = $before.Count / $names.Count
        Open-Viewer $survey.OutputPath

        # Each line loses another target, and gets a label on the next.
        $expected = [Collections.Generic.List[string]] @($before | ForEach-Object { "$($_.Position) " })
        foreach ($line in ($names.Count - 1)..0) {
            $row, $label = ($line * $each + $line % ($each - 1)), $labels[$line % $labels.Count]
            Open-Row $row
            Send-Key Delete, n
            Set-Label $label
            $expected[$row + 1] += $label
            $expected.RemoveAt($row)
        }
        Save-Correction "$TestDrive/names.csv"
        Get-PageProblem | Should -BeNullOrEmpty
        Import-Csv "$TestDrive/names.csv" | ForEach-Object { $_.Line, $_.Label } | Should -Not -Match '^[=+@-]'

        $null = Invoke-Viewed $survey "$TestDrive/names.csv"
        Import-GprTarget -LiteralPath "$($survey.OutputPath)/targets.csv" 3>$null |
            ForEach-Object { "$($_.Position.ToString([cultureinfo]::InvariantCulture)) $($_.Label)" } | Should -BeExactly $expected
    }

    It 'hit the channel that was shown, and are in metres while the readout is in feet and inches' {
        $survey = New-Site channels L1 @{ Recipe = 'Targets'; Unit = 'Imperial' } -Channels 2
        $before = Invoke-Viewed $survey
        $bar = $before[-2]
        $bar.Channel | Should -Be 2
        Open-Viewer $survey.OutputPath
        Open-Row ($before.Count - 2)
        Get-PageText '#viewer-readout' | Should -BeLike 'Position * ft, *, depth * in'
        [Math]::Abs((Get-Readout).Position * 0.3048 - $bar.Position) | Should -BeLessThan 0.002
        [Math]::Abs((Get-Readout).depth * 0.0254 / $bar.Depth - 1) | Should -BeLessThan 0.1
        Send-Key Delete
        Send-Click '#viewer-add'
        $at = Find-ViewerPoint 3 6
        Send-Click '#viewer-picture' @at
        Save-Correction "$TestDrive/channels.csv"
        Get-PageText '#viewer-next code' | Should -BeLike '*-Unit Imperial*'

        $after = Invoke-Viewed $survey "$TestDrive/channels.csv"
        $added = $after | Where-Object Amplitude -eq ''
        Compare-Target $before $after | Should -Be "-L1 2 $($bar.Position)", "+L1 2 $($added.Position)"
        [Math]::Abs($added.Position - 3 * 0.3048) | Should -BeLessThan 0.005
    }

    It 'work on a section in depth of a reversed line' {
        $recipe = {
            $line = $input | Set-GprGeometry -Reverse -AntennaSeparation 0.06 | Set-GprTimeZero
            $line | Remove-GprBackground | ConvertTo-GprDepth -Velocity 0.105
            $line | Find-GprTarget -Velocity 0.105
        }
        $survey = New-Site depth L1 @{ Recipe = $recipe }
        $before = Invoke-Viewed $survey
        Open-Viewer $survey.OutputPath
        $at = Find-ViewerPoint $before[3].Position $before[3].Depth depth
        Send-Click '#viewer-picture' @at
        Send-Key Delete
        Send-Click '#viewer-add'
        $at = Find-ViewerPoint 1.2 0.3 depth
        Send-Click '#viewer-picture' @at
        Set-Label 'Duct'
        Save-Correction "$TestDrive/depth.csv"
        Get-PageProblem | Should -BeNullOrEmpty

        $after = Invoke-Viewed $survey "$TestDrive/depth.csv"
        $added = $after | Where-Object Label -eq 'Duct'
        Compare-Target $before $after | Should -Be "-L1 1 $($before[3].Position)", "+L1 1 $($added.Position) Duct"
        [Math]::Abs($added.Position - 1.2) + [Math]::Abs($added.Depth - 0.3) | Should -BeLessThan 0.008
    }

    It 'start from the table of the last run, keep its rows and columns, and are not lost in silence' {
        $survey = New-Site earlier L1, L2
        $before = Invoke-Viewed $survey
        $first, $second = $before[0, 1].Position
        Set-Content "$TestDrive/earlier.csv" @(
            'Line;Action;Position;Depth (cm);Label;Checked by'
            "L1;Remove;$first;;;Ann"
            "L*;Remove;$second;;;Bo, Cy"
            'L*;Add;1.5;30;Duct;'
            'L1;Add;1.1;32;;'
            'Gone;Remove;1;;;Di'
        )
        $corrected = Invoke-Viewed $survey "$TestDrive/earlier.csv" -MayIgnoreRows
        Open-Viewer $survey.OutputPath
        (Get-PageText '#viewer-rows li')[4] | Should -BeLike 'Remove on Gone at 1.000 m It names no line*'

        Send-Click '#viewer-rows li:nth-child(2) a'
        Send-Click '#viewer-remove'
        Get-PageText '#viewer-status' | Should -BeLike 'A row for several lines removed this*'
        foreach ($row in 3, 4) {
            Send-Click "#viewer-rows li:nth-child($row) a"
            Send-Click '#viewer-remove'
        }
        Send-Click '#viewer-rows li:first-child button'

        $null = Send-Browser Page.reload
        Wait-Page 'performance.getEntriesByType("navigation")[0]?.type === "reload" && document.readyState === "complete"'
        $Browser.Events.params.type | Should -Contain 'beforeunload'
        Send-Click 'nav a[href="#viewer"]'
        Wait-Page 'document.getElementById("viewer-shown").textContent'
        Get-PageText '#viewer-saved' | Should -Be 'Your edits from the last visit are back. 3 changes not saved yet.'
        Save-Correction "$TestDrive/later.csv"

        Import-Csv "$TestDrive/later.csv" | ForEach-Object { "$($_.Line) $($_.Action) $($_.Depth) $($_.'Checked by')".Trim() } |
            Should -Be 'L* Remove  Bo, Cy', 'L* Add 0.3000', 'Gone Remove  Di', 'L1 Remove 0.3000'
        Compare-Target $corrected (Invoke-Viewed $survey "$TestDrive/later.csv" -MayIgnoreRows) |
            Should -Be '-L1 1 1.1', '-L1 1 1.5 Duct', "+L1 1 $first"
    }
}
