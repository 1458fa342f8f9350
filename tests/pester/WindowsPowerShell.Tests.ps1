BeforeAll {
    . $PSScriptRoot/Common.ps1

    # The parts of a script that Windows PowerShell 5.1 cannot parse.
    function Find-NewerSyntax([string] $Text) {
        $tokens = $errors = $null
        $ast = [Management.Automation.Language.Parser]::ParseInput($Text, [ref]$tokens, [ref]$errors)
        $errors
        $pending = [Collections.Generic.Queue[object]]::new([object[]]$tokens)
        while ($pending.Count) {
            $token = $pending.Dequeue()
            if ($token.Kind -in 'QuestionMark', 'QuestionQuestion', 'QuestionQuestionEquals', 'QuestionDot', 'QuestionLBracket', 'AndAnd', 'OrOr', 'Clean') { $token }
            elseif ($token.Kind -eq 'Pipe' -and $token.Extent.StartScriptPosition.Line -match '^\s*\|') { $token }
            elseif ($token.Kind -eq 'Number' -and $token.Text -match '^-?0b|\d(u?[ysn]|ul?)([kmgtp]b)?$') { $token }
            elseif ($token.Kind -in 'StringExpandable', 'HereStringExpandable') {
                if ($token.Text.Replace('``', '') -cmatch '`(e|u\{)') { $token }
                foreach ($nested in $token.NestedTokens) { $pending.Enqueue($nested) }
            }
        }
        $ast.FindAll({ $args[0] -is [Management.Automation.Language.PipelineAst] }, $true).Where({ $_.Background })
    }

    function Get-Script([string[]] $Folders) {
        foreach ($folder in $Folders) {
            Get-ChildItem -LiteralPath (Join-Path $Root $folder) -Recurse -File | Where-Object { $_.Extension -in '.ps1', '.psd1', '.psm1' -and $_.FullName -notmatch '[\\/](bin|obj)[\\/]' }
        }
    }

    function Get-AssemblyReference([string] $Path) {
        $file = [Reflection.PortableExecutable.PEReader]::new([IO.File]::OpenRead($Path))
        try {
            $metadata = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($file)
            foreach ($handle in $metadata.AssemblyReferences) { $metadata.GetAssemblyReference($handle).GetAssemblyName() }
        }
        finally { $file.Dispose() }
    }
}

Describe 'Scripts for Windows PowerShell 5.1' {
    It 'recognises <_> as newer syntax' -ForEach '$a ? 1 : 2', '$a ?? 1', '$a ??= 1', '${a}?.b', 'a && b', 'a &', '"$($a ?? 1)"', '"`e[0m"', '0b101', '5u', "a`n| b", 'clean { }' {
        Find-NewerSyntax $_ | Should -Not -BeNullOrEmpty
    }

    It 'has no newer syntax in any script' {
        $scripts = @(Get-Script build, module, examples, tests) + (Get-Item -LiteralPath (Join-Path $Root 'build.ps1'))
        $found = foreach ($script in $scripts) {
            Find-NewerSyntax ([IO.File]::ReadAllText($script.FullName)) | ForEach-Object { "$($script.Name):$($_.Extent.StartLineNumber) $($_.Extent.Text)" }
        }
        $found | Should -BeNullOrEmpty
    }

    It 'has no newer syntax in any help example' {
        $examples = ([xml](Get-Content -LiteralPath (Join-Path $Root 'artifacts/GprPS.xml') -Raw)).SelectNodes('//example/code').InnerText
        $examples | Where-Object { Find-NewerSyntax $_ } | Should -BeNullOrEmpty
    }

    It 'keeps the scripts that users run to ASCII, since 5.1 reads them in the ANSI code page' {
        Get-Script module, examples | Select-String -Pattern '[^\x00-\x7F]' -CaseSensitive | Should -BeNullOrEmpty
    }

    It 'gives Join-Path one child and ForEach-Object no -Parallel in the scripts that users run' {
        $found = foreach ($script in Get-Script module, examples) {
            $ast = [Management.Automation.Language.Parser]::ParseFile($script.FullName, [ref]$null, [ref]$null)
            $ast.FindAll({ $args[0] -is [Management.Automation.Language.CommandAst] -and $args[0].GetCommandName() -in 'Join-Path', 'ForEach-Object' }, $true) | Where-Object {
                [Management.Automation.Language.StaticParameterBinder]::BindCommand($_, $true).BoundParameters.Keys -match 'AdditionalChildPath|Parallel'
            }
        }
        $found | Should -BeNullOrEmpty
    }
}

Describe 'The build for Windows PowerShell 5.1' {
    It 'holds every assembly that it needs and .NET Framework 4.7.2 lacks, in a version at least as new' {
        $folder = Join-Path $Root 'artifacts/GprPS/net472'
        if (-not (Test-Path -LiteralPath $folder)) { Set-ItResult -Skipped -Because 'a quick build leaves it out' }
        $inbox = 'mscorlib', 'netstandard', 'Microsoft.CSharp', 'System', 'System.Core', 'System.Data', 'System.IO.Compression', 'System.Management.Automation',
        'System.Numerics', 'System.Runtime.InteropServices.RuntimeInformation', 'System.Runtime.Serialization', 'System.ValueTuple', 'System.Xml', 'System.Xml.Linq'
        $files = Get-ChildItem -LiteralPath $folder, (Join-Path $folder 'lib') -Filter *.dll
        $versions = @{}
        foreach ($file in $files) { $versions[$file.BaseName] = [Reflection.AssemblyName]::GetAssemblyName($file.FullName).Version }

        $versions.Keys | Should -Contain 'System.Memory'
        $missing = foreach ($file in $files) {
            Get-AssemblyReference $file.FullName | Where-Object { $_.Name -notin $inbox -and -not ($versions[$_.Name] -ge $_.Version) } |
                ForEach-Object { "$($file.Name) needs $($_.Name) $($_.Version)" }
        }
        $missing | Should -BeNullOrEmpty
    }
}
