BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/SurveyTools.ps1

    function New-Link([string] $Target) {
        $link = Join-Path (New-Folder) 'link'
        $null = New-Item -ItemType $(if ($IsWindows) { 'Junction' } else { 'SymbolicLink' }) -Path $link -Target $Target
        if ($IsWindows -and -not (Test-Path "$link/*")) { Set-ItResult -Skipped -Because 'Wine has no junctions' }
        $link
    }
}

Describe 'Earlier results' {
    It 'stay when a recipe exits with an error code' {
        $survey = New-Survey 1
        $saved = (Invoke-GprSurvey @survey).Outputs
        Set-Content -LiteralPath "$TestDrive/exit.ps1" 'param([int] $Code) $input; exit $Code'
        $result = Invoke-GprSurvey @survey -Recipe "$TestDrive/exit.ps1" -RecipeParameter @{ Code = 3 } -ErrorAction SilentlyContinue
        $result.Status | Should -Be 'Failed'
        $result.Message | Should -BeLike '*exit code 3*'
        { Invoke-GprSurvey @survey -Recipe { exit 3 } } | Should -Throw -ErrorId 'InvalidRecipe*'
        $saved | Should -Exist
        (Invoke-GprSurvey @survey -Recipe "$TestDrive/exit.ps1" -RecipeParameter @{ Code = 0 }).Status | Should -Be 'Processed'
    }

    It 'are not replaced by another survey with the same file names, unless forced' {
        $survey = New-Survey 1
        $null = Invoke-GprSurvey @survey
        $before = Get-Inventory $survey.OutputPath
        $survey.LiteralPath = Join-Path (New-Folder) 'day2'
        Copy-Line 5 "$($survey.LiteralPath)/L1"
        { Invoke-GprSurvey @survey } | Should -Throw -ErrorId 'OtherSurvey*'
        Get-Inventory $survey.OutputPath | Should -Be $before
        Invoke-GprSurvey @survey -Force | Format-Status | Should -Be 'L1 Processed'
    }

    It 'serve a survey folder that was renamed' {
        $survey = New-Survey 1
        $null = Invoke-GprSurvey @survey
        $survey.LiteralPath = (Rename-Item -LiteralPath $survey.LiteralPath 'renamed' -PassThru).FullName
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'L1 Unchanged'
    }

    It 'keep a line in the report while its <_> is locked or damaged' -ForEach 'npz', 'csv' {
        $survey = New-Survey 1
        $file = Import-GprDzt "$GridFolder/LINE002.DZT" | Export-GprProfile "$($survey.LiteralPath)/L2.$_" -WarningAction SilentlyContinue
        Invoke-GprSurvey @survey -SettleSeconds 0 | Sort-Object Name | Format-Status | Should -Be 'L1 Processed, L2 Processed'
        $lock = [IO.File]::Open($file.FullName, 'Open', 'ReadWrite', 'None')
        try { Invoke-GprSurvey @survey -SettleSeconds 0 | Sort-Object Name | Format-Status | Should -Be 'L1 Unchanged, L2 Deferred' } finally { $lock.Dispose() }
        Set-Content -LiteralPath $file.FullName 'PK'
        Invoke-GprSurvey @survey -SettleSeconds 0 -ErrorAction SilentlyContinue | Sort-Object Name | Format-Status | Should -Be 'L1 Unchanged, L2 Failed'
    }
}

Describe 'Field files' {
    It 'are safe from a survey that reaches them through a link' {
        $site = (New-Survey 1).LiteralPath
        $link = New-Link $site
        { Invoke-GprSurvey $link -OutputPath $site } | Should -Throw -ErrorId 'OutputIsInput*'
    }

    It 'are safe from an export that reaches them through a link' {
        $site = (New-Survey 1).LiteralPath
        $link = New-Link $site
        { Import-GprDzt "$link/L1.DZT" | Export-GprProfile $site -Format Dzt -Force -ErrorAction Stop } | Should -Throw -ErrorId 'FieldFile*'
    }

    It 'are one survey by two ways to their folder' {
        $survey = New-Survey 2
        $survey.LiteralPath = "$($survey.LiteralPath)/L1.DZT", "$(New-Link $survey.LiteralPath)/L2.DZT"
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'L1 Processed, L2 Processed'
    }

    It 'are safe from a survey whose result would take the place of a linked one' {
        $survey = New-Survey 1
        $file = Import-GprDzt "$GridFolder/LINE002.DZT" | Export-GprProfile "$($survey.OutputPath)/L2.npz"
        $null = New-Item -ItemType HardLink -Path "$($survey.LiteralPath)/L2.npz" -Target $file.FullName
        $results = Invoke-GprSurvey @survey -SettleSeconds 0 -ErrorVariable problems -ErrorAction SilentlyContinue
        $results | Format-Status | Should -Be 'L1 Processed, L2 Failed'
        $problems.FullyQualifiedErrorId | Should -BeLike 'FieldFile*'
    }

    It 'include every part of a joined line' {
        $site = (New-Survey 2).LiteralPath
        $joined = Import-GprDzt "$site/L1.DZT", "$site/L2.DZT" | Join-GprProfile -WarningAction SilentlyContinue
        { $joined | Export-GprProfile "$site/L2.DZT" -Force -ErrorAction Stop } | Should -Throw -ErrorId 'FieldFile*'
    }

    It 'include a log that the channels share' {
        $folder = New-Folder
        $null = Import-GprDzt "$GridFolder/LINE001.DZT" | Export-GprProfile "$folder/Y-CH1.DT1" -WarningAction SilentlyContinue
        Rename-Item "$folder/Y-CH1.GPS" 'Y.GPS'
        { Import-GprProfile "$folder/Y-CH1.DT1" | Export-GprProfile "$folder/Y.DT1" -Force -ErrorAction Stop } | Should -Throw -ErrorId 'FieldFile*'
    }
}

Describe 'An export' {
    It 'to DZT keeps heights that bend between GPS fixes' {
        $folder = New-Folder
        Set-Content "$folder/heights.csv" 'Distance,Height', '0,100', '0.13,100.8', '0.29,100.1', '50,100'
        $line = Import-GprDzt "$GridFolder/LINE001.DZT" | Set-GprGeometry -Topography "$folder/heights.csv"
        $back = $line | Export-GprProfile "$folder/hilly.DZT" -WarningAction SilentlyContinue | Import-GprDzt
        ($line.Traces | ForEach-Object { [Math]::Abs($_.Elevation - $back.Traces[$_.Index].Elevation) } | Measure-Object -Maximum).Maximum | Should -BeLessThan 0.01
    }

    It 'to SEG-Y warns of traces without coordinates' {
        $folder = New-Folder
        Copy-Line 1 "$folder/L1"
        $log = Get-Content "$folder/L1.DZG"
        Set-Content "$folder/L1.DZG" $log[0..($log.Count / 2)]
        Import-GprDzt "$folder/L1.DZT" -WarningAction SilentlyContinue | Export-GprProfile "$folder/L1.sgy" 3>&1 | Out-String -Width 999 | Should -BeLike '*unknown coordinates*'
    }
}
