# What only Windows can show. Pester.ps1 adds this folder there, and under Wine.
BeforeAll {
    . $PSScriptRoot/../pester/Common.ps1
    . $PSScriptRoot/../pester/SurveyTools.ps1

    # Wine's prefix has drive C: as Y: already.
    $drive = $TestDrive.Substring(0, 1)
    $isSubstituted = -not (Test-Path 'Y:\')
    if ($isSubstituted) { subst Y: "${drive}:\" }

    function Get-Spelling([string] $Path, [string] $Way) {
        switch ($Way) {
            'a share' { "\\localhost\$drive$" + $Path.Substring(2) }
            'a second drive letter' { 'Y:' + $Path.Substring(2) }
            'the long-path prefix' { "\\?\$Path" }
            'capitals' { $Path.ToUpperInvariant() }
        }
    }

    # Does something while a file is open, as in a viewer unless another share is given.
    function Use-File([string] $Path, [scriptblock] $Work, [string] $Share = 'Read', [string] $Access = 'Read') {
        $held = [IO.File]::Open($Path, 'Open', $Access, $Share)
        try { & $Work } finally { $held.Dispose() }
    }

    $Shorter = { $input | Select-GprWindow -Time 0, 10 }
}

AfterAll { if ($isSubstituted) { subst Y: /D } }

Describe 'A path with <_>' -ForEach 'a share', 'a second drive letter', 'the long-path prefix', 'capitals' {
    BeforeAll {
        $survey = New-Survey 2
        $site, $other = $survey.LiteralPath, (Get-Spelling $survey.LiteralPath $_)
        $way, $before = $_, (Get-Inventory $site)
    }

    It 'does not let an export replace the field file' {
        { Import-GprDzt "$site\L1.DZT" | Export-GprProfile "$other\L1.DZT" -Force -ErrorAction Stop } |
            Should -Throw -ErrorId 'FieldFile*'
        { Import-GprDzt -LiteralPath "$other\L1.DZT" | Export-GprProfile $site -Format Dzt -Force -ErrorAction Stop } |
            Should -Throw -ErrorId 'FieldFile*'
        Get-Inventory $site | Should -Be $before
    }

    It 'does not let a survey write among the field files' {
        { Invoke-GprSurvey $site -OutputPath $other } | Should -Throw -ErrorId 'OutputIsInput*'
        Get-Inventory $site | Should -Be $before
    }

    It 'is the same survey, with the same results' {
        Invoke-GprSurvey -LiteralPath "$site\L1.DZT", "$other\l2.dzt" -OutputPath $survey.OutputPath |
            Format-Status | Should -Be 'L1 Processed, L2 Processed'
        Invoke-GprSurvey -LiteralPath $other, $site -OutputPath (Get-Spelling $survey.OutputPath $way) |
            Format-Status | Should -Be 'L1 Unchanged, L2 Unchanged'
    }
}

Describe 'An open file' {
    BeforeEach {
        $survey = New-Survey 1
        $out = $survey.OutputPath
        $null = Invoke-GprSurvey @survey
        $before = Get-Inventory $out
    }

    It 'in a viewer keeps all of its line as it was, and the error says so' {
        $result = Use-File "$out\L1.png" { Invoke-GprSurvey @survey -Recipe $Shorter -ErrorAction SilentlyContinue }
        $result.Status | Should -Be Failed
        $result.Message | Should -BeLike '*L1.png*Another program has it open*Earlier results are kept*'
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'L1 Unchanged'
        Get-Inventory $out | Should -Be $before
    }

    It 'is replaced where its reader allows that, as shards do for their records' {
        $record = (Get-ChildItem "$out\.gprps\lines").FullName
        Use-File $record -Share 'ReadWrite, Delete' {
            Use-File "$out\L1.npz" -Share 'ReadWrite, Delete' { Invoke-GprSurvey @survey -Recipe $Shorter }
        } | Format-Status | Should -Be 'L1 Processed'
        Invoke-GprSurvey @survey -Recipe $Shorter | Format-Status | Should -Be 'L1 Unchanged'
    }

    It 'is waited for while a virus scanner holds it' {
        # The recipe takes the file just before its line is saved, and a timer lets go of it.
        $recipe = {
            param($Held, $Timer)
            $input
            $file = [IO.File]::Open("$Held\L1.png", 'Open', 'Read', 'Read')
            $null = $Timer.Value.Token.Register([Delegate]::CreateDelegate([Action], $file, 'Dispose'))
            $Timer.Value.CancelAfter(1000)
        }
        $timer = [ref] [Threading.CancellationTokenSource]::new()
        Invoke-GprSurvey @survey -Recipe $recipe -RecipeParameter @{ Held = $out; Timer = $timer } |
            Format-Status | Should -Be 'L1 Processed'
        $timer.Value.IsCancellationRequested | Should -BeTrue
    }

    It 'in a spreadsheet holds back only the summary, with the advice to close it' {
        Use-File "$out\summary.csv" -Access ReadWrite {
            Invoke-GprSurvey @survey -Recipe $Shorter -ErrorVariable problems -ErrorAction SilentlyContinue |
                Format-Status | Should -Be 'L1 Processed'
            "$problems" | Should -BeLike '*summary.csv*Another program has it open. Close it*out of date*'
        }
        Invoke-GprSurvey @survey -Recipe $Shorter -ErrorAction Stop | Format-Status | Should -Be 'L1 Unchanged'
        (Get-Summary $survey).Recipe | Should -Not -Be Standard
        "$out\summary.edited.csv" | Should -Not -Exist
    }

    It 'keeps the header of an export with its samples' {
        $line, $folder = (Import-GprProfile "$out\L1.npz"), (New-Folder)
        $null = $line | Export-GprProfile "$folder\A.DT1" 3> $null
        $exported = Get-Inventory $folder
        Use-File "$folder\A.DT1" {
            { $line | Select-GprWindow -Time 0, 10 | Export-GprProfile "$folder\A.DT1" -Force -ErrorAction Stop } |
                Should -Throw '*Another program has it open*No file was changed*'
        }
        Get-Inventory $folder | Should -Be $exported
    }
}

Describe 'Three shards at once' {
    It 'lose no line on the records that the others are reading' {
        $survey = New-Survey 12
        $site, $out = $survey.LiteralPath, $survey.OutputPath
        $shards = 1..3 | ForEach-Object {
            $run = "Invoke-GprSurvey '$site' '$out' -Shard $_ -ShardCount 3 -Force -ErrorAction Stop"
            Start-Pwsh '-Command', "(1..2 | ForEach-Object { $run }).Status"
        }
        $runs = $shards | Wait-Program
        $runs.Errors -match 'GprSurvey' | Should -BeNullOrEmpty
        -split $runs.Output | Should -Be (@('Processed') * 24)
        (Get-Summary $survey).Status | Should -Be (@('Processed') * 12)
    }
}

Describe 'A folder that is <_>' -ForEach 'Hidden', 'System' {
    It 'is left out by -Recurse' {
        $survey = New-Survey 1
        Copy-Line 2 "$($survey.LiteralPath)\old\L2"
        (Get-Item "$($survey.LiteralPath)\old").Attributes += $_
        (Get-Item "$($survey.LiteralPath)\old" -Force).Attributes.HasFlag([IO.FileAttributes] $_) | Should -BeTrue
        Invoke-GprSurvey @survey -Recurse | Format-Status | Should -Be 'L1 Processed'
        (Get-GprInfo $survey.LiteralPath -Recurse).Name | Should -Be L1
    }
}

Describe 'A line with the name of a device' {
    BeforeAll {
        $survey = New-Survey 1
        $site = $survey.LiteralPath
        'DZT', 'DZG' | ForEach-Object { [IO.File]::Copy("$GridFolder\LINE002.$_", "\\?\$site\AUX.$_") }
    }

    AfterAll { 'DZT', 'DZG' | ForEach-Object { [IO.File]::Delete("\\?\$site\AUX.$_") } }

    It 'is processed with its GPS log, under a name that Windows can open' {
        Invoke-GprSurvey @survey -SettleSeconds 0 | Format-Status | Should -Be 'AUX_ Processed, L1 Processed'
        (Import-GprProfile "$($survey.OutputPath)\AUX_.npz").Traces[0].Latitude | Should -BeGreaterThan 50
        Invoke-GprSurvey "$site\AUX.DZT" $survey.OutputPath | Format-Status | Should -Be 'AUX_ Unchanged'
    }

    It 'is listed, read and exported' {
        (Get-GprInfo $site -ErrorAction Stop).Name | Should -Be AUX, L1
        $line = Import-GprDzt "$site\AUX.DZT" -ErrorAction Stop
        ($line | Export-GprProfile (New-Folder)).Name | Should -Be 'AUX_.npz'
        { $line | Export-GprImage "$TestDrive\AUX.png" } | Should -Throw -ErrorId 'ReservedName*'
    }
}

Describe 'The build for Windows PowerShell 5.1' {
    It 'draws from a folder that the ANSI code page cannot spell, replaces its results and spares field files' {
        $build = Join-Path (Split-Path $Manifest) 'net472'
        if (-not (Test-Path -LiteralPath $build)) { Set-ItResult -Skipped -Because 'a quick build leaves it out' }
        $module = Join-Path (New-Folder) "$([char] 0x141)ukasz $([char] 0x5C71)"
        $null = New-Item -ItemType Directory $module
        Copy-Item -LiteralPath $build, (Join-Path (Split-Path $Manifest) 'Recipes') $module -Recurse
        $survey = New-Survey 1
        $site, $out = $survey.LiteralPath, $survey.OutputPath
        Set-Content "$site\libSkiaSharp.dll" 'Not ours, and never to be loaded from the current folder.'
        $run = Start-Pwsh '-Command', @"
            [Environment]::CurrentDirectory = '$site'
            & '$PSScriptRoot\Import-FrameworkBuild.ps1' '$module\net472'
            (Get-Command Invoke-GprSurvey).DLL -like '*net472*'
            1..2 | ForEach-Object { Invoke-GprSurvey '$site' '$out' -Force 3> `$null } | ForEach-Object Status
            try { Import-GprDzt '$site\L1.DZT' | Export-GprProfile '\\?\$site\L1.DZT' -Force -ErrorAction Stop }
            catch { `$_.Exception.Id }
"@ | Wait-Program
        -split $run.Output | Should -Be 'True', 'Processed', 'Processed', 'FieldFile' -Because $run.Errors
        (Get-Item "$out\L1.png").Length | Should -BeGreaterThan 10kb
    }
}
