BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/SurveyTools.ps1
}

Describe 'Invoke-GprSurvey, run again' {
    BeforeEach {
        $survey = New-Survey 2
        $site, $out = $survey.LiteralPath, $survey.OutputPath
        $survey.SettleSeconds = 0
        $first = Invoke-GprSurvey @survey
        $inventory = Get-Inventory $out
    }

    It 'leaves everything as it is when nothing changed, and still lists the outputs' {
        $written = (Get-ChildItem $out -File).LastWriteTimeUtc
        $results = Invoke-GprSurvey @survey
        $results | Format-Status | Should -Be 'L1 Unchanged, L2 Unchanged'
        $results.Outputs | Should -Be $first.Outputs
        (Get-ChildItem $out -File).LastWriteTimeUtc | Should -Be $written
    }

    It 'gives <Expected> for a line when <Name>' -ForEach @(
        @{ Name = 'its file is replaced'; Expected = 'Processed'; Change = { Copy-Line 7 "$site/L2" -Extension DZT } }
        @{ Name = 'its companion changes'; Expected = 'Processed'; Change = { Copy-Line 7 "$site/L2" -Extension DZG } }
        @{ Name = 'its companion goes'; Expected = 'Processed'; Change = { Remove-Item "$site/L2.DZG" } }
        @{ Name = 'an output is deleted'; Expected = 'Processed'; Change = { Remove-Item "$out/L2.png" } }
        @{ Name = 'an output is cut short'; Expected = 'Processed'; Change = { Set-Content "$out/L2.npz" 'PK' } }
        @{ Name = 'only its date changes'; Expected = 'Unchanged'; Change = { (Get-Item "$site/L2.DZT").LastWriteTime = '2021-01-01' } }
        @{ Name = 'the report is deleted'; Expected = 'Unchanged'; Change = { Remove-Item "$out/index.html" } }
    ) {
        & $Change
        Invoke-GprSurvey @survey | Format-Status | Should -Be "L1 Unchanged, L2 $Expected"
        $null = Invoke-GprSurvey $site -SettleSeconds 0
        Get-Inventory $out | Should -Be (Get-Inventory "$site-results")
    }

    It 'processes everything again when <Name>' -ForEach @(
        @{ Name = 'forced'; Change = { $survey.Force = $true } }
        @{ Name = 'the recipe changes'; Change = { $survey.Recipe = { $input } } }
        @{ Name = 'the records are damaged'; Change = { Get-ChildItem "$out/.gprps/lines" | ForEach-Object { Set-Content $_.FullName '{"formatVersion":1' } } }
    ) {
        & $Change
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'L1 Processed, L2 Processed'
    }

    It 'notices a change to a parameter that is <Name>' -ForEach @(
        @{ Name = 'a number'; Value = { param($n) 0.1 * $n } }
        @{ Name = 'nested'; Value = { param($n) [pscustomobject]@{ Picks = 1, @{ Time = $n } } } }
        @{ Name = 'a velocity model'; Value = { param($n) New-GprVelocity -Velocity (0.1 * $n) } }
        @{ Name = 'the path of a file'; Value = { param($n) Set-Content "$out/v.txt" $n; "$out/v.txt" } }
    ) {
        $statuses = foreach ($n in 1, 1, 2) { (Invoke-GprSurvey @survey -Recipe { param($P) $input } -RecipeParameter @{ P = & $Value $n })[0].Status }
        $statuses | Should -Be 'Processed', 'Unchanged', 'Processed'
    }

    It 'processes everything again under another module version' {
        $copy = Join-Path (New-Folder) 'GprPS'
        Copy-Item (Split-Path $Manifest) $copy -Recurse
        (Get-Content "$copy/GprPS.psd1") -replace "(ModuleVersion\s*= )'.*'", "`$1'99.0.0'" | Set-Content "$copy/GprPS.psd1"
        $run = Start-Pwsh '-Command', "Import-Module '$copy/GprPS.psd1'; (Invoke-GprSurvey '$site' '$out').Status -join ' '" | Wait-Program
        $run.Output.Trim() | Should -Be 'Processed Processed'
        (Get-Summary $survey).ModuleVersion | Should -Be '99.0.0', '99.0.0'
    }

    It 'removes the outputs that a new recipe no longer makes' {
        $null = Invoke-GprSurvey @survey -Recipe { @{ raw = $_ } }
        "$out/L1.raw.npz" | Should -Exist
        $null = Invoke-GprSurvey @survey
        Get-Inventory $out | Should -Be $inventory
    }

    It 'adds a new line to the report, and drops a removed one without deleting its results' {
        Copy-Line 3 "$site/L3"
        Remove-Item "$site/L1.DZT", "$site/L1.DZG"
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'L2 Unchanged, L3 Processed'
        Get-Summary $survey | Format-Status | Should -Be 'L2 Processed, L3 Processed'
        "$out/L1.npz" | Should -Exist
    }

    It 'keeps the earlier outputs of a line that now fails' {
        Set-Content "$site/L2.DZT" 'overwritten'
        Invoke-GprSurvey @survey -ErrorAction SilentlyContinue | Format-Status | Should -Be 'L1 Unchanged, L2 Failed'
        (Get-Inventory $out) -like 'L2.*' | Should -Be ($inventory -like 'L2.*')
    }

    It 'defers a line whose <_> is locked, without an error, and takes it up next time' -ForEach 'DZT', 'DZG' {
        Copy-Line 3 "$site/L3"
        $lock = [IO.File]::Open("$site/L3.$_", 'Open', 'ReadWrite', 'None')
        try { $results = Invoke-GprSurvey @survey -ErrorAction Stop } finally { $lock.Dispose() }
        $results | Format-Status | Should -Be 'L1 Unchanged, L2 Unchanged, L3 Deferred'
        (Get-Summary $survey)[2].Message | Should -BeLike '*locked*'
        Invoke-GprSurvey @survey | Format-Status | Should -Be 'L1 Unchanged, L2 Unchanged, L3 Processed'
    }

    It 'defers a file that is still being copied, with <_> bytes there so far' -ForEach 100, 50000 {
        $bytes = [IO.File]::ReadAllBytes("$site/L1.DZT")
        [IO.File]::WriteAllBytes("$site/L3.DZT", $bytes[0..($_ - 1)])
        $survey.SettleSeconds = 2

        # The copy goes on as the first result arrives, which is after the folder was listed.
        $results = Invoke-GprSurvey @survey -ErrorAction Stop | ForEach-Object {
            # Windows refuses the writer for the moment in which the survey reads the file.
            foreach ($attempt in @(if ($_.Name -eq 'L1') { 1..100 })) {
                try { Add-Content "$site/L3.DZT" 'more' -ErrorAction Stop; break } catch { Start-Sleep -Milliseconds 10 }
            }
            $_
        }
        $results | Format-Status | Should -Be 'L1 Unchanged, L2 Unchanged, L3 Deferred'
        "$out/L3.npz" | Should -Not -Exist
    }
}

Describe 'Invoke-GprSurvey on a disk that is <Name>' -ForEach @(
    @{ Name = 'full'; Says = '*disk is full*'; Break = 'cat /dev/zero > "$1/filler"' }
    @{ Name = 'read-only'; Says = '*read-only*'; Break = 'mount -o remount,ro "$1"' }
) {
    It 'fails clearly, and keeps the earlier results' {
        # A small disk in a private namespace needs no privileges, and goes away with its process.
        if (-not (Get-Command unshare -ErrorAction Ignore) -or (Start-Program 'unshare', '-rm', 'true' | Wait-Program).ExitCode) {
            Set-ItResult -Skipped -Because 'this system cannot make a private mount with unshare'
        }
        $survey = New-Survey 2
        $null = Invoke-GprSurvey @survey
        $disk, $after = (New-Folder), (New-Folder)
        $command = "Invoke-GprSurvey '$($survey.LiteralPath)' '$disk/out' -Recipe { `$input } -ErrorVariable e 2> `$null | Out-Null; trap { `"`$_`"; exit 1 }; `$e -join ' '; exit 1"
        $steps = "mount -t tmpfs -o size=8m none `"`$1`" && cp -a `"`$2`" `"`$1/out`" && { $Break; disk=`$1 after=`$3; shift 3; `"`$@`"; cp -a `"`$disk/out/.`" `"`$after`"; }"
        $run = Start-Program (@('unshare', '-rm', 'sh', '-c', $steps, 'sh', $disk, $survey.OutputPath, $after) + (Get-PwshCommand) + '-NoProfile', '-Command', $command) | Wait-Program

        $run.Output | Should -BeLike "$Says*Earlier results are kept*"
        Get-Inventory $after | Should -Be (Get-Inventory $survey.OutputPath)
        Invoke-GprSurvey $survey.LiteralPath $after | Format-Status | Should -Be 'L1 Unchanged, L2 Unchanged'
    }
}
