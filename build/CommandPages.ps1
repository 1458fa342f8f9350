# Writes a Markdown page for each command of the built module. It imports the module, so run it with Invoke-InNewProcess.
param([Parameter(Mandatory)] [string] $OutputPath)

. (Join-Path $PSScriptRoot 'Common.ps1')
. (Join-Path $PSScriptRoot 'CommandHelp.ps1')

function Format-Syntax($Name, $Set) {
    $line = $Name
    foreach ($parameter in $Set.Parameters) {
        $word = if ($parameter.Position -ge 0) { "[-$($parameter.Name)]" } else { "-$($parameter.Name)" }
        if ($parameter.Values) { $word += " {$($parameter.Values -join ' | ')}" }
        elseif (-not $parameter.IsSwitch) { $word += " <$($parameter.Type)>" }
        if (-not $parameter.Required) { $word = "[$word]" }
        if ($line.Length + $word.Length -ge 100) { $line; $line = '   ' }
        $line += " $word"
    }
    $line
}

# Angle brackets and stars are text, except inside code, where Markdown leaves them alone.
function Format-Text([string] $Text) {
    [regex]::Replace($Text, '`[^`]*`|[<*\\]', { param($match) if ($match.Length -eq 1) { "\$match" } else { $match.Value } })
}

function Format-Cell([string[]] $Paragraphs) { (Format-Text ($Paragraphs -join ' ')).Replace('|', '\|') }

function Format-Page($Help) {
    "# $($Help.Name)"
    foreach ($paragraph in @($Help.Synopsis) + $Help.Description) { ''; Format-Text $paragraph }
    '', '## Syntax'
    foreach ($set in $Help.Syntax) { '', '```text'; Format-Syntax $Help.Name $set; '```' }
    '', '## Parameters', '', '| Name | Type | Description |', '|---|---|---|'
    foreach ($parameter in $Help.Parameters) {
        $notes = @(
            if ($parameter.ByValue) { 'Takes pipeline input.' }
            elseif ($parameter.ByName) { 'Binds to a property of pipeline input.' }
        )
        "| ``-$($parameter.Name)`` | ``$($parameter.Type)`` | $(Format-Cell ($parameter.Description + $notes)) |"
    }
    if ($Help.Outputs) { '', '## Output', '', (($Help.Outputs | ForEach-Object { "``$_``" }) -join ', ') }
    '', '## Examples'
    foreach ($example in $Help.Examples) {
        '', '```powershell', $example.Code, '```'
        foreach ($paragraph in $example.Remarks) { ''; Format-Text $paragraph }
    }
    '', 'The examples run on the [synthetic surveys](../synthetic.md#running-the-help-examples).'
}

function Format-Index($Commands) {
    '# Commands', '', '`build.ps1 Docs` writes these pages from the XML comments in `src/GprPS`. `Get-Help` shows the same text.'
    '', '| Command | Does |', '|---|---|'
    foreach ($help in $Commands) { "| [$($help.Name)]($($help.Name).md) | $(Format-Cell $help.Synopsis) |" }
}

function Write-Page([string] $Name, [string[]] $Lines) {
    [IO.File]::WriteAllText((Join-Path $folder.FullName "$Name.md"), ($Lines -join "`n") + "`n")
}

Import-Module $Manifest
$commands = @(Get-CommandHelp $CommentFile)
$folder = New-Item -ItemType Directory -Force -Path $OutputPath
Get-ChildItem -LiteralPath $folder.FullName -Filter *.md | Remove-Item
Write-Page README (Format-Index $commands)
foreach ($help in $commands) { Write-Page $help.Name (Format-Page $help) }
