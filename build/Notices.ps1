# Writes the notices for every package of which the built module holds a file, from the packages' own metadata.
param([Parameter(Mandatory)] [string] $Destination)

. (Join-Path $PSScriptRoot 'Common.ps1')

function Read-Licence([string] $Name) { Get-Content -LiteralPath (Join-Path $PSScriptRoot "licences/$Name.txt") -Raw }

$mit = (Get-Content -LiteralPath (Join-Path $Root 'LICENSE') -Raw) -replace '(?s)^.*?(?=Permission is hereby)'
$texts = [ordered]@{ 'MIT' = $mit }
foreach ($name in 'Apache-2.0', 'BSD-3-Clause', 'LGPL-2.1-or-later', 'OFL-1.1') { $texts[$name] = Read-Licence $name }

# From the licence files of the projects whose packages state no copyright.
$copyrights = @{ ExcelDataReader = 'Copyright (c) 2014 ExcelDataReader' }
$shipped = @{}
Get-ChildItem -LiteralPath $ModuleFolder -Recurse -File | Where-Object Extension -in '.dll', '.so', '.dylib' | ForEach-Object { $shipped[$_.Name] = $true }
$assets = Get-Content -LiteralPath (Join-Path $Root 'src/GprPS/obj/project.assets.json') -Raw | ConvertFrom-Json

$entries = foreach ($library in $assets.libraries.PSObject.Properties.Value | Where-Object type -eq 'package') {
    if (-not $library.files.Where({ $shipped[[IO.Path]::GetFileName($_)] }, 'First')) { continue }
    $folder = $assets.packageFolders.PSObject.Properties.Name | ForEach-Object { Join-Path $_ $library.path } |
        Where-Object { Test-Path -LiteralPath $_ } | Select-Object -First 1
    $package = ([xml](Get-Content -LiteralPath (Join-Path $folder @($library.files -like '*.nuspec')[0]) -Raw)).package.metadata

    # Of a choice of licences, we take the first whose text we hold.
    $offered = if ($package['license']) { $package['license'].InnerText } else { 'none' }
    $licence = $offered -split ' OR ' | Where-Object { $texts.Contains($_) } | Select-Object -First 1
    if (-not $licence) { throw "$($package.id) has the licence '$offered'. Check that it may be shipped, and add its text to build/licences." }
    $copyright = if ($package['copyright']) { $package['copyright'].InnerText } else { $copyrights[$package.id] }
    if (-not $copyright) { throw "$($package.id) states no copyright. Add the line of its licence file to `$copyrights." }
    "$($package.id) $($package.version), under $licence`n    $copyright" + $(if ($licence -like 'LGPL*') {
        "`n    It is an unchanged assembly of its own in the lib folders, which you may replace. Its source is at" +
        "`n    $($package.repository.url), commit $($package.repository.commit)."
    })

    foreach ($file in $library.files -like 'THIRD-PARTY-NOTICES*') {
        $text = Get-Content -LiteralPath (Join-Path $folder $file) -Raw
        if ($texts.Values -notcontains $text) { $texts["Notices that come with $($package.id) and its companion packages"] = $text }
    }
}

$rule = '=' * 78
@(
    'GprPS includes the following work of others. The texts of the licences follow the list.'
    $entries
    "The Inter typeface, embedded in GprPS.Rendering.dll, under OFL-1.1`n    Copyright 2020 The Inter Project Authors (https://github.com/rsms/inter)"
    foreach ($title in $texts.Keys) { "$rule`n$title`n$rule", $texts[$title] }
) -join "`n`n" | Set-Content -LiteralPath $Destination -Encoding UTF8
