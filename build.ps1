<#
.SYNOPSIS
Builds, tests and packages GprPS. Each task is a script of that name in build/.

.EXAMPLE
dotnet tool exec PowerShell@7.6.10 --yes -- -NoProfile -File build.ps1 Demo -Path ./Site12
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Demo', 'Lint', 'Docs', 'Package', 'Benchmark', 'Train')]
    [string] $Task = 'Build',

    # Demo: the survey folder to process, instead of a synthetic one.
    [string] $Path,

    # Test, Benchmark: only the tests or cases with one of these words in their name, separated by commas.
    [string] $Filter,

    # Build, Test, Docs, Benchmark: for PowerShell 7 alone, without analyzers or help.
    [switch] $Quick,

    # Test: also run every recipe and the Windows tests in the Windows build of PowerShell, under Wine.
    [switch] $Wine,

    # Benchmark: also time readgssi, GPRPy and ImpDAR, which takes minutes.
    [switch] $AllPeers,

    # Train: decides the scenes and the first weights. The shipped ones are from 1.
    [int] $Seed
)

$ErrorActionPreference = 'Stop'
$script = Get-Command (Join-Path $PSScriptRoot "build/$Task.ps1")
$arguments = @{}
foreach ($name in 'Path', 'Filter', 'Quick', 'Wine', 'AllPeers', 'Seed') {
    if ($PSBoundParameters.ContainsKey($name)) {
        if (-not $script.Parameters.ContainsKey($name)) { throw "The task $Task does not take -$name." }
        $arguments[$name] = $PSBoundParameters[$name]
    }
}

$global:LASTEXITCODE = 0
& $script @arguments
exit $LASTEXITCODE
