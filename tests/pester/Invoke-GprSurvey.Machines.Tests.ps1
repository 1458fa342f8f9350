BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/SurveyTools.ps1

    $survey = New-Survey 24
    $site = $survey.LiteralPath
    $null = Invoke-GprSurvey @survey
    $clean = Get-Inventory $survey.OutputPath
}

Describe 'Invoke-GprSurvey, killed' {
    It 'leaves only whole outputs after each of 20 kills, and then finishes as one clean run does' {
        $out = New-Folder
        $random = [Random]::new(7)
        foreach ($kill in 1..20) {
            # Some runs resume and some overwrite. Each goes round until it is killed, so that no kill comes too late.
            $command = "Invoke-GprSurvey '$site' '$out' -Force:`$$($kill % 3 -eq 0) | ForEach-Object Name; while (`$true) { Invoke-GprSurvey '$site' '$out' -Force | ForEach-Object Name }"
            $process = Start-Pwsh '-Command', $command
            try {
                1..$random.Next(1, [Math]::Min(2 * $kill + 1, 26)) | ForEach-Object { $process.StandardOutput.ReadLine() | Should -BeLike 'L*' }
                Start-Sleep -Milliseconds $random.Next(40)
            }
            finally { $process.Kill() }
            $process.WaitForExit()
            Get-Inventory $out | Where-Object { $_ -notin $clean } | Should -BeNullOrEmpty
        }

        $null = Invoke-GprSurvey $site $out -ErrorAction Stop
        Get-Inventory $out | Should -Be $clean
        Get-ChildItem "$out/.gprps/work" -Force | Should -BeNullOrEmpty
    }
}

Describe 'Invoke-GprSurvey -Shard' {
    It 'gives each line to one shard, and after each shard a report of all so far' {
        $out = New-Folder
        $names = @()
        foreach ($shard in 2, 3, 1) {
            $results = Invoke-GprSurvey $site $out -Shard $shard -ShardCount 3
            $results.Count | Should -BeIn (6..10)
            $names += $results.Name
            (Import-Csv "$out/summary.csv").Name | Sort-Object | Should -Be ($names | Sort-Object)
        }
        Get-Inventory $out | Should -Be $clean
    }

    It 'keeps a line in its shard when other lines arrive, and on another path' {
        $part = New-Survey 5
        $few = (Invoke-GprSurvey @part -Shard 2 -ShardCount 3).Name
        $few | Should -Be ((Invoke-GprSurvey @survey -Shard 2 -ShardCount 3).Name -match '^L[1-5]$')
    }

    It 'gives the outputs of one clean run from three tasks of the Slurm example at once' {
        if (-not (Get-Command sh -ErrorAction Ignore)) { Set-ItResult -Skipped -Because 'there is no sh' }
        $out, $bin = (New-Folder), (New-Folder)
        Set-Content "$bin/pwsh" "#!/bin/sh`nexec '$((Get-PwshCommand) -join "' '")' `"`$@`""
        chmod +x "$bin/pwsh"
        $tasks = 1..3 | ForEach-Object {
            Start-Program 'sh', "$Root/examples/slurm/survey.sbatch", $site, $out @{
                PATH = "${bin}:$env:PATH"; SLURM_ARRAY_TASK_ID = $_; SLURM_ARRAY_TASK_MIN = 1; SLURM_ARRAY_TASK_MAX = 3; SLURM_CPUS_PER_TASK = 1
            }
        }
        ($tasks | Wait-Program).ExitCode | Should -Be 0, 0, 0
        Get-Inventory $out | Should -Be $clean
    }
}

Describe 'Invoke-GprSurvey -Session' {
    BeforeAll {
        $sshd = (Get-Command sshd, /usr/sbin/sshd -ErrorAction Ignore | Select-Object -First 1).Source
        if ($sshd -and -not $IsWindows) {
            $keys = New-Folder
            'host', 'user' | ForEach-Object { $null = Start-Program 'ssh-keygen', '-q', '-t', 'ed25519', '-N', '', '-f', "$keys/$_" | Wait-Program }
            $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
            $listener.Start()
            $port = $listener.LocalEndpoint.Port
            $listener.Stop()
            Set-Content "$keys/known" "[127.0.0.1]:$port $(Get-Content "$keys/host.pub")"
            Set-Content "$keys/pwsh" "#!/bin/sh`nexport DOTNET_ROOT='$env:DOTNET_ROOT'`nexec '$((Get-PwshCommand) -join "' '")' -sshs -NoLogo -NoProfile"
            chmod +x "$keys/pwsh"
            Set-Content "$keys/config" "ListenAddress 127.0.0.1:$port", "HostKey $keys/host", "AuthorizedKeysFile $keys/user.pub", 'PidFile none',
            'StrictModes no', 'PasswordAuthentication no', 'KbdInteractiveAuthentication no', "Subsystem powershell $keys/pwsh"

            # As root, sshd insists on the folder that its service would have made.
            if ((id -u) -eq '0' -and $IsLinux) { $null = New-Item -ItemType Directory /run/sshd -Force }
            $server = Start-Program $sshd, '-D', '-e', '-f', "$keys/config"
            $server.StandardError.ReadLine() | Should -BeLike '*listening*'
            $connection = @{ HostName = '127.0.0.1', '127.0.0.1'; Port = $port; KeyFilePath = "$keys/user"; Options = @{ UserKnownHostsFile = "$keys/known"; BatchMode = 'yes' } }
        }

        # The ssh clients that this process has started for this server. One that is dying has no command line.
        function Get-Client {
            Get-Process ssh -ErrorAction Ignore | Where-Object { $_.Parent.Id -eq $PID -and "$($_.CommandLine)".Contains("$keys/user") }
        }
    }

    BeforeEach {
        if (-not $server) { Set-ItResult -Skipped -Because 'there is no sshd' }
        $out = New-Folder
        $sessions = @()
    }

    AfterEach { $sessions | Remove-PSSession -ErrorAction Ignore }

    AfterAll { if ($server) { $server.Kill($true) } }

    It 'gives the outputs of one clean run from two connections, in the remoting example' {
        $results = & "$Root/examples/remoting/Invoke-RemoteSurvey.ps1" $site $out -Connection $connection
        $results.Status | Should -Be (@('Processed') * 24)
        $results[0] | Should -BeOfType GprPS.GprSurveyResult
        $results.Outputs | Where-Object { Test-Path $_ } | Should -HaveCount 48
        Get-Inventory $out | Should -Be $clean
    }

    It 'finishes on the other connection when one is cut midway, and on the next run when both are' {
        # Lines after the first few wait at a gate, so the cut always finds work undone.
        $gate = Join-Path (New-Folder) 'open'
        $recipe = [scriptblock]::Create("while (`$_.Name.Length -gt 2 -and -not (Test-Path '$gate')) { Start-Sleep -Milliseconds 50 }; `$input | Set-GprTimeZero")
        $sessions = New-PSSession @connection
        $results = Invoke-GprSurvey $site $out -Recipe $recipe -Session $sessions -WarningVariable warnings -WarningAction SilentlyContinue -ErrorAction Stop | ForEach-Object {
            if (-not (Test-Path $gate)) {
                @(Get-Client)[0].Kill()
                $null = New-Item $gate
            }
            $_
        }
        $warnings | Should -BeLike '*dropped out*L1[0-9], *'
        $results.Name | Sort-Object | Should -Be (1..24 | ForEach-Object { "L$_" } | Sort-Object)
        $reference = New-Folder
        $null = Invoke-GprSurvey $site $reference -Recipe $recipe
        Get-Inventory $out | Should -Be (Get-Inventory $reference)

        Remove-Item $gate
        $second = New-Folder
        $results = Invoke-GprSurvey $site $second -Recipe $recipe -Session $sessions -ErrorVariable problems -ErrorAction SilentlyContinue -WarningAction SilentlyContinue |
            ForEach-Object { Get-Client | ForEach-Object Kill; $_ }
        $null = New-Item $gate
        ($results | Where-Object Name -eq 'L24').Status | Should -Be 'Deferred'
        $problems.FullyQualifiedErrorId | Should -Contain 'SessionsLost,GprPS.Commands.InvokeGprSurveyCommand'
        $null = Invoke-GprSurvey $site $second -Recipe $recipe
        Get-Inventory $second | Should -Be (Get-Inventory $reference)
    }

    It 'goes by a line table as a local run does' {
        $sessions = New-PSSession @connection
        $table = Join-Path (New-Folder) 'lines.csv'
        Set-Content $table 'Line,Skip,EndTime', '*,x,', 'L[1-4],no,20', 'L2,,10', 'L99,x,'
        $run = @{ LineTable = $table; Recipe = { param($EndTime) $input | Select-GprWindow -Time 0, $EndTime } }
        $run.WarningAction = 'SilentlyContinue'
        $results = Invoke-GprSurvey $site $out @run -Session $sessions -WarningVariable warnings
        $results | Where-Object Status -eq Skipped | Should -HaveCount 20
        "$warnings" | Should -BeLike '*L99*'
        $local = New-Folder
        $null = Invoke-GprSurvey $site $local @run
        Get-Inventory $out | Should -Be (Get-Inventory $local)
    }

    It 'sends parameters, and makes a remote failure a local error' {
        $sessions = New-PSSession @connection
        $recipe = { param($Bad) if ($_.Name -eq $Bad[1]) { throw 'no good' } }
        $results = Invoke-GprSurvey $site $out -Session $sessions -Recipe $recipe -RecipeParameter @{ Bad = 1.5, 'L3' } -ErrorVariable problems -ErrorAction SilentlyContinue -WarningAction SilentlyContinue
        ($results | Where-Object Status -eq Failed).Name | Should -Be 'L3'
        "$problems" | Should -BeLike '*L3.DZT*no good*'
        { Invoke-GprSurvey $site $out -Session $sessions -Recipe $recipe -RecipeParameter @{ Bad = New-GprVelocity -Velocity 0.1 } } | Should -Throw -ErrorId 'ParameterNotRemotable,*'
    }
}
