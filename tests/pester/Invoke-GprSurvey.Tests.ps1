BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/SurveyTools.ps1
}

Describe 'Invoke-GprSurvey' {
    Context 'a folder with a damaged file and one without GPS' {
        BeforeAll {
            $survey = New-Survey 2
            Copy-Line 3 "$($survey.LiteralPath)/L10" -Extension DZT
            Set-Content "$($survey.LiteralPath)/broken.DZT" ('not radar ' * 300)
            Set-Content "$($survey.LiteralPath)/notes.csv" "site,crew`nbridge,two"
            $before = Get-Inventory $survey.LiteralPath
            $results = Invoke-GprSurvey @survey -SettleSeconds 0 -ErrorVariable problems -ErrorAction SilentlyContinue
        }

        It 'fails the damaged file alone, and gives results in natural order' {
            $results | Format-Status | Should -Be 'broken Failed, L1 Processed, L2 Processed, L10 Processed'
            $results[0].Message | Should -BeLike '*broken.DZT*DZT*'
        }

        It 'makes the failure one error record, with the result as its target' {
            $problems | Should -HaveCount 1
            $problems[0].TargetObject.Name | Should -Be 'broken'
            $problems[0].CategoryInfo.Category | Should -Be 'InvalidData'
        }

        It 'saves what the five steps give by hand' {
            $expected = Import-GprDzt "$($survey.LiteralPath)/L1.DZT" | Remove-GprStatic | Set-GprTimeZero | Set-GprTraceSpacing | Invoke-GprBandPass | Invoke-GprTraceStack
            $results[1].Outputs | Split-Path -Leaf | Should -Be 'L1.npz', 'L1.png'
            $saved = Import-GprProfile $results[1].Outputs[0]
            $saved.Traces[50].Samples | Should -Be $expected.Traces[50].Samples
            $saved.History | Should -Contain $expected.History[-1]
        }

        It 'records the input hash, the module version and the history in <_>' -ForEach 'L1.npz', 'L1.png' {
            $text = [IO.File]::ReadAllText("$($survey.OutputPath)/$_")
            $text | Should -Match (Get-FileHash "$($survey.LiteralPath)/L1.DZT").Hash
            $text.Contains("$((Get-Module GprPS).Version)") -and $text.Contains('Invoke-GprBandPass') | Should -BeTrue
        }

        It 'has a row for each line in the summary' {
            $rows = Get-Summary $survey
            $rows | Format-Status | Should -Be ($results | Format-Status)
            [double]$rows[1].Length | Should -BeGreaterThan 1.9
            $rows[1].InputSha256 | Should -Be (Get-FileHash "$($survey.LiteralPath)/L1.DZT").Hash
        }

        It 'maps the lines that have GPS, where their traces are' {
            $features = (Get-Content "$($survey.OutputPath)/lines.geojson" -Raw | ConvertFrom-Json).features
            $features.properties.Name | Should -Be 'L1', 'L2'
            $last = (Import-GprDzt "$($survey.LiteralPath)/L2.DZT").Traces[-1]
            [Math]::Abs($features[1].geometry.coordinates[-1][0] - $last.Longitude) | Should -BeLessThan 1e-6
            [Math]::Abs($features[1].geometry.coordinates[-1][1] - $last.Latitude) | Should -BeLessThan 1e-6
        }

        It 'changes no field file' {
            Get-Inventory $survey.LiteralPath | Should -Be $before
        }
    }

    It 'finishes the other lines and the report before -ErrorAction Stop throws' {
        $survey = New-Survey 1
        Set-Content "$($survey.LiteralPath)/A.DZT" 'empty'
        { Invoke-GprSurvey @survey -SettleSeconds 0 -ErrorAction Stop } | Should -Throw '*A.DZT*'
        Get-Summary $survey | Format-Status | Should -Be 'A Failed, L1 Processed'
    }

    It 'flags a line whose GPS log has lost its <Name>' -ForEach @(
        @{ Name = 'middle'; Keep = { $args[0] -lt 12 -or $args[0] -ge $args[1] - 12 } }
        @{ Name = 'end'; Keep = { $args[0] -lt 12 } }
    ) {
        $folder = New-Folder
        $null = New-GprSyntheticSurvey "$folder/site"
        $log = Get-Content "$folder/site/LINE002.DZG"
        0..($log.Count - 1) | Where-Object { & $Keep $_ $log.Count } | ForEach-Object { $log[$_] } | Set-Content "$folder/site/LINE002.DZG"
        $results = Invoke-GprSurvey "$folder/site" -SettleSeconds 0 -WarningAction SilentlyContinue
        $results | ForEach-Object { "$($_.Flags)" } | Should -Be '', 'GPS gaps', '', ''
    }

    It 'mirrors subfolders, and takes neither its own nor other results for input' {
        $site = (New-Survey 1).LiteralPath
        Copy-Line 2 "$site/day [2]/L1"
        $null = Invoke-GprSurvey $site "$site/first" -Recurse
        $results = Invoke-GprSurvey $site "$site/second" -Recurse
        $results.Outputs -like '*.png' | Should -Be (Join-Path $site 'second/day [2]/L1.png'), (Join-Path $site 'second/L1.png')
        Invoke-GprSurvey $site "$site/first" -Recurse | Format-Status | Should -Be 'L1 Unchanged, L1 Unchanged'
    }

    It 'keeps apart lines of one stem, and a line named like the output of another' {
        $survey = New-Survey 1
        $null = Import-GprDzt "$($survey.LiteralPath)/L1.DZT" | Export-GprProfile "$($survey.LiteralPath)/L1.sgy" -WarningAction SilentlyContinue
        'A', 'A.extra' | ForEach-Object { Copy-Line 2 "$($survey.LiteralPath)/$_" }
        $results = Invoke-GprSurvey @survey -SettleSeconds 0 -Recipe { $_; @{ extra = $_ } }
        $results.Name | Should -Be 'A', 'A.extra', 'L1_DZT', 'L1_SGY'
        $results.Outputs | Sort-Object -Unique | Where-Object { Test-Path $_ } | Should -HaveCount 16
    }

    It 'gives the same bytes whatever the thread count and the culture' {
        $survey = New-Survey 4
        $null = Invoke-GprSurvey @survey -ThrottleLimit 4
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = [cultureinfo]::DefaultThreadCurrentCulture = 'tr-TR'
            $null = Invoke-GprSurvey $survey.LiteralPath -ThrottleLimit 1
        }
        finally {
            [cultureinfo]::DefaultThreadCurrentCulture = $null
            [cultureinfo]::CurrentCulture = $culture
        }
        Get-Inventory "$($survey.LiteralPath)-results" | Should -Be (Get-Inventory $survey.OutputPath)
    }

    It 'processes only the files that are named' {
        $survey = New-Survey 3
        Get-ChildItem "$($survey.LiteralPath)/L[13].DZT" | Invoke-GprSurvey -OutputPath $survey.OutputPath | Format-Status | Should -Be 'L1 Processed, L3 Processed'
    }

    It 'writes nothing with -WhatIf, and warns of a folder with no lines' {
        $survey = New-Survey 1
        Invoke-GprSurvey @survey -WhatIf | Should -BeNullOrEmpty
        Invoke-GprSurvey (Split-Path $survey.LiteralPath) $survey.OutputPath -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -BeLike '*no radar files*-Recurse*'
        $survey.OutputPath | Should -Not -Exist
    }

    It 'refuses <Id> before it starts' -ForEach @(
        @{ Id = 'InvalidShard'; Extra = { @{ Shard = 1 } } }
        @{ Id = 'InvalidShard'; Extra = { @{ Shard = 4; ShardCount = 3 } } }
        @{ Id = 'OutputIsInput'; Extra = { @{ OutputPath = $survey.LiteralPath } } }
        @{ Id = 'PathNotFound'; Extra = { @{ LiteralPath = "$TestDrive/nowhere" } } }
        @{ Id = 'RecipeNotFound'; Extra = { @{ Recipe = 'Standart' } } }
        @{ Id = 'InvalidRecipe'; Extra = { @{ RecipeParameter = @{ Speed = 1 } } } }
        @{ Id = 'WriteFailed'; Extra = { @{ OutputPath = "$($survey.LiteralPath)/L1.DZT/out" } } }
    ) {
        $survey = New-Survey 1
        (& $Extra).GetEnumerator() | ForEach-Object { $survey[$_.Key] = $_.Value }
        { Invoke-GprSurvey @survey } | Should -Throw -ErrorId "$Id,*"
    }

    It 'stops within moments when it is interrupted, and leaves no work files' {
        $survey = New-Survey 4
        $started = Join-Path (New-Folder) 'started'
        $shell = [powershell]::Create().AddCommand('Import-Module').AddArgument($Manifest).AddStatement().AddCommand('Invoke-GprSurvey').AddParameters($survey)
        $running = $shell.AddParameter('Recipe', [scriptblock]::Create("`$null = New-Item '$started' -ItemType Directory -Force; Start-Sleep 3600")).BeginInvoke()
        while (-not (Test-Path $started) -and -not $running.IsCompleted) { Start-Sleep -Milliseconds 20 }
        $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
        Get-ChildItem "$($survey.OutputPath)/.gprps/work" -Force | Should -BeNullOrEmpty
    }

    It 'processes every line of <_>' -ForEach 'field/bridge-deck', 'field/dune', 'field/sir4000', 'truth/walk' {
        $folder = Get-TestData $_
        $results = Invoke-GprSurvey $folder (New-Folder) -WarningAction SilentlyContinue
        $results | Format-Status | Should -Be ((Get-ChildItem $folder -Filter *.DZT | ForEach-Object { "$($_.BaseName) Processed" }) -join ', ')
    }

    It 'finds every awkward case, and fails just those that no reader should accept' {
        $cases = Import-Csv (Get-TestData 'cases/cases.csv')
        $results = Invoke-GprSurvey (Get-TestData 'cases') (New-Folder) -WarningAction SilentlyContinue -ErrorAction SilentlyContinue
        $results | Should -HaveCount $cases.Count
        foreach ($case in $cases) {
            $result = $results | Where-Object { (Split-Path $_.SourcePath -Leaf) -eq $case.path }
            $result.Status | Should -Be $(if ($case.outcome -eq 'refuses') { 'Failed' } else { 'Processed' }) -Because $case.path
            if ($case.says) { $result.Message | Should -BeLike "*$($case.says)*" }
        }
    }
}
