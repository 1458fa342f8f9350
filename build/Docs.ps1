# Writes docs/commands from the cmdlets' XML comments.
param([switch] $Quick)

. (Join-Path $PSScriptRoot 'Common.ps1')

& (Join-Path $PSScriptRoot 'Build.ps1') -Quick:$Quick
Invoke-InNewProcess CommandPages.ps1 -OutputPath (Join-Path $Root 'docs/commands')
