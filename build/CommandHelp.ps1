# Reads each cmdlet's help from its metadata and XML comments. Help.ps1, Docs.ps1 and the tests share it.

function Get-CommandHelp {
    param([Parameter(Mandatory)] [string] $CommentFile)

    $comments = @{}
    $document = New-Object xml
    $document.PreserveWhitespace = $true
    $document.Load($CommentFile)
    foreach ($member in $document.SelectNodes('/doc/members/member')) { $comments[$member.GetAttribute('name')] = $member }

    $commands = @(Get-Command -Module GprPS -CommandType Cmdlet | Sort-Object Name)
    $names = @{}
    foreach ($command in $commands) { $names[$command.ImplementingType.FullName] = $command.Name }

    foreach ($command in $commands) {
        $comment = $comments['T:' + $command.ImplementingType.FullName]
        if (-not $comment) { throw "$($command.Name) has no XML comment." }
        $parameters = @(Get-ParameterHelp $command $comments $names)
        [pscustomobject]@{
            Name        = $command.Name
            Verb        = $command.Verb
            Noun        = $command.Noun
            HelpFile    = $command.HelpFile
            Synopsis    = (Get-Paragraph $comment.SelectSingleNode('summary') $names) -join ' '
            Description = @(Get-Paragraph $comment.SelectSingleNode('remarks') $names)
            Parameters  = $parameters
            Syntax      = @(Get-SyntaxHelp $command $parameters)
            Outputs     = @($command.OutputType | ForEach-Object { $_.Name })
            Examples    = @(foreach ($example in $comment.SelectNodes('example')) {
                    $code = $example.RemoveChild($example.SelectSingleNode('code'))
                    [pscustomobject]@{
                        Code    = Format-Code $code.InnerText
                        Remarks = @(Get-Paragraph $example $names)
                        Runs    = $example.GetAttribute('runs') -ne 'false'
                    }
                })
        }
    }
}

function Get-ParameterHelp($Command, $Comments, $Names) {
    $standard = @{
        WhatIf  = 'Shows what would be written, and writes nothing.'
        Confirm = 'Asks before writing.'
    }
    foreach ($parameter in $Command.Parameters.Values) {
        if ([Management.Automation.Cmdlet]::CommonParameters.Contains($parameter.Name)) { continue }

        # A parameter takes the comment of the nearest class that has one.
        $description = @($standard[$parameter.Name] | Where-Object { $_ })
        for ($class = $Command.ImplementingType; $class -and -not $description; $class = $class.BaseType) {
            $comment = $Comments["P:$($class.Namespace).$($class.Name).$($parameter.Name)"]
            if ($comment) { $description = @(foreach ($part in $comment.SelectNodes('summary|remarks')) { Get-Paragraph $part $Names }) }
        }

        $type = [Nullable]::GetUnderlyingType($parameter.ParameterType)
        if (-not $type) { $type = $parameter.ParameterType }
        $values = @(if ($type.IsEnum) { [Enum]::GetNames($type) })
        foreach ($attribute in $parameter.Attributes) {
            if ($attribute -is [ValidateSet]) { $values = @($attribute.ValidValues) }
        }

        $sets = @($parameter.ParameterSets.Values)
        [pscustomobject]@{
            Name        = $parameter.Name
            Type        = $type.Name
            IsSwitch    = $parameter.SwitchParameter
            Values      = $values
            Aliases     = @($parameter.Aliases)
            Description = $description
            Required    = $sets.IsMandatory -notcontains $false
            Position    = $sets[0].Position
            Wildcards   = $parameter.Attributes.Where({ $_ -is [SupportsWildcards] }).Count -gt 0
            ByValue     = $sets.ValueFromPipeline -contains $true
            ByName      = $sets.ValueFromPipelineByPropertyName -contains $true
        }
    }
}

# One entry for each parameter set, with its positional parameters first.
function Get-SyntaxHelp($Command, $Parameters) {
    $byName = @{}
    foreach ($parameter in $Parameters) { $byName[$parameter.Name] = $parameter }
    foreach ($set in $Command.ParameterSets) {
        $members = @($set.Parameters.Where({ $byName.ContainsKey($_.Name) }))
        $ordered = @($members.Where({ $_.Position -ge 0 }) | Sort-Object Position) + $members.Where({ $_.Position -lt 0 })
        [pscustomobject]@{
            Parameters = @(foreach ($member in $ordered) {
                    $copy = $byName[$member.Name].PSObject.Copy()
                    $copy.Required = $member.IsMandatory
                    $copy.Position = $member.Position
                    $copy
                })
        }
    }
}

# Paragraphs as Markdown: code in backticks, and "- " before a list item.
function Get-Paragraph($Node, $Names) {
    if (-not $Node) { return }
    foreach ($paragraph in (Get-Markdown $Node $Names) -split '\f') {
        $text = ($paragraph -replace '\s+', ' ').Trim()
        if ($text) { $text }
    }
}

# A form feed, which XML cannot hold, separates paragraphs.
function Get-Markdown($Node, $Names) {
    -join @(foreach ($child in $Node.ChildNodes) {
            if ($child -isnot [Xml.XmlElement]) { $child.Value; continue }
            switch ($child.LocalName) {
                { $_ -in 'para', 'list' } { "`f$(Get-Markdown $child $Names)`f" }
                'item' { "`f- $(Get-Markdown $child $Names)`f" }
                'term' { "$(Get-Markdown $child $Names): " }
                { $_ -in 'c', 'code' } { '`' + $child.InnerText + '`' }
                'see' { '`' + (Get-ReferenceName $child $Names) + '`' }
                default { Get-Markdown $child $Names }
            }
        })
}

# What a script calls the thing that a <see> points to: a command, a -Parameter or a type.
function Get-ReferenceName($Element, $Names) {
    $target = $Element.GetAttribute('cref') -replace '^.:|\(.*'
    if (-not $target) { return $Element.GetAttribute('langword') + $Element.GetAttribute('href') }
    if ($Names.ContainsKey($target)) { return $Names[$target] }
    $owner, $member = $target -split '\.(?=[^.]+$)'
    if ($Names.ContainsKey($owner)) { "-$member" } else { $member }
}

function Format-Code([string] $Text) {
    # Code that starts right after its tag lacks the margin that the compiler gives the other lines.
    if ($Text -match '^\S') { $Text = (' ' * 12) + $Text }
    $lines = ($Text -replace '^\s*\n').TrimEnd() -split '\r?\n'
    $indent = ($lines -match '\S' | ForEach-Object { $_.Length - $_.TrimStart().Length } | Measure-Object -Minimum).Minimum
    ($lines -replace "^ {0,$indent}") -join "`n"
}
