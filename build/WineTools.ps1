# Runs the Windows build of PowerShell under Wine. Dot-source it after Common.ps1.

function ConvertTo-WinePath([string] $Path) { 'Z:' + $Path.Replace('/', '\') }

# Lays out the Windows .NET as its installer would.
function Install-WindowsRuntime([string] $Folder) {
    $version = Get-BuildProperty Directory.Packages.props WindowsRuntimeVersion
    foreach ($framework in 'Microsoft.WindowsDesktop.App', 'Microsoft.NETCore.App') {
        $pack = Join-Path (Get-PackageFolder "$framework.Runtime.win-x64" WindowsRuntimeVersion) 'runtimes/win-x64'
        $shared = (New-Item -ItemType Directory -Path (Join-Path $Folder "shared/$framework/$version") -Force).FullName
        Get-ChildItem -LiteralPath (Join-Path $pack 'lib/net10.0'), (Join-Path $pack 'native') -File |
            Copy-Item -Destination $shared
    }
    $hostFolder = (New-Item -ItemType Directory -Path (Join-Path $Folder "host/fxr/$version") -Force).FullName
    Copy-Item -LiteralPath (Join-Path $shared 'hostfxr.dll') -Destination $hostFolder
}

# Makes a Windows 10 whose drive C: is also Y: and \\localhost\C$, so that a file has several paths.
function Initialize-WinePrefix {
    # Wine would offer to download its own .NET Framework and browser.
    $env:WINEDLLOVERRIDES = 'mscoree=;mshtml='
    foreach ($arguments in ('wineboot', '--init'), ('winecfg', '-v', 'win10')) {
        sh -c 'wine "$@" </dev/null >/dev/null 2>&1' sh @arguments
        if ($LASTEXITCODE -ne 0) { throw "wine $arguments failed with exit code $LASTEXITCODE." }
    }
    $devices, $drive = "$env:WINEPREFIX/dosdevices", "$env:WINEPREFIX/drive_c"
    $null = New-Item -ItemType Directory -Path "$devices/unc/localhost" -Force
    'unc/localhost/c$', 'y:' | ForEach-Object { $null = [IO.Directory]::CreateSymbolicLink("$devices/$_", $drive) }
}

function Set-WindowsEnvironment([string] $Runtime) {
    $env:WINEDLLOVERRIDES = 'mshtml='
    $env:DOTNET_ROOT_X64 = ConvertTo-WinePath $Runtime
    $env:DOTNET_EnableWriteXorExecute = '0'
    $env:NUGET_PACKAGES = ConvertTo-WinePath (Split-Path (Split-Path (Get-PackageFolder Pester PesterVersion)))
    if ($env:GPRPS_DATA) { $env:GPRPS_DATA = ConvertTo-WinePath $env:GPRPS_DATA }
    $env:POWERSHELL_TELEMETRY_OPTOUT = '1'
    $env:POWERSHELL_UPDATECHECK = 'Off'
}

# Without a terminal, pwsh.exe runs nothing and exits with 0. script(1) gives it one, whose control codes are dropped.
function Invoke-OnTerminal([string[]] $Words, [int] $Seconds) {
    $command = ($Words | ForEach-Object { "'$($_.Replace("'", "'\''"))'" }) -join ' '
    sh -c 'timeout "$1" script -qec "stty cols 400 rows 50; $2" /dev/null </dev/null' sh $Seconds $command |
        ForEach-Object { $_ -replace '\x1b\[\d*C', ' ' -replace '\x1b\[[\d;?]*[a-zA-Z]|\x1b\].*?\x07' } |
        Where-Object { $_.Trim() -and $_ -notlike 'wine: Read access denied for device*' }
}

# Runs a script in pwsh.exe on a new Windows, for a limited time. Its exit code says nothing: it must leave a result.
function Invoke-WindowsPwsh([string] $Script, [string[]] $Arguments, [int] $Seconds) {
    if (-not (Get-Command wine -ErrorAction Ignore)) { throw 'Wine is missing. On Debian, install wine and wine64.' }
    Invoke-Dotnet restore (Join-Path $Root 'tests/windows/Runtime.csproj') --verbosity quiet
    $pwsh = Join-Path (Get-PackageFolder PowerShell WindowsPwshVersion) 'tools/net10.0/any/win/pwsh.exe'

    # Outside the project, since a prefix holds a link to the root of the file system.
    $folder = [IO.Directory]::CreateTempSubdirectory('gprps-wine-').FullName
    $env:WINEPREFIX = "$folder/prefix"
    $env:WINEDEBUG = '-all'
    $env:LANG = $env:LC_ALL = 'C.UTF-8'
    $env:DISPLAY = $env:PSModulePath = $null
    try {
        Install-WindowsRuntime "$folder/dotnet"
        Initialize-WinePrefix
        Set-WindowsEnvironment "$folder/dotnet"
        $words = 'wine', $pwsh, '-NoProfile', '-NonInteractive', '-File', (ConvertTo-WinePath $Script)
        Invoke-OnTerminal ($words + $Arguments) $Seconds
    }
    finally {
        # Ends the programs of this prefix alone.
        wineserver --kill
        wineserver --wait
        [IO.Directory]::Delete($folder, $true)
    }
}
