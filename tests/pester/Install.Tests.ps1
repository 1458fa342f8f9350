BeforeAll {
    . $PSScriptRoot/Common.ps1

    # Runs a program with some environment variables changed, and returns its output. Fails unless it succeeds.
    function Invoke-Program([string[]] $CommandLine, [hashtable] $Environment = @{}, [string] $Folder = $TestDrive) {
        $start = [Diagnostics.ProcessStartInfo]@{ FileName = $CommandLine[0]; WorkingDirectory = $Folder; RedirectStandardOutput = $true; RedirectStandardError = $true }
        $CommandLine | Select-Object -Skip 1 | ForEach-Object { $start.ArgumentList.Add($_) }

        # A build server that outlived the program would keep its output open.
        $start.Environment['MSBUILDDISABLENODEREUSE'] = '1'
        foreach ($name in $Environment.Keys) {
            if ($Environment[$name]) { $start.Environment[$name] = $Environment[$name] } else { $null = $start.Environment.Remove($name) }
        }
        $process = [Diagnostics.Process]::Start($start)
        $errors = $process.StandardError.ReadToEndAsync()
        $output = $process.StandardOutput.ReadToEnd()
        $process.WaitForExit()
        if ($process.ExitCode -ne 0) { throw "$CommandLine failed with $($process.ExitCode): $output $($errors.Result)" }
        $output
    }

    function Invoke-MainJob([string[]] $Shell, [string[]] $Arguments, [hashtable] $Environment = @{}) {
        $folder = (New-Item -ItemType Directory -Path (Join-Path $TestDrive ([guid]::NewGuid()))).FullName
        $job = Invoke-Program ($Shell + '-NoProfile', '-NonInteractive', '-File', (Join-Path $Root 'tests/MainJob.ps1'), '-Folder', $folder + $Arguments) $Environment | ConvertFrom-Json
        $job.Lines | Should -Be 4
        $job.Traces | Should -BeGreaterThan 100
        foreach ($name in 'index.html', 'lines.geojson', 'LINE004.png', 'LINE004.npz') { $job.Files | Should -Contain $name }
        $job
    }

    $pwsh = @(Get-PwshCommand)
}

Describe 'The package' -Skip:(-not (Test-Path -LiteralPath (Join-Path $PSScriptRoot '../../artifacts/GprPS/net472'))) {
    BeforeAll {
        $repository = (New-Item -ItemType Directory -Path (Join-Path $TestDrive 'repository')).FullName
        $package = (Invoke-Program ($pwsh + '-NoProfile', '-File', (Join-Path $Root 'build/Pack.ps1'), $repository)).Trim()
        $zip = [IO.Compression.ZipFile]::OpenRead($package)
        $entries = $zip.Entries.FullName
        $notices = [IO.StreamReader]::new($zip.GetEntry('THIRD-PARTY-NOTICES.txt').Open()).ReadToEnd()
        $zip.Dispose()
    }

    It 'holds the native library for <_>' -ForEach 'net8.0/lib/win-x64', 'net8.0/lib/win-arm64', 'net8.0/lib/linux-x64', 'net8.0/lib/linux-arm64', 'net8.0/lib/osx', 'net472/lib/win-x64', 'net472/lib/win-arm64' {
        $entries -like "$_/libSkiaSharp.*" | Should -HaveCount 1
    }

    It 'has one macOS library that serves x64 and Arm64' {
        $header = [BitConverter]::ToString([IO.File]::ReadAllBytes((Join-Path $Root 'artifacts/GprPS/net8.0/lib/osx/libSkiaSharp.dylib')), 0, 48).Replace('-', '')
        $universal, $x64, $arm64 = 'CAFEBABE', '01000007', '0100000C'
        $header | Should -Match "^$universal.*$x64.*$arm64"
    }

    It 'holds all of the built module, and no symbols' {
        $module = Join-Path $Root 'artifacts/GprPS'
        $built = Get-ChildItem -LiteralPath $module -Recurse -File | ForEach-Object { $_.FullName.Substring($module.Length + 1).Replace('\', '/') }
        $built | Where-Object { $_ -notin $entries } | Should -BeNullOrEmpty
        $entries | Should -Contain 'LICENSE'
        $entries -like '*.pdb' | Should -BeNullOrEmpty
    }

    It 'credits every library that it holds, and the font' {
        $libraries = $entries -match '/lib/(?!GprPS)[^/]+\.dll$' -replace '.*/|\.dll$'
        $libraries | Should -Contain 'CsvHelper'
        $libraries | Where-Object { $notices -notmatch "(?m)^$([regex]::Escape($_)) \d" } | Should -BeNullOrEmpty
        $notices | Should -Match 'SIL OPEN FONT LICENSE'
        $notices | Should -Match '(?s)ProjNET .*you may replace.*GNU LESSER GENERAL PUBLIC LICENSE'
        $notices | Should -Match 'libpng'
    }

    It 'installs from a folder into an empty home, and runs the main job there' {
        if ($IsWindows -and -not $env:CI) { Set-ItResult -Skipped -Because 'Windows gives a process no other home, and this would install into yours' }
        $emptyHome = (New-Item -ItemType Directory -Path (Join-Path $TestDrive 'home')).FullName
        $environment = @{ HOME = $emptyHome; XDG_DATA_HOME = $null; XDG_CONFIG_HOME = $null; XDG_CACHE_HOME = $null; PSModulePath = $null; GPRPS_DATA = $null }
        $install = '$ErrorActionPreference = "Stop"; Register-PSResourceRepository GprPSFiles -Uri (Convert-Path repository) -Trusted; Install-PSResource GprPS -Repository GprPSFiles'
        $null = Invoke-Program ($pwsh + '-NoProfile', '-NonInteractive', '-Command', $install) $environment

        $job = Invoke-MainJob $pwsh '-Module', 'GprPS' $environment
        $job.ModuleBase.StartsWith($(if ($IsWindows) { $HOME } else { $emptyHome })) | Should -BeTrue
        $job.Synopsis | Should -Be (Get-Help Invoke-GprSurvey).Synopsis
        $job.Synopsis | Should -Not -Match 'CommonParameters'
    }
}

Describe 'A fresh clone' {
    It 'runs the main job from a path with spaces, with no test data beside it' {
        if (-not (Test-Path -LiteralPath (Join-Path $Root '.git'))) { Set-ItResult -Skipped -Because 'this is not a Git checkout' }
        $clone = Join-Path $TestDrive 'my projects/Gpr PS'
        $null = Invoke-Program 'git', 'clone', '--quiet', $Root, $clone
        $null = Invoke-Program ($pwsh + '-NoProfile', '-NonInteractive', '-File', 'build.ps1', 'Demo') @{ GPRPS_DATA = $null } $clone

        $summaries = @(Get-ChildItem -LiteralPath (Join-Path $clone 'artifacts') -Recurse -Filter summary.csv)
        $summaries | Should -Not -BeNullOrEmpty
        foreach ($summary in $summaries) {
            (Import-Csv -LiteralPath $summary.FullName).Status | Sort-Object -Unique | Should -Be 'Processed'
            Join-Path $summary.DirectoryName 'index.html' | Should -Exist
        }
        Invoke-Program 'git', 'status', '--porcelain' -Folder $clone | Should -BeNullOrEmpty
    }
}

Describe 'Other hosts' -Skip:(-not (Get-Command dotnet -ErrorAction Ignore)) {
    BeforeAll {
        $hostFolder = Join-Path $Root 'artifacts/host74'
        $null = Invoke-Program 'dotnet', 'build', (Join-Path $Root 'tests/GprPS.Host74'), '--configuration', 'Release', '--output', $hostFolder
        $host74 = Join-Path $hostFolder $(if ($IsWindows) { 'GprPS.Host74.exe' } else { 'GprPS.Host74' })
        $afterOtherCsvHelper = '-Module', $Manifest, '-LoadFirst', (Join-Path $hostFolder 'other/CsvHelper.dll')
    }

    It 'runs the main job in PowerShell 7.4' {
        (Invoke-MainJob $host74 '-Module', $Manifest @{ PSModulePath = $null }).PowerShell | Should -BeLike '7.4.*'
    }

    It 'runs it in 7.4 after another CsvHelper was loaded' {
        (Invoke-MainJob $host74 $afterOtherCsvHelper @{ PSModulePath = $null }).CsvHelpers | Should -HaveCount 2
    }

    It 'runs it in this PowerShell after another CsvHelper was loaded' {
        (Invoke-MainJob $pwsh $afterOtherCsvHelper).CsvHelpers | Should -HaveCount 2
    }
}
