BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/SurveyTools.ps1
}

Describe 'Invoke-GprSurvey -Recipe' {
    It 'completes the built-in names' {
        $line = 'Invoke-GprSurvey . -Recipe sta'
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be 'Standard'
    }

    It 'hands the line to a script block that uses <Name>' -ForEach @(
        @{ Name = 'input'; Recipe = { $input | Select-GprWindow -Position 0, 0.505 } }
        @{ Name = 'the current item'; Recipe = { $_ | Select-GprWindow -Position 0, 0.505 } }
        @{ Name = 'a process block'; Recipe = { process { $_ | Select-GprWindow -Position 0, 0.505 } } }
        @{ Name = 'a pipeline parameter'; Recipe = { param([Parameter(ValueFromPipeline)] $Line) process { $Line | Select-GprWindow -Position 0, 0.505 } } }
        @{ Name = 'traces'; Recipe = { $_.Traces | Where-Object Position -lt 0.505 } }
    ) {
        $survey = New-Survey 1
        $saved = Import-GprProfile (Invoke-GprSurvey @survey -Recipe $Recipe).Outputs[0]
        [Math]::Round($saved.Positions[-1], 3) | Should -Be 0.5
    }

    It 'runs a script from the current location, which its relative paths start from too' {
        $survey = New-Survey 1
        $folder = (New-Item -ItemType Directory (Join-Path (New-Folder) 'my [own]')).FullName
        Set-Content -LiteralPath "$folder/end.txt" 0.205
        Set-Content -LiteralPath "$folder/cut.ps1" '$input | Select-GprWindow -Position 0, (Get-Content end.txt)'
        Push-Location -LiteralPath $folder
        try { $result = Invoke-GprSurvey @survey -Recipe ./cut.ps1 } finally { Pop-Location }
        [Math]::Round((Import-GprProfile $result.Outputs[0]).Positions[-1], 3) | Should -Be 0.2
    }

    It 'saves each kind of output under its own suffix' {
        $survey = New-Survey 1
        $result = Invoke-GprSurvey @survey -Recipe {
            $line = $input | Set-GprTimeZero
            $line
            $line | Remove-GprBackground
            $line | ConvertTo-GprDepth -Velocity 0.1
            New-GprVelocity -Velocity 0.11
            $line | Get-GprFrequencySpectrum
            @{ envelope = $line | Get-GprEnvelope; targets = @() }
            [pscustomobject]@{ Crew = '=1+1'; Count = 1.5 }
            'Walked <twice>.'
        }
        $result.Outputs | Split-Path -Leaf | Sort-Object | Should -Be ('L1.2.npz', 'L1.2.png', 'L1.depth.npz', 'L1.depth.png', 'L1.envelope.npz', 'L1.envelope.png',
            'L1.frequencyspectrum.png', 'L1.npz', 'L1.png', 'L1.table.csv', 'L1.targets.csv', 'L1.velocity.csv', 'L1.velocity.png' | Sort-Object)
        (Import-GprVelocity "$($survey.OutputPath)/L1.velocity.csv").GetVelocity(0, 1) | Should -Be 0.11
        Get-Content "$($survey.OutputPath)/L1.table.csv" | Should -Be 'Crew,Count', "'=1+1,1.5"
        Get-Content "$($survey.OutputPath)/index.html" -Raw | Should -Match 'Walked &lt;twice&gt;'
    }

    It 'fails only its own line when it <Name>' -ForEach @(
        @{ Name = 'throws'; Says = '*L2.DZT*no good*'; Recipe = { $_; if ($_.Name -eq 'L2') { throw 'no good' } } }
        @{ Name = 'writes an error'; Says = '*no good*'; Recipe = { $_; if ($_.Name -eq 'L2') { Write-Error 'no good' -ErrorAction Continue } } }
        @{ Name = 'has a step fail'; Says = '*L2.DZT*'; Recipe = { if ($_.Name -eq 'L2') { $_ | Select-GprWindow -Position 90, 99 } else { $_ } } }
        @{ Name = 'uses a variable of its caller'; Says = '*-RecipeParameter*'; Recipe = { if ($_.Name -eq 'L2') { $_ | Invoke-GprBandPass -Low $survey } else { $_ } } }
    ) {
        $survey = New-Survey 3
        $results = Invoke-GprSurvey @survey -Recipe $Recipe -ThrottleLimit 1 -ErrorAction SilentlyContinue
        $results | Format-Status | Should -Be 'L1 Processed, L2 Failed, L3 Processed'
        $results[1].Message | Should -BeLike $Says
        "$($survey.OutputPath)/L2.npz" | Should -Not -Exist
    }

    It 'passes its warnings on to the caller, the flags and the summary' {
        $survey = New-Survey 1
        $result = Invoke-GprSurvey @survey -Recipe { Write-Warning 'A velocity of 0.1 is assumed.'; $input } -WarningVariable warnings
        $warnings | Should -Be 'L1: A velocity of 0.1 is assumed.'
        $result.Flags | Should -Be 'Assumed velocity'
        (Get-Summary $survey).Message | Should -Be 'A velocity of 0.1 is assumed.'
    }

    It 'warns when it emits nothing' {
        $survey = New-Survey 1
        (Invoke-GprSurvey @survey -Recipe { }).Message | Should -BeLike '*emitted nothing*'
    }

    It 'runs lines side by side' {
        $survey = New-Survey 2
        $meeting = New-Folder
        $results = Invoke-GprSurvey @survey -ThrottleLimit 2 -RecipeParameter @{ Meeting = $meeting } -Recipe {
            param($Meeting)
            $null = New-Item (Join-Path $Meeting $_.Name)
            for ($tries = 0; @(Get-ChildItem $Meeting).Count -lt 2; $tries++) {
                if ($tries -gt 600) { throw 'The other line never started.' }
                Start-Sleep -Milliseconds 50
            }
            $_
        }
        $results | Format-Status | Should -Be 'L1 Processed, L2 Processed'
    }

    Context 'with a parameter that names a line' {
        BeforeEach {
            $survey = New-Survey 2
            $survey.Recipe = { param($Other, [string] $Text) [pscustomobject]@{ Other = $Other.GetType().Name + $Other.Name; Text = $Text } }
            $survey.RecipeParameter = @{ Other = 'L2'; Text = 'L2' }
            $null = Invoke-GprSurvey @survey
        }

        It 'gets that line, unless it asks for text' {
            Get-Content "$($survey.OutputPath)/L1.table.csv" | Should -Be 'Other,Text', 'GprProfileL2,L2'
        }

        It 'counts a change to that line as a change to the recipe' {
            Invoke-GprSurvey @survey | Format-Status | Should -Be 'L1 Unchanged, L2 Unchanged'
            Copy-Line 5 "$($survey.LiteralPath)/L2"
            Invoke-GprSurvey @survey | Format-Status | Should -Be 'L1 Processed, L2 Processed'
        }

        It 'defers every line while that one is locked' {
            $lock = [IO.File]::Open("$($survey.LiteralPath)/L2.DZT", 'Open', 'ReadWrite', 'None')
            try { Invoke-GprSurvey @survey | Format-Status | Should -Be 'L1 Deferred, L2 Deferred' } finally { $lock.Dispose() }
        }

        It 'refuses a name that no line has' {
            $survey.Recipe = { param([GprPS.GprProfile[]] $Other) $Other }
            $survey.RecipeParameter = @{ Other = 'AIR' }
            { Invoke-GprSurvey @survey } | Should -Throw "*'AIR'*no such line*"
        }
    }
}
