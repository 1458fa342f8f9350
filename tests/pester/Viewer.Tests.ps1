BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/ViewerTools.ps1

    $null = New-GprSyntheticSurvey "$TestDrive/slab" -Kind Slab
    $Slab = "$TestDrive/slab/LINE001.DZT"

    function New-LongSurvey([string] $Name, [string] $Source, [int] $Times) {
        Copy-Dzt $Source "$TestDrive/$Name/deck.DZT" -Times $Times
        @{ LiteralPath = "$TestDrive/$Name"; OutputPath = "$TestDrive/$Name-results"; Recipe = 'Targets' }
    }

    # As a person would, with the mouse: zoom to a bar late on the line, remove it, add a mark beside it, and save.
    function Test-Correcting([hashtable] $Survey) {
        $before = Invoke-Viewed $Survey
        $bar = $before | Select-Object -Skip (0.7 * $before.Count) | Where-Object { [double] $_.Depth -lt 0.08 } | Select-Object -First 1
        Open-Viewer $Survey.OutputPath
        Send-Click '#viewer-whole'
        Send-Click '#viewer-picture' 0.5 0.9
        do {
            $at, $box = (Find-ViewerPoint $bar.Position 1), (Get-PageBox '#viewer-picture')
            Send-Mouse mouseWheel ($box.left + $at.Across * $box.width) ($box.top + 99) @{ deltaX = 0; deltaY = -400 }
            Wait-Page
            $from, $to = Get-ShownStretch
        } while ($to - $from -gt 0.5 -and ++$turns -lt 9)
        [double] $bar.Position | Should -BeGreaterThan $from
        [double] $bar.Position | Should -BeLessThan ($from + 0.5)
        $Browser.Events.params.request.url -like '*-0-*.jpg' | Should -Not -BeNullOrEmpty -Because 'the finest tiles are in view'

        # The ring is on the echo, which the antennas' separation delays.
        $echo = [Math]::Sqrt([Math]::Pow($bar.Time, 2) + [Math]::Pow(0.06 / $bar.Velocity, 2))
        $at = Find-ViewerPoint $bar.Position $echo
        Send-Click '#viewer-picture' @at
        Get-PageText '#viewer-status' | Should -BeLike ('Target at {0}*' -f ([double] $bar.Position).ToString('F3', [cultureinfo]::InvariantCulture))
        Send-Click '#viewer-remove'
        Send-Click '#viewer-add'
        $place = ($from + $to) / 2
        $at = Find-ViewerPoint $place 5
        Send-Click '#viewer-picture' @at
        Get-PageText '#viewer-saved' | Should -Be '2 changes not saved yet.'
        Save-Correction "$TestDrive/fixes.csv"
        Get-PageText '#viewer-next:not([hidden]) code' | Should -BeLike 'Invoke-GprSurvey *-Recipe Targets -Correction ./corrections.csv'
        Get-PageProblem | Should -BeNullOrEmpty

        $after = Invoke-Viewed $Survey "$TestDrive/fixes.csv"
        $added = $after | Where-Object Amplitude -eq ''
        Compare-Target $before $after | Should -Be "-deck 1 $($bar.Position)", "+deck 1 $($added.Position)"
        [Math]::Abs($added.Position - $place) | Should -BeLessThan 0.002
        [Math]::Abs($added.Time - 5) | Should -BeLessThan 0.05

        Open-Viewer $Survey.OutputPath
        Get-PageText '#viewer-saved' | Should -BeNullOrEmpty
        foreach ($row in 1, 2) {
            Send-Click "#viewer-rows li:nth-child($row) a"
            Get-PageText '#viewer-status' | Should -BeLike ('Removed target at *', 'Added target at * m deep*')[$row - 1]
        }
        Get-PageProblem | Should -BeNullOrEmpty
    }
}

AfterAll { Stop-Browser }

Describe 'The viewer' {
    BeforeEach { Skip-WithoutChromium }

    It 'corrects one bar of a real bridge line repeated 100 times' {
        Test-Correcting (New-LongSurvey bridge (Get-TestData 'field/bridge-deck/AMB_____001.DZT') 100)
    }

    It 'corrects one bar of a long synthetic line' {
        Test-Correcting (New-LongSurvey long $Slab 11)
    }

    It 'works by keyboard alone, in a folder that was zipped and unpacked elsewhere' {
        $survey = New-LongSurvey keys $Slab 1
        $before = Invoke-Viewed $survey
        Compress-Archive "$($survey.OutputPath)/*" "$TestDrive/sent.zip"
        Expand-Archive "$TestDrive/sent.zip" "$TestDrive/for the client #1"
        Open-Page "$TestDrive/for the client #1/index.html"
        do { Send-Key Tab } until ((Invoke-Page 'document.activeElement.id') -eq 'viewer-stage' -or ++$tabs -gt 60)
        Wait-Page 'document.getElementById("viewer-shown").textContent'
        (Send-Browser Accessibility.getFullAXTree).nodes |
            Where-Object { $_.role.value -in 'button', 'slider', 'checkbox', 'combobox', 'textbox', 'application' -and -not $_.name.value } |
            Should -BeNullOrEmpty -Because 'every control has a name'

        Send-Key '+', '+'
        Get-ShownStretch | Should -Be 0, 0.5
        Send-Key End
        Get-ShownStretch | Should -Be 1.5, 2
        Send-Key (@('+') * 9 + 'Shift+ArrowLeft')
        $trace = (Get-Readout).trace
        Send-Key (@('Shift+ArrowLeft') * 5)
        $trace - (Get-Readout).trace | Should -Be 4 -Because 'the closest zoom shows 16 traces, and a long step is a twentieth'
        Send-Key 0, Home, c, c, c, c
        Invoke-Page 'document.getElementById("viewer-picture").style.filter' | Should -BeLike '*contrast(4)'

        $drawn = 'document.getElementById("viewer-overlay").toDataURL()'
        $marked = Invoke-Page $drawn
        Send-Key m
        Invoke-Page $drawn | Should -Not -Be $marked
        Send-Key m
        Invoke-Page $drawn | Should -Be $marked

        Send-Key n, Delete, Ctrl+z, n, Delete, n, l, 'G', 'a', 's', Enter, a
        Get-PageText '#viewer-status' | Should -BeLike 'There is a mark on this echo already*'
        Send-Key (@('Shift+ArrowUp') * 20 + 'a')
        Get-PageText '#viewer-status' | Should -Be 'That lies above the surface.'
        Send-Key (@('Shift+ArrowDown') * 14 + 'a', 'Ctrl+s')
        Receive-Download 'corrections.csv' "$TestDrive/keys.csv"
        $after = Invoke-Viewed $survey "$TestDrive/keys.csv"
        Compare-Target $before ($after | Where-Object Amplitude) |
            Should -Be "-deck 1 $($before[1].Position)", "-deck 1 $($before[2].Position)", "+deck 1 $($before[2].Position) Gas"
        ($after | Where-Object Amplitude -eq '').Position | Should -Be $before[2].Position
        Get-PageProblem | Should -BeNullOrEmpty
    }

    It 'says when a depth is assumed, and what is missing' {
        $survey = New-LongSurvey plain $Slab 1
        $null = Invoke-GprSurvey $survey.LiteralPath -SettleSeconds 0 3>$null 6>$null
        Open-Viewer $survey.OutputPath
        Send-Click '#viewer-picture'
        Get-PageText '#viewer-readout' | Should -BeLike 'Position * m, trace *, time * ns, depth * m (the velocity is assumed)'
        Send-Key a
        Get-PageText '#viewer-status' | Should -BeLike '*not searched*-Recipe Targets.'
        Get-PageProblem | Should -BeNullOrEmpty

        Remove-Item "$($survey.OutputPath)/index_files/*.view.js"
        Open-Page "$($survey.OutputPath)/index.html"
        Send-Click '[data-view]'
        Wait-Page 'document.getElementById("viewer-status").textContent.includes("Keep the folder index_files beside this page")'
    }

    It 'links a mark, its row and its place on the plan, also beyond the end of the table' {
        Copy-Dzt $Slab "$TestDrive/many/A.DZT"
        Copy-Dzt $Slab "$TestDrive/many/B.DZT"
        $survey = @{ LiteralPath = "$TestDrive/many"; OutputPath = "$TestDrive/many-results"; Recipe = 'Targets' }
        $rows = foreach ($along in 1..125) { foreach ($time in 0..7) { "*,Add,$($along * 0.015),$(3.8 + $time * 0.3)" } }
        Set-Content "$TestDrive/many.csv" (@('Line,Action,Position,Time') + $rows)
        $targets = Invoke-Viewed $survey "$TestDrive/many.csv"
        $targets.Count | Should -BeGreaterThan 2001
        Open-Page "$($survey.OutputPath)/index.html"
        $focused = { Invoke-Page '[...document.activeElement.closest("tr").cells].slice(0, 3).map(cell => cell.textContent)' }

        # Back from the first target on the plan is the last.
        Send-Click '.plan > svg' 0.01 0.01
        Send-Key p, Enter
        Wait-Page 'document.querySelector("tr[aria-current]")'
        Send-Click '#viewer-to-row'
        $line, $position, $depth = & $focused
        $line | Should -Be 'B'
        [Math]::Abs($position - $targets[-1].Position) + [Math]::Abs($depth - $targets[-1].Depth) | Should -BeLessThan 0.0011

        Open-Row 3
        Invoke-Page 'document.getElementById("viewer-line").selectedOptions[0].text' | Should -Be 'A'
        [Math]::Abs((Get-Readout).Position - $targets[3].Position) | Should -BeLessThan 0.001
        Send-Click '#viewer-to-plan'
        Get-PageText '.plan [role=status]' | Should -BeLike 'A at *'

        # Zoomed in, a click in the ring leads back to a mark at that position.
        Send-Key '+', '+', '+'
        Send-Click '.plan .chosen'
        Invoke-Page 'document.activeElement.id' | Should -Be 'viewer-stage'
        [Math]::Abs((Get-Readout).Position - $targets[3].Position) | Should -BeLessThan 0.001
        Get-PageProblem | Should -BeNullOrEmpty
    }
}
