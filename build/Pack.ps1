# Packs the built module. Checking the manifest loads the model, so run it with Invoke-InNewProcess.
param([Parameter(Mandatory)] [string] $Destination)

. (Join-Path $PSScriptRoot 'Common.ps1')

(Compress-PSResource -Path $ModuleFolder -DestinationPath $Destination -PassThru).FullName
