BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/SurveyTools.ps1

    # The words of a part of the page.
    function Get-PageText([hashtable] $Survey, [string] $Section) {
        $page = Get-Content -LiteralPath "$($Survey.OutputPath)/index.html" -Raw -Encoding UTF8
        $part = [regex]::Match($page, "(?s)<section id=`"$Section`">.*?</section>").Value
        [Net.WebUtility]::HtmlDecode(($part -replace '</?(a|span|b)\b[^>]*>' -replace '<[^>]+>', ' ' -replace '\s+', ' '))
    }

    # The words of each page, as poppler reads them.
    function Get-PdfText([hashtable] $Survey) {
        if (-not (Get-Command pdftotext -ErrorAction Ignore)) { Set-ItResult -Skipped -Because 'poppler-utils is not installed' }
        $file = Join-Path (New-Folder) 'report.txt'
        pdftotext -layout -enc UTF-8 "$($Survey.OutputPath)/report.pdf" $file
        (Get-Content -LiteralPath $file -Raw -Encoding UTF8).TrimEnd() -split "`f" -replace '\s+', ' '
    }
}

Describe 'The severity of a line' {
    It 'is Check on at most three lines of a real deck, whose flags stay' {
        $survey = @{ LiteralPath = Get-TestData 'field/bridge-deck'; OutputPath = New-Folder }
        $results = Invoke-GprSurvey @survey -WarningVariable warnings -InformationVariable notes 6>$null
        $summary = Get-Summary $survey
        @($summary | Where-Object Severity -eq Check).Count | Should -BeLessOrEqual 3
        @($results | Where-Object Flags -contains Clipping).Count | Should -Be 10
        $summary | Where-Object Flags | ForEach-Object Severity | Should -BeIn Note, Check
        @(@($warnings) + @($notes) -match 'Clipping').Count | Should -Be 1
    }

    It 'is Check for <Flag>' -ForEach @(
        @{ Flag = 'Unlikely antenna separation'; Recipe = 'Targets'; Given = @{ AntennaSeparation = 10 } }
        @{ Flag = 'Assumed velocity'; Recipe = 'Depth'; Given = @{ SkipDiffractions = $true; AntennaSeparation = 0.1 } }
        @{ Flag = 'Uncertain time zero'; Recipe = { $input | Remove-GprBackground | Set-GprTimeZero }; Given = @{} }
    ) {
        $survey = New-Survey 1
        $null = Invoke-GprSurvey @survey -Recipe $Recipe -RecipeParameter $Given
        $row = Get-Summary $survey
        $row.Flags | Should -BeLike "*$Flag*"
        $row.Severity | Should -Be Check
        Get-PageText $survey attention | Should -BeLike "*${Flag}: 1 line*"
    }

    It 'is empty for a sound line, Note for a note, and Check for a failure' {
        $survey = New-Survey 3
        $null = Invoke-GprSurvey @survey -ErrorAction SilentlyContinue -Recipe {
            if ($_.Name -eq 'L3') { throw 'No.' }
            if ($_.Name -eq 'L1') { return $_ }
            [float[]]@(0, 1, -1, 0), [float[]]@(0, -1, 1, 0) | ConvertTo-GprProfile -SampleInterval 1 | Set-GprTraceSpacing
        }
        (Get-Summary $survey).Severity | Should -Be '', 'Note', 'Check'
    }
}

Describe 'A kind of notice' {
    BeforeAll {
        $survey = New-Survey 4
        $recipe = { $input | Set-GprTimeZero | ConvertTo-GprDepth 0.1 }
        $results = Invoke-GprSurvey @survey -Recipe $recipe -WarningVariable warnings
    }

    It 'is said once on the console, with its lines and its cure' {
        @($warnings).Count | Should -Be 1
        "$warnings" | Should -BeLike '*Assumed antenna separation: 4 lines*AntennaSeparation = 0.06*L1, L2, L3, L4: *'
    }

    It 'stands once in the report, and with each line in its result' {
        $sentence = $results[0].Warnings[0]
        $results | ForEach-Object { $_.Warnings | Should -Contain $sentence }
        Get-PageText $survey attention | Should -BeLike "*L1, L2, L3, L4: $sentence*"
        (Get-PageText $survey details) -replace '# .*?(Set|ConvertTo)-' | Should -Not -BeLike "*separation. $sentence*"
    }

    It 'is said again only of the lines that a run processes' {
        Copy-Line 5 "$($survey.LiteralPath)/L5"
        $null = Invoke-GprSurvey @survey -Recipe $recipe -WarningVariable warnings
        "$warnings" | Should -BeLike '*: 1 line.* L5: *'
        $null = Invoke-GprSurvey @survey -Recipe $recipe -WarningVariable warnings
        $warnings | Should -BeNullOrEmpty
    }
}

Describe 'The report of a grid' {
    BeforeAll {
        $survey = New-Survey 4
        $run = @{ Recipe = 'Targets'; RecipeParameter = @{ AntennaSeparation = 0.1 } }
        $null = Invoke-GprSurvey @survey @run
        $targets = Import-Csv "$($survey.OutputPath)/targets.csv"
        $table = Get-FileHash "$($survey.OutputPath)/targets.csv"
        $least = ($targets | ForEach-Object { [double]$_.MinimumDepth } | Measure-Object -Minimum).Minimum
    }

    It 'opens with what was found, and then the plan' {
        $page = Get-Content "$($survey.OutputPath)/index.html" -Raw
        [regex]::Matches($page, '<section id="(\w+)"') | Select-Object -First 2 | ForEach-Object { $_.Groups[1].Value } |
            Should -Be 'found', 'map'
        $found = Get-PageText $survey found
        $found | Should -BeLike "*$($targets.Count) targets on 4 of 4 lines*pipe*"
        $found -match 'may lie only ([\d.]+) m deep' | Should -BeTrue
        $least - $Matches[1] | Should -BeLessThan 0.001
        [double]$Matches[1] | Should -BeLessOrEqual $least
    }

    It 'gets a PDF without processing a line, whose text says what the page does' {
        Invoke-GprSurvey @survey @run -Pdf | ForEach-Object Status | Select-Object -Unique | Should -Be Unchanged
        $pages = Get-PdfText $survey
        $pages[0] | Should -BeLike "*What was found*$($targets.Count) targets on 4 of 4 lines*Plan*"
        $rows = [regex]::Matches("$pages", ' (L\d) (-?\d+\.\d{3}) (\d\.\d{3}) ')
        $rows.Count | Should -Be $targets.Count
        for ($k = 0; $k -lt $rows.Count; $k++) {
            $rows[$k].Groups[1].Value | Should -Be $targets[$k].Line
            [Math]::Abs($rows[$k].Groups[2].Value - $targets[$k].Position) | Should -BeLessThan 0.0006
            [Math]::Abs($rows[$k].Groups[3].Value - $targets[$k].Depth) | Should -BeLessThan 0.0006
        }
        1..4 | ForEach-Object { @($pages -match "Line L$_ ").Count | Should -Be 1 }
        @($pages -match 'Line L\d ').Count | Should -Be 4
        "$pages" | Should -BeLike '*Method and limits*not proof that it is safe*'
    }

    It 'gives the same PDF again, and removes one that would be out of date' {
        $null = Invoke-GprSurvey @survey @run -Pdf
        $first = Get-FileHash "$($survey.OutputPath)/report.pdf"
        $null = Invoke-GprSurvey @survey @run
        "$($survey.OutputPath)/report.pdf" | Should -Not -Exist
        $null = Invoke-GprSurvey @survey @run -Pdf
        (Get-FileHash "$($survey.OutputPath)/report.pdf").Hash | Should -Be $first.Hash
    }

    It 'gives feet and inches on the page and in the PDF, and keeps the tables in metres' {
        $null = Invoke-GprSurvey @survey @run -Pdf -Unit Imperial
        (Get-FileHash "$($survey.OutputPath)/targets.csv").Hash | Should -Be $table.Hash
        foreach ($text in (-join ('found', 'map', 'pipes', 'targets', 'lines' | ForEach-Object { Get-PageText $survey $_ })),
            ("$(Get-PdfText $survey)" -replace ' Drawing .*')) {
            $text | Should -Not -Match '\d m\b(?!/)|\(m\)'
            $text -match 'may lie only ([\d.]+) (ft|in) deep' | Should -BeTrue
            $metres = @{ ft = 0.3048; in = 0.0254 }[$Matches[2]] * $Matches[1]
            $metres | Should -BeLessOrEqual $least
            $least - $metres | Should -BeLessThan 0.0031
        }
    }
}

Describe 'What the report says of depths' {
    It 'names the lines whose final targets are at 0, and calls an estimated depth scale assumed' {
        $survey = @{ LiteralPath = Get-TestData 'field/splash-pad'; OutputPath = New-Folder; WarningAction = 'SilentlyContinue' }
        $null = Invoke-GprSurvey @survey -Recipe Targets
        $summary = Get-Summary $survey
        $atZero = Import-Csv "$($survey.OutputPath)/targets.csv" | Where-Object { [double]$_.Depth -eq 0 } |
            ForEach-Object Line | Select-Object -Unique
        $atZero | Should -Not -BeNullOrEmpty
        ($summary | Where-Object Message -match 'listed (at a depth of|as) 0').Name | Should -Be $atZero

        $name = @($summary | Where-Object Flags -like '*Assumed velocity*')[0].Name
        $line = Import-GprProfile "$($survey.LiteralPath)/$name.DT1" | Set-GprTimeZero | Set-GprTraceSpacing
        $svg = $line | Export-GprImage "$(New-Folder)/line.svg" -Target ($line | Find-GprTarget -WarningAction SilentlyContinue)
        Get-Content $svg -Raw | Should -BeLike '*depth scale at an assumed*'
    }

    # The synthetic ground has 0.11 m/ns.
    It 'says by how much the echoes disagree with a given velocity of <Velocity>' -ForEach @(
        @{ Velocity = 0.13; Says = '*trust the velocity that was given*fit a velocity 1[0-9]% lower*shallower*' }
        @{ Velocity = 0.11; Says = '*leave out its error. [0-9N]*' }
    ) {
        $survey = New-Survey 1
        $null = Invoke-GprSurvey @survey -Recipe Targets -RecipeParameter @{ Velocity = $Velocity; AntennaSeparation = 0.1 }
        (Get-PageText $survey found) -replace 'The signal', 'N' | Should -BeLike $Says
    }

    It 'offers a next command that cannot run without the line table' {
        $survey = New-Survey 1
        $table = Join-Path (New-Folder) 'lines.csv'
        'Line,Velocity', 'L1,0.1' | Set-Content $table
        $null = Invoke-GprSurvey @survey -Recipe Targets -LineTable $table
        Get-PageText $survey viewer | Should -BeLike '*-LineTable <as before> -Correction*'
    }
}

Describe 'The PDF' {
    It 'cuts a long line into strips' {
        $survey = New-Survey 1
        $null = Invoke-GprSurvey @survey -Pdf -Recipe { $line = $_; 1..20 | ForEach-Object { $line } | Join-GprProfile }
        $strips = [regex]::Matches("$(Get-PdfText $survey)", 'sheet (\d+) of (\d+)')
        $strips.Count | Should -BeGreaterThan 2
        $strips | ForEach-Object { $_.Groups[1].Value } | Should -Be (1..$strips[0].Groups[2].Value)
    }

    It 'keeps long and odd text whole, and names a line that failed' {
        $survey = New-Survey 1
        Set-Content "$($survey.LiteralPath)/broken.DZT" 'not radar'
        $null = Invoke-GprSurvey @survey -Pdf -SettleSeconds 0 -ErrorAction SilentlyContinue -Recipe {
            $_
            "<b>$([char]0x141)ukasz</b> (a) \ " + 'x' * 400 + 'END'
        }
        $pages = Get-PdfText $survey
        $pages[0] | Should -BeLike '*1 failed*Failed: 1 line*'
        "$pages" -replace ' ' | Should -BeLike "*<b>$([char]0x141)ukasz</b>(a)\$('x' * 400)END*"
    }
}
