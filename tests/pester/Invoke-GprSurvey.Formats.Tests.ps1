BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/SurveyTools.ps1

    function Copy-Field([string] $Path, [string] $Name = (Split-Path $Path -Leaf)) {
        [IO.File]::WriteAllBytes((Join-Path $site $Name), [IO.File]::ReadAllBytes((Get-TestData $Path)))
    }
}

Describe 'Invoke-GprSurvey on the files of other makers' {
    BeforeEach {
        $site = New-Folder
        $survey = @{ LiteralPath = $site; OutputPath = "$site-out"; SettleSeconds = 0; Recipe = { $input } }
        $survey.WarningAction = $survey.ErrorAction = 'SilentlyContinue'
    }

    It 'takes the files of US Radar as one line, and does it again when one of them changes' {
        'RAD', 'RA1', 'gps' | ForEach-Object { Copy-Field "field/usradar/Multi-01_LINE00A.$_" "U.$_" }
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'U Processed'
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'U Unchanged'
        Copy-Field field/usradar/Multi-01_LINE00A.RA2 U.RA2
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'U Processed'
        Add-Content "$site/U.gps" '00007,00230,40.361456,-74.288544,39.1,1.1,0,8'
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'U Processed'
        (Get-Summary $survey).Channels | Should -Be 3
        (Get-GprInfo $site | Import-GprProfile | Sort-Object Channel).SampleInterval | Should -Be 0.1, 0.2, 0.4
    }

    It 'keeps each processing step of Reflexw apart' {
        'R.DAT', 'R.01T' | ForEach-Object { Copy-Field field/reflexw/FILE____346.DAT $_ }
        'R.PAR', 'R.01R' | ForEach-Object { Copy-Field field/reflexw/FILE____346.PAR $_ }
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'R_01T Processed, R_DAT Processed'
        Set-Content "$site/R.01R" 'cut'
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'R_01T Failed, R_DAT Unchanged'
    }

    It 'reports an unknown file beside a header, and a header until its samples arrive' {
        'faults/old-mala.rd6', 'faults/old-mala.rad', 'field/mala/ten_col.rad' | ForEach-Object { Copy-Field $_ }
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'old-mala Failed, ten_col Failed'
        $rows = Get-Summary $survey
        $rows[0].Message | Should -BeLike 'old-mala.rd6: *old-mala.rad*SEG-Y*'
        $rows[1].Message | Should -BeLike 'ten_col.rad: *ten_col.rd3, is missing*'
        Copy-Field field/mala/ten_col.rd3
        $null = Invoke-GprSurvey @survey
        Get-Summary $survey | Format-Status | Should -Be 'old-mala Failed, ten_col Processed'
    }
}
