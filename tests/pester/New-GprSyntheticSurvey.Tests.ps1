BeforeAll {
    . $PSScriptRoot/Common.ps1

    function Get-SurveyHash([string] $Name, [int] $Seed) {
        (New-GprSyntheticSurvey (Join-Path $TestDrive $Name) -Kind Concrete -Seed $Seed | Get-FileHash).Hash
    }
}

Describe 'New-GprSyntheticSurvey' {
    It 'writes GSSI lines with GPS, and their answer, into a literal path' {
        $folder = Join-Path $TestDrive 'site [1].v2'
        $files = New-GprSyntheticSurvey $folder
        $files | Should -BeOfType IO.FileInfo
        $lines = $files | Where-Object Extension -eq '.DZT' | Import-GprDzt
        $truth = Get-Content -LiteralPath (Join-Path $folder 'truth.json') -Raw | ConvertFrom-Json
        $truth.version | Should -Be 1
        $lines.Name | Should -Be $truth.lines.name
        $lines.AntennaMHz | Should -Be 400, 400, 400, 400
        $lines[0].Traces[100].Latitude | Should -Not -BeNullOrEmpty
    }

    It 'gives the same files for the same seed in any culture, and others for another seed' {
        $first = Get-SurveyHash first -3
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'de-DE'
            Get-SurveyHash second -3 | Should -Be $first
        }
        finally { [cultureinfo]::CurrentCulture = $culture }
        Get-SurveyHash third 4 | Where-Object { $_ -in $first } | Should -BeNullOrEmpty
    }

    It 'writes nothing with -WhatIf' {
        New-GprSyntheticSurvey TestDrive:/whatif -WhatIf | Should -BeNullOrEmpty
        'TestDrive:/whatif' | Should -Not -Exist
    }

    It 'replaces its own files only with -Force' {
        $null = New-GprSyntheticSurvey TestDrive:/twice -Kind Concrete
        { New-GprSyntheticSurvey TestDrive:/twice -Kind Concrete -ErrorAction Stop } | Should -Throw '*-Force*'
        New-GprSyntheticSurvey TestDrive:/twice -Kind Concrete -Seed 2 -Force | Should -HaveCount 3
    }

    It 'leaves a field file of the same name alone, even with -Force' {
        $file = New-Item TestDrive:/field/LINE003.DZT -Value 'a recording' -Force
        { New-GprSyntheticSurvey TestDrive:/field -Force -ErrorAction Stop } | Should -Throw '*LINE003.DZT*another folder*'
        Get-Content $file | Should -Be 'a recording'
        Get-ChildItem TestDrive:/field | Should -HaveCount 1
    }

    It 'reports a path that is a file' {
        $file = New-Item TestDrive:/taken -Value 'text'
        { New-GprSyntheticSurvey $file.FullName -Kind Concrete -ErrorAction Stop } | Should -Throw -ErrorId 'WriteFailed*'
    }
}
