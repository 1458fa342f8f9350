BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/SurveyTools.ps1
    $nightly = Join-Path $Root 'examples/nightly'
}

Describe 'The nightly job' {
    It 'logs what it did, and tells success, a failed line and a missing share apart by its exit code' {
        $survey = New-Survey 1
        $job = '-File', "$nightly/Invoke-NightlySurvey.ps1", '-OutputPath', $survey.OutputPath, '-SettleSeconds', '0', '-Path'
        (Start-Pwsh ($job + $survey.LiteralPath) | Wait-Program).ExitCode | Should -Be 0
        Set-Content "$($survey.LiteralPath)/bad.DZT" 'damaged'
        (Start-Pwsh ($job + $survey.LiteralPath) | Wait-Program).ExitCode | Should -Be 1
        (Start-Pwsh ($job + "$TestDrive/unmounted") | Wait-Program).ExitCode | Should -Be 2
        (Import-Csv "$($survey.OutputPath)/nightly-log.csv").Status | Should -Be 'Processed', 'Failed'
        Get-Content "$($survey.OutputPath)/nightly-errors.txt" -Raw | Should -BeLike '*bad.DZT*unmounted*'
    }

    It 'logs that its PowerShell does not see the module, even when the share is gone too' {
        $temporary, $blocked = (New-Folder), (New-Item "$(New-Folder)/file").FullName
        $job = "`$env:PSModulePath = Join-Path `$PSHOME Modules; `$env:TMPDIR = `$env:TMP = '$temporary'; " +
        "& '$nightly/Invoke-NightlySurvey.ps1' '$TestDrive' '$blocked/out'; exit `$LASTEXITCODE"
        (Start-Pwsh '-Command', $job | Wait-Program).ExitCode | Should -Be 2
        Get-Content "$temporary/GprPS/nightly-errors.txt" -Raw | Should -BeLike "*PowerShell 7*module 'GprPS'*"
    }

    It 'starts in PowerShell 7 from Task Scheduler, and on battery too' {
        $task = ([xml](Get-Content "$nightly/GprPS-Nightly.xml" -Raw)).Task
        $task.Actions.Exec.Command | Should -BeLike '*\pwsh.exe'
        $task.Settings.DisallowStartIfOnBatteries, $task.Settings.StopIfGoingOnBatteries | Should -Be 'false', 'false'
    }

    It 'is called by <Name> with parameters that it has' -ForEach @(
        @{ Name = 'Task Scheduler'; Line = { ([xml](Get-Content "$nightly/GprPS-Nightly.xml" -Raw)).Task.Actions.Exec.Arguments } }
        @{ Name = 'systemd'; Line = { @(Get-Content "$nightly/gprps-nightly.service") -like 'ExecStart=*' } }
    ) {
        $script, $arguments = (@(& $Line)[0] -split '-File ')[1] -split ' '
        $command = Get-Command (Join-Path $nightly ($script -split '[\\/]')[-1])
        $given = $arguments -like '-*' -replace '^-'
        $given | Where-Object { -not $command.Parameters.ContainsKey($_) } | Should -BeNullOrEmpty
        $command.Parameters.Values | Where-Object { $_.Attributes.Mandatory } | ForEach-Object { $given | Should -Contain $_.Name }
    }
}

Describe 'The custom recipe' {
    It 'saves the top of the line, its envelope and its marks' {
        $folder = New-Folder
        $null = New-GprSyntheticSurvey "$folder/Site12"
        $result = Invoke-GprSurvey "$folder/Site12/LINE001.DZT" -Recipe "$Root/examples/recipe/Shallow.ps1" -RecipeParameter @{ EndTime = 25 } -SettleSeconds 0
        $result.Outputs | Split-Path -Leaf | Should -Be 'LINE001.npz', 'LINE001.png', 'LINE001.envelope.npz', 'LINE001.envelope.png', 'LINE001.marks.csv'
        $line = Import-GprProfile $result.Outputs[0]
        [Math]::Round($line.SampleStart + $line.SampleInterval * $line.SampleCount) | Should -Be 25
        (Import-Csv $result.Outputs[-1]).Count | Should -BeIn 9, 10, 11
    }
}
