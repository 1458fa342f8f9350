# Sets up Wine in artifacts/wine, and runs the Windows build of PowerShell there. Dot-source it after Common.ps1.
$WineFolder = Join-Path $Artifacts 'wine'

function ConvertTo-WinePath([string] $Path) { 'Z:' + $Path.Replace('/', '\') }

# Lays out the Windows .NET as its installer would.
function Install-WindowsRuntime([string] $Folder) {
    $version = Get-BuildProperty Directory.Packages.props WindowsRuntimeVersion
    $hostFolder = Join-Path $Folder "host/fxr/$version"
    if (Test-Path -LiteralPath (Join-Path $hostFolder 'hostfxr.dll')) { return }

    foreach ($framework in 'Microsoft.WindowsDesktop.App', 'Microsoft.NETCore.App') {
        $pack = Join-Path (Get-PackageFolder "$framework.Runtime.win-x64" WindowsRuntimeVersion) 'runtimes/win-x64'
        $shared = (New-Item -ItemType Directory -Path (Join-Path $Folder "shared/$framework/$version") -Force).FullName
        Get-ChildItem -LiteralPath (Join-Path $pack 'lib/net10.0'), (Join-Path $pack 'native') -File |
            Copy-Item -Destination $shared
    }
    $null = New-Item -ItemType Directory -Path $hostFolder -Force
    Copy-Item -LiteralPath (Join-Path $shared 'hostfxr.dll') -Destination $hostFolder
}

# Makes a Windows 10 whose drive C: is also Y: and \\localhost\C$, so that a file has several paths.
function Initialize-WinePrefix {
    $devices = Join-Path $env:WINEPREFIX 'dosdevices'
    if (Test-Path -LiteralPath (Join-Path $devices 'y:')) { return }

    # Wine would offer to download its own .NET Framework and browser.
    $env:WINEDLLOVERRIDES = 'mscoree=;mshtml='
    foreach ($arguments in ('wineboot', '--init'), ('winecfg', '-v', 'win10')) {
        sh -c 'wine "$@" </dev/null >/dev/null 2>&1' sh @arguments
        if ($LASTEXITCODE -ne 0) { throw "wine $arguments failed with exit code $LASTEXITCODE." }
    }
    $null = New-Item -ItemType Directory -Path (Join-Path $devices 'unc/localhost') -Force
    $drive = Join-Path $env:WINEPREFIX 'drive_c'
    'unc/localhost/c$', 'y:' | ForEach-Object { $null = [IO.Directory]::CreateSymbolicLink("$devices/$_", $drive) }
}

# Runs a script in pwsh.exe, and ends it after a time. Its exit code says nothing, so the script must leave a result.
function Invoke-WindowsPwsh([string] $Script, [string[]] $Arguments, [int] $Seconds) {
    Invoke-Dotnet restore (Join-Path $Root 'tests/windows/Runtime.csproj') --verbosity quiet
    $runtime = Join-Path $WineFolder 'dotnet'
    Install-WindowsRuntime $runtime
    $pwsh = Join-Path (Get-PackageFolder PowerShell WindowsPwshVersion) 'tools/net10.0/any/win/pwsh.exe'
    $packages = Split-Path (Split-Path (Get-PackageFolder Pester PesterVersion))

    $env:WINEPREFIX = Join-Path $WineFolder 'prefix'
    $env:WINEDEBUG = '-all'
    $env:LANG = $env:LC_ALL = 'C.UTF-8'
    $env:DISPLAY = $env:PSModulePath = $null
    Initialize-WinePrefix

    $env:WINEDLLOVERRIDES = 'mshtml='
    $env:DOTNET_ROOT_X64 = ConvertTo-WinePath $runtime
    $env:DOTNET_EnableWriteXorExecute = '0'
    $env:NUGET_PACKAGES = ConvertTo-WinePath $packages
    if ($env:GPRPS_DATA) { $env:GPRPS_DATA = ConvertTo-WinePath $env:GPRPS_DATA }
    $env:POWERSHELL_TELEMETRY_OPTOUT = '1'
    $env:POWERSHELL_UPDATECHECK = 'Off'

    # Without a terminal, which script(1) gives it, pwsh.exe runs nothing and exits with 0.
    $words = @('wine', $pwsh, '-NoProfile', '-NonInteractive', '-File', (ConvertTo-WinePath $Script)) + $Arguments
    $command = ($words | ForEach-Object { "'$($_.Replace("'", "'\''"))'" }) -join ' '
    try {
        sh -c 'timeout "$1" script -qec "stty cols 400 rows 50; $2" /dev/null </dev/null' sh $Seconds $command |
            ForEach-Object { $_ -replace '\x1b\[\d*C', ' ' -replace '\x1b\[[\d;?]*[a-zA-Z]|\x1b\].*?\x07' } |
            Where-Object { $_.Trim() -and $_ -notlike 'wine: Read access denied for device*' }
    }
    finally {
        # Ends the programs of this prefix alone.
        wineserver --kill
    }
}
