# Checks layout, style, analyzers, types and nullability, in source and tests.
param()

. (Join-Path $PSScriptRoot 'Common.ps1')

$solution = Join-Path $Root 'GprPS.sln'
Invoke-Dotnet build $solution --configuration Release --nologo --verbosity quiet
Invoke-Dotnet format $solution --verify-no-changes --no-restore
