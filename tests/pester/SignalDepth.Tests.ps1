BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/SurveyTools.ps1
}

Describe 'The signal depth' {
    It 'is said by Find-GprTarget, also of a line without targets, and is no warning' {
        $line = Import-GprDzt "$GridFolder/LINE001.DZT" | Set-GprGeometry -AntennaSeparation 0.1 | Set-GprTimeZero
        $said = $line | Select-GprWindow -Time 0, 3 | Find-GprTarget -Verbose -WarningAction Stop 4>&1
        "$said" | Should -BeLike '*Found 0. How deep the signal reaches is unknown*'
    }

    It 'is a column of the summary, stands in the report, and outlasts a run that skips the line' {
        $survey = New-Survey 1
        $targets = @{ Recipe = 'Targets'; RecipeParameter = @{ Velocity = 0.11; AntennaSeparation = 0.1 } }
        (Invoke-GprSurvey @survey @targets).Flags | Should -BeNullOrEmpty
        Remove-Item "$($survey.OutputPath)/summary.csv", "$($survey.OutputPath)/index.html"
        (Invoke-GprSurvey @survey @targets).Status | Should -Be Unchanged

        # Pipes at 0.55 m and deeper echo along most of the line, and the record ends at 1.53 m.
        $row = Get-Summary $survey
        @($row.PSObject.Properties.Name)[-3..-1] | Should -Be Outputs, SignalDepth, Severity
        [double] $row.SignalDepth | Should -BeGreaterThan 0.55
        [double] $row.SignalDepth | Should -BeLessThan 1.53
        $page = Get-Content "$($survey.OutputPath)/index.html" -Raw
        $page | Should -Match "reaches about $($row.SignalDepth)0* m deep"
        $page | Should -Match "reaches about $($row.SignalDepth)0* m \([\d.]+ ns at the given 0.110 m/ns\)"
    }

    It 'is empty where it is unknown, or the line was not searched' {
        $survey = New-Survey 2
        $null = Invoke-GprSurvey @survey -Recipe {
            $_
            if ($_.Name -eq 'L1') { $_ | Select-GprWindow -Time 0, 2 | Find-GprTarget }
        }
        (Get-Summary $survey).SignalDepth | Should -BeExactly '', ''
        Get-Content "$($survey.OutputPath)/index.html" -Raw | Should -Match 'On 1 of 1 line it is unknown'
    }
}
