# Surveys as they come from the field: on cards that all get one path, with the system's folders on them.
BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/SurveyTools.ps1

    function Edit-File([string] $Path, [scriptblock] $Edit) {
        $bytes = [IO.File]::ReadAllBytes($Path)
        [IO.File]::WriteAllBytes($Path, (& $Edit))
    }
}

Describe 'A second card under the same path' {
    BeforeEach {
        $survey = New-Survey 2
        $site, $out = $survey.LiteralPath, $survey.OutputPath
        $survey.SettleSeconds = 0
        $null = Invoke-GprSurvey @survey
        $before = Get-Inventory $out
    }

    It 'is refused with <Name>' -ForEach @(
        @{ Name = 'the same file names'; Card = { 1, 2 | ForEach-Object { Copy-Line ($_ + 4) "$site/L$_" } } }
        @{ Name = 'the same logs'; Card = { 1, 2 | ForEach-Object { Copy-Line ($_ + 4) "$site/L$_" -Extension DZT } } }
        @{ Name = 'other file names'; Card = { Get-ChildItem $site | Remove-Item; Copy-Line 5 "$site/L3" } }
        @{ Name = 'a damaged line'; Card = { Copy-Line 5 "$site/L1"; Set-Content "$site/L2.DZT" 'damaged' } }
    ) {
        & $Card
        { Invoke-GprSurvey @survey } | Should -Throw -ErrorId 'OtherSurvey*'
        Get-Inventory $out | Should -Be $before
    }

    It 'takes the folder over by force, with a warning, and then the first card is the stranger' {
        Move-Item $site "$site-first"
        Copy-Line 5 "$site/L1"
        Invoke-GprSurvey @survey -Force -WarningVariable said | Format-Status | Should -Be 'L1 Processed'
        "$said" | Should -BeLike '*held the results of another survey*'
        { Invoke-GprSurvey "$site-first" $out } | Should -Throw -ErrorId 'OtherSurvey*'
    }

    It 'that shares a line is taken with a warning, and the results that it replaces are kept' {
        $earlier = (Get-FileHash "$out/L2.npz", "$out/L2.png").Hash
        Copy-Line 5 "$site/L2"
        Invoke-GprSurvey @survey -WarningVariable said | Format-Status | Should -Be 'L1 Unchanged, L2 Processed'
        "$said" -match 'L2: This is another recording.* kept in (\S+)\. ' | Should -BeTrue
        (Get-FileHash "$out/$($Matches[1])L2.npz", "$out/$($Matches[1])L2.png").Hash | Should -Be $earlier
    }
}

Describe 'A survey of one line' {
    BeforeEach {
        $survey = New-Survey 1
        $site, $survey.SettleSeconds = $survey.LiteralPath, 0
        $null = Invoke-GprSurvey @survey
    }

    It 'resumes in silence after <Name>' -ForEach @(
        # The permittivity stands at byte 54 of a DZT.
        @{ Name = 'its header was edited'; Edit = { [BitConverter]::GetBytes([float] 5).CopyTo($bytes, 54); , $bytes } }
        @{ Name = 'it was cut in half'; Edit = { [Array]::Resize([ref] $bytes, $bytes.Length / 2); , $bytes } }
        @{ Name = 'a sample was changed'; Edit = { $bytes[-9] = $bytes[-9] -bxor 1; , $bytes } }
    ) {
        Edit-File "$site/L1.DZT" $Edit
        Invoke-GprSurvey @survey -WarningVariable said | Format-Status | Should -Be 'L1 Processed'
        "$said" | Should -Not -BeLike '*another recording*'
    }

    It 'resumes after it was copied elsewhere, with new dates' {
        $survey.LiteralPath = New-Folder
        Copy-Item "$site/*" $survey.LiteralPath -PassThru | ForEach-Object { $_.LastWriteTime = '2021-01-01' }
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'L1 Unchanged'
    }

    It 'resumes after its line was renamed' {
        Rename-Item "$site/L1.DZT" 'North.DZT'
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'North Processed'
    }

    It 'is not taken for another while its file is locked' {
        Copy-Line 2 "$site/L2"
        $lock = [IO.File]::Open("$site/L1.DZT", 'Open', 'ReadWrite', 'None')
        try { Invoke-GprSurvey @survey | Format-Status | Should -Be 'L1 Deferred, L2 Processed' }
        finally { $lock.Dispose() }
    }
}

Describe 'On every system' {
    It '-Recurse leaves out <_>' -ForEach '$RECYCLE.BIN', '$Recycle.Bin', 'System Volume Information', '.Trashes' {
        $survey = New-Survey 1
        Copy-Line 2 (Join-Path $survey.LiteralPath "$_/S-1-5-21/deleted")
        Invoke-GprSurvey @survey -Recurse | Format-Status | Should -Be 'L1 Processed'
        (Get-GprInfo $survey.LiteralPath -Recurse).Name | Should -Be L1
    }

    It 'a field file is known under the name of a hard link' {
        $site, $other = (New-Survey 1).LiteralPath, (New-Folder)
        $null = New-Item -ItemType HardLink -Path "$other/L1.DZT" -Target (Convert-Path "$site/L1.DZT")
        { Import-GprDzt "$site/L1.DZT" | Export-GprProfile "$other/L1.DZT" -Force -ErrorAction Stop } |
            Should -Throw -ErrorId 'FieldFile*'
    }

    It 'an output folder above the survey is refused where results would land among field files' {
        $survey = New-Survey 1
        Copy-Line 2 "$($survey.LiteralPath)/site/L1"
        { Invoke-GprSurvey $survey.LiteralPath (Split-Path $survey.LiteralPath) -Recurse } |
            Should -Throw -ErrorId 'OutputIsInput*'
    }

    It 'field files in the output folder are not left out in silence' {
        $site = (New-Survey 1).LiteralPath
        Copy-Line 2 "$site/day2/L2"
        $null = Invoke-GprSurvey $site "$site/day2" -Recurse -WarningVariable said 3> $null
        "$said" | Should -BeLike '*day2: This folder holds radar files*'
    }

    It 'a file of the user''s is kept if it has the name of the result <Stem>.<Type>' -ForEach @(
        @{ Stem = 'L1'; Type = 'png' }, @{ Stem = 'index'; Type = 'html' }
    ) {
        $survey = New-Survey 1
        $null = New-Item "$($survey.OutputPath)/$Stem.$Type" -Value 'my own' -Force
        Invoke-GprSurvey @survey -WarningVariable said | Format-Status | Should -Be 'L1 Processed'
        "$said" | Should -BeLike "*$Stem.$Type was there before*$Stem.earlier.$Type*"
        Get-Content "$($survey.OutputPath)/$Stem.earlier.$Type" | Should -Be 'my own'
    }

    It 'a table that is given to the survey is never replaced by it' {
        $survey = New-Survey 2
        $table = New-Item "$($survey.OutputPath)/summary.csv" -Value "Line,Skip`nL2,yes" -Force
        Invoke-GprSurvey @survey -LineTable $table -ErrorVariable problems -ErrorAction SilentlyContinue |
            Format-Status | Should -Be 'L1 Processed, L2 Skipped'
        "$problems" | Should -BeLike '*summary.csv: You gave this file to the survey*'
        Get-Content $table | Should -Be 'Line,Skip', 'L2,yes'
    }
}
