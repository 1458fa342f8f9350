# Makes artifacts/GprPS.<version>.nupkg, for Install-PSResource and Install-Module.
param()

. (Join-Path $PSScriptRoot 'Common.ps1')

& (Join-Path $PSScriptRoot 'Build.ps1')
Invoke-InNewProcess Pack.ps1 -Destination $Artifacts
