BeforeDiscovery {
    . $PSScriptRoot/Common.ps1
    . $Root/build/CommandHelp.ps1
    $helps = @(Get-CommandHelp (Join-Path $Root 'artifacts/GprPS.xml'))
    $commands = @($helps | ForEach-Object { @{ Name = $_.Name } })
    $examples = @(foreach ($help in $helps) {
            $number = 0
            foreach ($example in $help.Examples) { @{ Name = $help.Name; Number = ++$number; Code = $example.Code; Runs = $example.Runs } }
        })
}

BeforeAll { . $PSScriptRoot/Common.ps1 }

Describe 'Get-Help' {
    BeforeAll {
        # A quick build leaves the help out.
        if (-not (Test-Path -LiteralPath (Join-Path $Root 'artifacts/GprPS/en-US'))) { & $Root/build/Help.ps1 }
    }

    It 'has a synopsis, every parameter, the output and an example for <Name>' -ForEach $commands {
        $help = Get-Help $Name -Full
        $help.Synopsis | Should -Match '^[A-Z].{10,}\.$'
        $help.Synopsis | Should -Not -Match '<CommonParameters>'
        $described = $help.parameters.parameter | Where-Object { $_.description.Text -match '\w' } | ForEach-Object name
        $missing = (Get-Command $Name).Parameters.Keys | Where-Object { $_ -notin $described -and $_ -notin [Management.Automation.Cmdlet]::CommonParameters }
        $missing | Should -BeNullOrEmpty -Because 'each parameter needs a <summary>'
        $help.returnValues.returnValue.type.name | Should -Not -BeNullOrEmpty -Because 'the class needs [OutputType]'
        $help.examples.example.code -join "`n" | Should -Match $Name -Because 'the class needs an <example> that calls it'
        foreach ($example in $help.examples.example) { $example.remarks.Text -join '' | Should -Match '\w' -Because 'each example needs a <para>' }
    }

    It 'is exported by the manifest for every cmdlet in the assembly' {
        $cmdlets = (Get-Command Invoke-GprBandPass).ImplementingType.Assembly.GetExportedTypes() |
            ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) } | ForEach-Object { "$($_.VerbName)-$($_.NounName)" }
        (Get-Module GprPS).ExportedCmdlets.Keys | Sort-Object | Should -Be ($cmdlets | Sort-Object)
    }
}

Describe 'Help examples' {
    BeforeAll {
        $scratch = Join-Path $TestDrive 'examples'
        $surveys = @{ Site12 = 'Standard'; MultiReceiver = 'MultiReceiver'; Diffraction = 'Diffraction'; Concrete = 'Concrete'; Grid = 'Grid'; Road = 'Road' }
        $originals = @{}
        foreach ($folder in $surveys.Keys) {
            $originals[(Join-Path $scratch $folder)] = $true
            foreach ($file in New-GprSyntheticSurvey (Join-Path $scratch $folder) -Kind $surveys[$folder]) { $originals[$file.FullName] = $true }
        }
    }

    AfterEach {
        Get-ChildItem -LiteralPath $scratch -Recurse -Force | Where-Object { -not $originals[$_.FullName] } |
            Sort-Object FullName -Descending | Remove-Item -Recurse -Force
    }

    It '<Name> example <Number> runs without an error' -ForEach @($examples | Where-Object { $_.Runs }) {
        $shell = [powershell]::Create()
        try {
            $null = $shell.AddCommand('Import-Module').AddArgument($Manifest).AddStatement().
            AddCommand('Set-Location').AddParameter('LiteralPath', $scratch).AddStatement().
            AddScript(". {`n$Code`n} | Select-Object -Last 20 | Out-String").Invoke()
            $shell.Streams.Error | Should -BeNullOrEmpty
        }
        finally { $shell.Dispose() }
    }

    It '<Name> example <Number>, which needs other machines, names real parameters' -AllowNullOrEmptyForEach -ForEach @($examples | Where-Object { -not $_.Runs }) {
        $calls = [scriptblock]::Create($Code).Ast.FindAll({ $args[0] -is [Management.Automation.Language.CommandAst] }, $true) |
            Where-Object { $_.GetCommandName() -like '*-Gpr*' }
        $calls | Should -Not -BeNullOrEmpty
        foreach ($call in $calls) {
            [Management.Automation.Language.StaticParameterBinder]::BindCommand($call, $true).BindingExceptions.Keys | Should -BeNullOrEmpty
        }
    }
}
