BeforeAll {
    . $PSScriptRoot/Common.ps1

    # The depths of the core, and all true ones, are the simulation's own.
    $Road = Join-Path $TestDrive 'Road'
    $null = New-GprSyntheticSurvey $Road -Kind Road
    $Truth = (Get-Content (Join-Path $Road 'truth.json') -Raw | ConvertFrom-Json).lines
    $Cores = Join-Path $TestDrive 'cores.csv'
    'Line,Position,Depth', 'LINE001,10,0.14', 'LINE001,10,0.39' | Set-Content $Cores
    $Lines = Import-GprDzt (Join-Path $Road '*.DZT') | Set-GprGeometry -AntennaSeparation 0.06 | Set-GprTimeZero
    $Layers = $Lines | Find-GprLayer -KnownDepth $Cores

    function Invoke-Layers([string] $Path, [string] $Name, [hashtable] $Parameter = @{}, [hashtable] $More = @{}) {
        $out = Join-Path $TestDrive $Name
        $arguments = @{ Recipe = 'Layers'; RecipeParameter = $Parameter; OutputPath = $out; SettleSeconds = 0 }
        $More.Keys | ForEach-Object { $arguments[$_] = $More[$_] }
        $results = Invoke-GprSurvey $Path @arguments -WarningVariable said 3> $null
        @{
            Results = $results; Said = @($said); Out = $out; Rows = @(Import-Csv (Join-Path $out 'layers.csv'))
            Summary = Import-Csv (Join-Path $out 'summary.csv'); Page = Get-Content (Join-Path $out 'index.html') -Raw
        }
    }

    function Get-Hash($Run) { (Get-ChildItem $Run.Out -File | Where-Object Name -match 'layers.csv|png' | Get-FileHash).Hash }
}

Describe 'Find-GprLayer' {
    It 'puts both floors of every lane within 4% by one core, and within their ranges' {
        $Layers.Number | Should -Be 1, 2, 1, 2, 1, 2
        $Layers.VelocitySource | Select-Object -Unique | Should -Be 'Core'
        foreach ($line in $Truth) {
            for ($k = 0; $k -lt $line.reflections.Count; $k++) {
                $point, $layer = $line.reflections[$k], @($Layers | Where-Object Line -eq $line.name)[$k % 2]
                [Math]::Abs($layer.GetDepth($point.position) / $point.depth - 1) | Should -BeLessThan 0.04
                $layer.MinimumDepths[$point.position / 0.05] | Should -BeLessThan $point.depth
                $layer.MaximumDepths[$point.position / 0.05] | Should -BeGreaterThan $point.depth
            }
        }
    }

    It 'takes <Case> as -Velocity' -ForEach @(
        @{ Case = 'a material and a number'; Given = 'Asphalt', 0.1; Values = 0.125, 0.1; Sources = 'Material', 'Given' }
        @{ Case = 'a list in one text'; Given = 'snow, ice'; Values = 0.22, 0.168; Sources = 'Material', 'Material' }
        @{ Case = 'one number for all'; Given = '0.12'; Values = 0.12, 0.12; Sources = 'Given', 'Given' }
    ) {
        $found = $Lines[0] | Find-GprLayer -Velocity $Given -WarningVariable said
        $said | Should -BeNullOrEmpty
        $found.Velocity | Should -Be $Values
        $found.VelocitySource | Should -Be $Sources
    }

    It 'takes a velocity model' {
        $found = $Lines[0] | Find-GprLayer -Velocity (New-GprVelocity -Velocity 0.13)
        [Math]::Abs($found[0].GetDepth(10) / 0.14 - 1) | Should -BeLessThan 0.05
    }

    It 'says that it assumes a velocity' {
        $found = $Lines[0] | Find-GprLayer -WarningVariable said 3> $null
        "$said" | Should -BeLike 'LINE001.DZT: *0.1 m/ns is assumed in layers 1, 2*'
        $found[0].MaximumDepths[200] | Should -BeGreaterThan 0.14
    }

    It 'lists only the floor that a pick names' {
        $found = $Lines[0] | Find-GprLayer -Pick @{ Position = 10; Time = $Layers[1].Times[200] } -Velocity 0.11 3> $null
        $found.Number | Should -Be 1
        [Math]::Abs($found.GetThickness(10) / 0.39 - 1) | Should -BeLessThan 0.05
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'an unknown material'; Given = @{ Velocity = 'tarmac' }; Text = "*'tarmac'*ice, snow, asphalt, concrete*" }
        @{ Case = 'a velocity in cm/ns'; Given = @{ Velocity = 13 }; Text = '*give 0.13*' }
        @{ Case = 'a pick without a time'; Given = @{ Pick = @{ Position = 1 } }; Text = '*has no Time*' }
    ) {
        { $Lines[0] | Find-GprLayer @Given } | Should -Throw $Text
    }

    It 'takes the velocity of a slab from its bars, and leaves the bars out' {
        $null = New-GprSyntheticSurvey (Join-Path $TestDrive 'Slab') -Kind Slab
        $slab = Import-GprDzt (Join-Path $TestDrive 'Slab/LINE001.DZT') | Set-GprGeometry -AntennaSeparation 0.06 | Set-GprTimeZero
        $found = $slab | Find-GprLayer
        $found.VelocitySource | Should -Be 'Hyperbolas'
        [Math]::Abs($found.MeanThickness / 0.235 - 1) | Should -BeLessThan 0.06
        $null = $slab | Find-GprLayer -Velocity ice -WarningVariable said 3> $null
        "$said" | Should -BeLike '*hyperbolas*contradicts*'
    }
}

Describe 'Layers in files' {
    It 'are drawn above a plot of their thickness' {
        $svg = Get-Content ($Lines[2] | Export-GprImage (Join-Path $TestDrive 'road.svg') -Layer $Layers) -Raw
        $svg | Should -BeLike '*Thickness (m)*'
    }

    It 'are warned of on a line that is <Case>' -ForEach @(
        @{ Case = 'another'; Line = { $Lines[2] }; Text = '*marks nothing*' }
        @{ Case = 'raw'; Line = { Import-GprDzt (Join-Path $Road 'LINE001.DZT') }; Text = '*drawn too high*' }
        @{ Case = 'reversed'; Line = { $Lines[0] | Set-GprGeometry -Reverse }; Text = '*mirrored*' }
    ) {
        $null = & $Line | Export-GprImage (Join-Path $TestDrive "$Case.png") -Layer $Layers[0] -WarningVariable said 3> $null
        "$said" | Should -BeLike $Text
    }

    It 'go on a map in pieces of a metre, each with its thickness' {
        $map = Get-Content ($Layers[0] | Export-GprMap (Join-Path $TestDrive 'road.geojson')) -Raw | ConvertFrom-Json
        $piece = $map.features | Where-Object { $_.properties.From -eq 10 }
        $piece.properties.To | Should -Be 11
        [Math]::Abs($piece.properties.Thickness - 0.142) | Should -BeLessThan 0.005
        [Math]::Abs($piece.geometry.coordinates[0][1] - 52.1) | Should -BeLessThan 1e-6
    }
}

Describe 'The Layers recipe' {
    BeforeAll {
        $Given = @{ AntennaSeparation = 0.06; KnownDepth = $Cores }
        $Run = Invoke-Layers $Road 'whole' $Given
    }

    It 'gives every lane the velocities of the core, as the command does' {
        $Run.Said | Should -BeNullOrEmpty
        $Run.Summary.Flags -join '' | Should -BeNullOrEmpty
        ($Run.Rows[0].PSObject.Properties.Name)[0..9] -join ' ' |
            Should -Be 'Line Layer Position Time Depth Thickness MinimumDepth MaximumDepth Latitude Longitude'
        $row = $Run.Rows | Where-Object { $_.Line -eq 'LINE003' -and $_.Layer -eq 2 -and $_.Position -eq '30' }
        [Math]::Abs($row.Depth - $Layers[5].GetDepth(30)) | Should -BeLessThan 0.0001
        Import-Csv (Join-Path $Run.Out 'LINE003.layers.csv') | Where-Object { $_.Layer -eq 2 -and $_.Position -eq '30' } |
            ForEach-Object Depth | Should -Be $row.Depth
    }

    It 'reports each layer with its thinnest place, and a map' {
        $Run.Page | Should -Match '(?s)id="layers".*Thinnest.*0\.0[89]\d.*LINE003.*from cores.*layers1-2\.png'
    }

    It 'gives the same files in shards, and leaves them when run again' {
        $null = Invoke-Layers $Road 'shards' $Given @{ Shard = 2; ShardCount = 2 }
        Get-Hash (Invoke-Layers $Road 'shards' $Given @{ Shard = 1; ShardCount = 2 }) | Should -Be (Get-Hash $Run)
        $before = Get-Hash $Run
        (Invoke-Layers $Road 'whole' $Given).Results.Status | Select-Object -Unique | Should -Be 'Unchanged'
        Get-Hash $Run | Should -Be $before
    }

    It 'flags every line when the core names none' {
        $lost = Invoke-Layers $Road 'lost' @{ AntennaSeparation = 0.06; KnownDepth = @{ Position = 10; Depth = 0.14; Line = 'X' } }
        $lost.Summary.Flags | ForEach-Object { $_ | Should -BeLike '*Assumed velocity*' }
        "$($lost.Said)" | Should -BeLike '*names no line*'
    }

    It 'says when the saved horizons are damaged' {
        $copy = Invoke-Layers $Road 'damaged' $Given
        $state = (Get-ChildItem (Join-Path $copy.Out '.gprps/layers') -Force)[0]
        [IO.File]::WriteAllBytes($state.FullName, [byte[]]::new($state.Length))
        Remove-Item (Join-Path $copy.Out 'layers.csv')
        "$((Invoke-Layers $Road 'damaged' $Given).Said)" | Should -BeLike '*cannot be read*-Force*'
    }

    It 'keeps only the layers that a recipe emits' {
        $recipe = { $line = $input | Set-GprTimeZero; $line; $line | Find-GprLayer -Velocity 0.1 | Where-Object Number -eq 2 }
        (Invoke-Layers $Road 'chosen' @{} @{ Recipe = $recipe }).Rows.Layer | Select-Object -Unique | Should -Be 2
    }

    It 'has an example that finds the worn place' {
        $thin = & (Join-Path $Root 'examples/layers/Measure-Pavement.ps1') -Path $Road -Core $Cores -AntennaSeparation 0.06 `
            -Least 0.1 -OutputPath (Join-Path $TestDrive 'example')
        $thin.Line | Should -Be 'LINE003'
        $thin.From | Should -BeGreaterThan 12
        $thin.To | Should -BeLessThan 20
    }
}

Describe 'On recordings and full-wave simulations' {
    It 'follows four in five of the model-labelled points on real lines' {
        $followed, $points = 0, 0
        foreach ($file in Import-Csv (Get-TestData 'labels/layers.csv') | Group-Object path) {
            $line = @(Import-GprProfile (Get-TestData "field/$($file.Name)"))[0] | Set-GprTimeZero 3> $null
            $found = @($line | Find-GprLayer 3> $null)
            foreach ($point in $file.Group) {
                $trace = [Math]::Round(($point.position - $found[0].Positions[0]) / $point.stepM)
                $near = $found | Where-Object {
                    $null -ne $_.Times[$trace] -and
                    [Math]::Abs($_.Times[$trace] - $line.SampleStart - $point.timeNs) -lt 0.75 * $point.periodNs
                }
                $followed, $points = ($followed + [int] [bool] $near), ($points + 1)
            }
        }
        $followed / $points | Should -BeGreaterThan 0.8
    }

    It 'finds no layer in <_>' -ForEach @(
        'field/ringing/*.rd3', 'field/utility/*.rd3', 'field/bridge-deck/*001.DZT', 'field/conquest/YL011*.DT1',
        'truth/sites/utility?.D*'
    ) {
        Import-GprProfile (Get-TestData $_) 3> $null | Set-GprTimeZero 3> $null | Find-GprLayer 3> $null | Should -BeNullOrEmpty
    }

    It 'moves no depth of <_> by 1% when it is negated, reversed or gained' -ForEach 'road1', 'road2', 'ice1' {
        $site = Get-Content (Get-TestData "truth/sites/$_.json") -Raw | ConvertFrom-Json
        $raw = Import-GprProfile (Get-TestData "truth/sites/$_.D*") | Set-GprGeometry -AntennaSeparation $site.antennaSeparation
        $line = $raw | Set-GprTimeZero
        $negated = ConvertTo-GprProfile @($raw.Traces | ForEach-Object { , [double[]] ($_.Samples | ForEach-Object { -$_ }) }) `
            -SampleInterval $raw.SampleInterval -Spacing $site.step -AntennaMHz $raw.AntennaMHz -AntennaSeparation $site.antennaSeparation
        $plain = @($line | Find-GprLayer -Velocity 0.13)
        $changes = @{
            negated = $negated | Set-GprTimeZero; reversed = $line | Set-GprGeometry -Reverse; gained = $line | Add-GprGain -Power 1
            'gained first' = $raw | Add-GprGain -Decibel 0, 20 | Set-GprTimeZero
        }
        foreach ($change in $changes.Keys) {
            $found = @($changes[$change] | Find-GprLayer -Velocity 0.13)
            $found | Should -HaveCount $plain.Count
            $after = @($found[0].Depths)
            if ($change -eq 'reversed') { [array]::Reverse($after) }
            $moves = 0..($after.Count - 1) | Where-Object { $after[$_] -and $plain[0].Depths[$_] } |
                ForEach-Object { [Math]::Abs($after[$_] / $plain[0].Depths[$_] - 1) }
            ($moves | Measure-Object -Maximum).Maximum | Should -BeLessThan 0.01 -Because $change
        }
    }

    It 'traces the floors of <_> within 3%, and holds them in their ranges' -ForEach 'road1', 'road2', 'road3', 'ice1', 'ice2' {
        $site = Get-Content (Get-TestData "truth/sites/$_.json") -Raw | ConvertFrom-Json
        $given = if ($_ -like 'ice*') { @{ Velocity = 'ice' } }
        else { @{ KnownDepth = $site.core.depths | ForEach-Object { @{ Position = $site.core.x; Depth = $_ } } } }
        $found = @(Import-GprProfile (Get-TestData "truth/sites/$_.D*") | Set-GprGeometry -AntennaSeparation $site.antennaSeparation |
                Set-GprTimeZero | Find-GprLayer @given -WarningVariable said)
        $said | Should -BeNullOrEmpty
        $found | Should -HaveCount $site.layers.Count
        foreach ($layer in $found) {
            $floor = $site.layers[$layer.Number - 1].floor
            $traced = 0..($floor.Count - 1) | Where-Object { $layer.Depths[$_] }
            $layer.TracedShare | Should -BeGreaterThan 0.85
            Get-Median ($traced | ForEach-Object { [Math]::Abs($layer.Depths[$_] / $floor[$_] - 1) }) | Should -BeLessThan 0.03
            @($traced | Where-Object { $floor[$_] -ge $layer.MinimumDepths[$_] -and $floor[$_] -le $layer.MaximumDepths[$_] }).Count |
                Should -BeGreaterThan (0.9 * $traced.Count)
        }
    }
}
