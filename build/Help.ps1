# Writes the MAML that Get-Help shows into the built module. It imports the module, so run it with Invoke-InNewProcess.
param()

. (Join-Path $PSScriptRoot 'Common.ps1')
. (Join-Path $PSScriptRoot 'CommandHelp.ps1')

$namespaces = @{
    maml    = 'http://schemas.microsoft.com/maml/2004/10'
    command = 'http://schemas.microsoft.com/maml/dev/command/2004/10'
    dev     = 'http://schemas.microsoft.com/maml/dev/2004/10'
}

function Format-Paragraph([string[]] $Paragraphs) {
    foreach ($paragraph in $Paragraphs) { "<maml:para>$([Security.SecurityElement]::Escape($paragraph.Replace('`', '')))</maml:para>" }
}

function Format-Parameter($Parameter) {
    $position = if ($Parameter.Position -ge 0) { $Parameter.Position } else { 'named' }
    $binding = @(if ($Parameter.ByValue) { 'ByValue' }; if ($Parameter.ByName) { 'ByPropertyName' }) -join ', '
    $pipeline = if ($binding) { "True ($binding)" } else { 'False' }
    '<command:parameter required="{0}" globbing="{1}" pipelineInput="{2}" position="{3}" aliases="{4}">' -f
    "$($Parameter.Required)".ToLowerInvariant(), "$($Parameter.Wildcards)".ToLowerInvariant(), $pipeline, $position, ($Parameter.Aliases -join ', ')
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$(Format-Paragraph $Parameter.Description)</maml:description>"
    if ($Parameter.Values) {
        '<command:parameterValueGroup>'
        foreach ($value in $Parameter.Values) { "<command:parameterValue required=`"false`">$value</command:parameterValue>" }
        '</command:parameterValueGroup>'
    }
    if (-not $Parameter.IsSwitch) { "<command:parameterValue required=`"true`">$($Parameter.Type)</command:parameterValue>" }
    "<dev:type><maml:name>$($Parameter.Type)</maml:name></dev:type></command:parameter>"
}

function Format-Command($Help) {
    "<command:command><command:details><command:name>$($Help.Name)</command:name>"
    "<command:verb>$($Help.Verb)</command:verb><command:noun>$($Help.Noun)</command:noun>"
    "<maml:description>$(Format-Paragraph $Help.Synopsis)</maml:description></command:details>"
    "<maml:description>$(Format-Paragraph $Help.Description)</maml:description><command:syntax>"
    foreach ($set in $Help.Syntax) {
        "<command:syntaxItem><maml:name>$($Help.Name)</maml:name>"
        foreach ($parameter in $set.Parameters) { Format-Parameter $parameter }
        '</command:syntaxItem>'
    }
    '</command:syntax><command:parameters>'
    foreach ($parameter in $Help.Parameters) { Format-Parameter $parameter }
    '</command:parameters><command:inputTypes>'
    foreach ($parameter in $Help.Parameters.Where({ $_.ByValue })) {
        "<command:inputType><dev:type><maml:name>$($parameter.Type)</maml:name></dev:type>"
        "<maml:description>$(Format-Paragraph $parameter.Description)</maml:description></command:inputType>"
    }
    '</command:inputTypes><command:returnValues>'
    foreach ($type in $Help.Outputs) { "<command:returnValue><dev:type><maml:name>$type</maml:name></dev:type></command:returnValue>" }
    '</command:returnValues><command:examples>'
    $number = 0
    foreach ($example in $Help.Examples) {
        "<command:example><maml:title>---------- Example $((++$number)) ----------</maml:title>"
        "<dev:code>$([Security.SecurityElement]::Escape($example.Code))</dev:code>"
        "<dev:remarks>$(Format-Paragraph $example.Remarks)<maml:para /></dev:remarks></command:example>"
    }
    '</command:examples></command:command>'
}

Import-Module $Manifest
$commands = @(Get-CommandHelp $CommentFile)
$declarations = $namespaces.Keys | Sort-Object | ForEach-Object { "xmlns:$_=`"$($namespaces[$_])`"" }
$maml = [xml]"<helpItems schema=`"maml`" xmlns=`"http://msh`" $declarations>$($commands | ForEach-Object { Format-Command $_ })</helpItems>"
$folder = New-Item -ItemType Directory -Force -Path (Join-Path $ModuleFolder 'en-US')
$maml.Save((Join-Path $folder.FullName $commands[0].HelpFile))
