BeforeAll {
    . $PSScriptRoot/Common.ps1

    # Five lines over one slab of 0.105 m/ns. The known depths are the simulation's own.
    $Slab = Join-Path $TestDrive 'Slab'
    $null = New-GprSyntheticSurvey $Slab -Kind Slab
    Remove-Item (Join-Path $Slab 'LINE00[45].DZT')
    $Bars = (Get-Content (Join-Path $Slab 'truth.json') -Raw | ConvertFrom-Json).lines[0].targets
    $Core = @{ Position = $Bars[2].position; Depth = $Bars[2].depth }
    $Lines = Import-GprDzt (Join-Path $Slab '*.DZT') | Set-GprGeometry -AntennaSeparation 0.06 | Set-GprTimeZero

    function Get-Bar($Targets, [int] $Index) {
        $Targets | Where-Object { [Math]::Abs($_.Position - $Bars[$Index].position) -lt 0.02 } | Select-Object -First 1
    }

    function Get-Width($Target) { $Target.MaximumDepth - $Target.MinimumDepth }

    function Invoke-Slab([string] $Name, [hashtable] $Parameter = @{}, [hashtable] $More = @{}) {
        $arguments = @{ Path = $Slab; Recipe = 'Targets'; RecipeParameter = $Parameter + @{ AntennaSeparation = 0.06 } }
        $More.Keys | ForEach-Object { $arguments[$_] = $More[$_] }
        $out = Join-Path $TestDrive $Name
        $results = Invoke-GprSurvey @arguments -OutputPath $out -SettleSeconds 0 -WarningVariable said 3> $null
        @{ Status = $results.Status; Said = @($said); Out = $out; Rows = Import-Csv (Join-Path $out 'targets.csv') }
    }

    function Get-Hash($Run) {
        (Get-ChildItem $Run.Out -File | Where-Object Name -match 'targets.csv|png' | Get-FileHash).Hash
    }
}

Describe 'Find-GprTarget -KnownDepth' {
    It 'puts its bar at that depth, and narrows the range of another' {
        $plain = $Lines[0] | Find-GprTarget
        $found = $Lines[0] | Find-GprTarget -KnownDepth $Core -WarningVariable said
        $said | Should -BeNullOrEmpty
        [Math]::Abs((Get-Bar $found 2).Depth - $Core.Depth) | Should -BeLessThan 0.002
        Get-Width (Get-Bar $found 4) | Should -BeLessThan (Get-Width (Get-Bar $plain 4))
    }

    It 'warns once of one that <Case>, and does not use it' -ForEach @(
        @{ Case = 'is in cm'; Known = @{ Position = 0.51; Depth = 6.1 }; Text = '*contradicts the hyperbolas*' }
        @{ Case = 'is off the line'; Known = @{ Position = 51; Depth = 0.06 }; Text = '*matches no echo*' }
        @{ Case = 'names no line'; Known = @{ Position = 0.51; Depth = 0.06; Line = 'X*' }; Text = '*names no line*' }
    ) {
        $found = $Lines | Find-GprTarget -KnownDepth $Known -WarningVariable said 3> $null
        @($said).Count | Should -Be 1
        "$said" | Should -BeLike $Text
        $found.Depth | Should -Be ($Lines | Find-GprTarget).Depth
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'a bare number'; Known = 0.06 }
        @{ Case = 'a missing file'; Known = 'none.csv' }
        @{ Case = 'a decimal comma'; Known = @{ Position = 1; Depth = '0,06' } }
        @{ Case = 'a misspelt key'; Known = @{ Position = 1; Depth = 0.06; Lines = 'A' } }
        @{ Case = 'a negative depth'; Known = @{ Position = 1; Depth = -0.06 } }
    ) {
        { $Lines[0] | Find-GprTarget -KnownDepth $Known } | Should -Throw -ErrorId 'NotAKnownDepth,*'
    }

    It 'only checks it against -Velocity' {
        $found = $Lines[0] | Find-GprTarget -Velocity 0.105 -KnownDepth $Core -WarningVariable said 3> $null
        "$said" | Should -BeLike '*only checked*'
        $found.Depth | Should -Be ($Lines[0] | Find-GprTarget -Velocity 0.105).Depth
    }
}

Describe 'A survey of targets' {
    BeforeAll { $Plain = Invoke-Slab plain }

    It 'has one depth and range in every table, and names the minimum' {
        $own = Get-ChildItem $Plain.Out -Filter '*.targets.csv' | Sort-Object Name | Import-Csv
        ($own | ConvertTo-Csv) | Should -Be ($Plain.Rows | ConvertTo-Csv)
        $own | Where-Object { [double] $_.MinimumDepth -gt $_.Depth -or [double] $_.MaximumDepth -lt $_.Depth } |
            Should -BeNullOrEmpty
        Get-Content (Join-Path $Plain.Out 'index.html') -Raw | Should -BeLike '*Dig or drill by the minimum depth*'
    }

    It 'resumes without taking revised files for damaged, and restores a lost one' {
        $before = Get-Hash $Plain
        (Invoke-Slab plain).Status | Should -Be Unchanged, Unchanged, Unchanged
        Remove-Item (Join-Path $Plain.Out 'LINE002.png')
        (Invoke-Slab plain).Status | Should -Be Unchanged, Processed, Unchanged
        Get-Hash $Plain | Should -Be $before
    }

    It 'gives the same tables and figures in shards' {
        $run = 2, 1 | ForEach-Object { Invoke-Slab shards -More @{ Shard = $_; ShardCount = 2 } } |
            Select-Object -Last 1
        Get-Hash $run | Should -Be (Get-Hash $Plain)
    }

    It 'gives a line its own depths and figure back when the others leave' {
        $copy = Join-Path $TestDrive 'Copy'
        Copy-Item $Slab $copy -Recurse
        $null = Invoke-Slab left -More @{ Path = $copy }
        Remove-Item (Join-Path $copy 'LINE00[23].DZT')
        $left, $alone = 'left', 'alone' | ForEach-Object { Invoke-Slab $_ -More @{ Path = $copy } }
        $left.Status | Should -Be Unchanged
        foreach ($file in 'targets.csv', 'LINE001.targets.csv', 'LINE001.png') {
            (Get-FileHash (Join-Path $left.Out $file)).Hash |
                Should -Be (Get-FileHash (Join-Path $alone.Out $file)).Hash
        }
    }

    It 'calibrates other lines by a table at a relative path, and follows an edit' {
        Push-Location $TestDrive
        try {
            Set-Content cores.csv 'Line;Position (m);Depth (mm)', 'line001;0,51;61'
            $run = Invoke-Slab cored @{ KnownDepth = 'cores.csv' }
            $run.Said | Should -BeNullOrEmpty
            $with, $without = $run, $Plain | ForEach-Object { Get-Bar ($_.Rows | Where-Object Line -eq LINE002) 4 }
            Get-Width $with | Should -BeLessThan (Get-Width $without)

            Set-Content cores.csv 'Position,Depth', '51,0.061'
            $run = Invoke-Slab cored @{ KnownDepth = 'cores.csv' }
            $run.Said.Count | Should -Be 1
            @(Import-Csv (Join-Path $run.Out 'summary.csv') | Where-Object Flags -match 'known depth').Count |
                Should -Be 1
            $run.Rows.Depth | Should -Be $Plain.Rows.Depth
        }
        finally { Pop-Location }
    }

    It 'flags a velocity of twice the true one, and uses it' {
        $run = Invoke-Slab fast @{ Velocity = 0.21 }
        (Import-Csv (Join-Path $run.Out 'summary.csv')).Flags | Should -BeLike '*Contradicted velocity*'
        $run.Rows.Velocity | Select-Object -Unique | Should -Be '0.21'
    }

    It 'leaves alone what a recipe chose' {
        $recipe = { $input | Set-GprGeometry -AntennaSeparation 0.06 | Set-GprTimeZero |
            Find-GprTarget | Where-Object Position -lt 1 }
        $run = Invoke-Slab chosen -More @{ Recipe = $recipe; RecipeParameter = @{} }
        $own = $Lines | Find-GprTarget | Where-Object Position -lt 1 | ForEach-Object { [Math]::Round($_.Depth, 4) }
        [double[]] $run.Rows.Depth | Should -Be $own
    }
}
