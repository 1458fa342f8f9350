# Compiles the module and lays it out in artifacts/GprPS.
param([switch] $Quick)

. (Join-Path $PSScriptRoot 'Common.ps1')

function Copy-Into([string] $Folder) {
    begin { $null = New-Item -ItemType Directory -Path $Folder -Force }
    process { Copy-Item -LiteralPath $_.FullName -Destination $Folder -Force }
}

$project = Join-Path $Root 'src/GprPS'
Invoke-Dotnet build $project --configuration Release --nologo --verbosity quiet "-p:Quick=$([bool]$Quick)"

if (Test-Path -LiteralPath $ModuleFolder) { Remove-Item -LiteralPath $ModuleFolder -Recurse -Force }
$output = Join-Path $project $(if ($Quick) { 'bin/quick/Release' } else { 'bin/Release' })
$frameworks = if ($Quick) { 'net8.0' } else { 'net8.0', 'net472' }

# PowerShell loads the cmdlets and the model itself. ModuleInitializer finds the rest in lib.
foreach ($framework in $frameworks) {
    $assemblies = Get-ChildItem -LiteralPath (Join-Path $output $framework) -Filter *.dll | Where-Object BaseName -ne 'libSkiaSharp'
    $public = 'GprPS', 'GprPS.Model'
    $assemblies | Where-Object BaseName -in $public | Copy-Into (Join-Path $ModuleFolder $framework)
    $assemblies | Where-Object BaseName -notin $public | Copy-Into (Join-Path $ModuleFolder "$framework/lib")
}

$natives = @{ 'net8.0/lib/osx' = 'osx' }
foreach ($architecture in 'x64', 'arm64') {
    $natives["net8.0/lib/linux-$architecture"] = "linux-$architecture"
    $natives["net8.0/lib/win-$architecture"] = "win-$architecture"
    if (-not $Quick) { $natives["net472/lib/win-$architecture"] = "win-$architecture" }
}
foreach ($folder in $natives.Keys) {
    Get-ChildItem -LiteralPath (Join-Path $output "net8.0/runtimes/$($natives[$folder])/native") | Copy-Into (Join-Path $ModuleFolder $folder)
}

Get-ChildItem -Path (Join-Path ([WildcardPattern]::Escape($Root)) 'module/Recipes/*.ps1') -ErrorAction Ignore | Copy-Into (Join-Path $ModuleFolder 'Recipes')
Get-Item -LiteralPath (Join-Path $Root 'LICENSE') | Copy-Into $ModuleFolder
& (Join-Path $PSScriptRoot 'FormatViews.ps1') -Destination (Join-Path $ModuleFolder 'GprPS.Format.ps1xml')

Copy-Item -LiteralPath (Join-Path $output 'net8.0/GprPS.xml') -Destination $CommentFile -Force

# A cmdlet's class is named <Verb>Gpr<Noun>Command.
$documentation = Get-Content -LiteralPath $CommentFile -Raw
$commands = [regex]::Matches($documentation, '"T:GprPS\.Commands\.(\w+?)(Gpr\w+)Command"') |
    ForEach-Object { "'$($_.Groups[1])-$($_.Groups[2])'" } | Sort-Object
(Get-Content -LiteralPath (Join-Path $Root 'module/GprPS.psd1') -Raw) `
    -replace "'0\.0\.0'", "'$(Get-BuildProperty Directory.Build.props Version)'" `
    -replace '(CmdletsToExport\s*= )@\(\)', "`$1@($($commands -join ', '))" `
    -replace '(?m)^\s*# The build fills.*\n' |
    Set-Content -LiteralPath $Manifest -NoNewline

if (-not $Quick) {
    & (Join-Path $PSScriptRoot 'Notices.ps1') -Destination (Join-Path $ModuleFolder 'THIRD-PARTY-NOTICES.txt')
    Invoke-InNewProcess Help.ps1
}
