# Each built-in recipe on a synthetic survey, against the answer of its simulation.
BeforeAll {
    . $PSScriptRoot/../pester/Common.ps1

    # Each gives a length or a velocity of the last line, as a share of the true one.
    $Cases = @{
        Standard      = @{ Kind = 'Concrete'; Share = { (Import-Csv "$out/summary.csv")[-1].Length / $truth.length } }
        Targets       = @{
            Kind = 'Slab'; Parameter = @{ AntennaSeparation = 0.06 }
            Share = {
                $found = Import-GprTarget "$out/targets.csv" | Where-Object Line -eq $truth.name
                foreach ($bar in $truth.targets | Where-Object depth -lt 0.09) {
                    @($found | Sort-Object { [Math]::Abs($_.Position - $bar.position) })[0].Depth / $bar.depth
                }
            }
        }
        Depth         = @{
            Kind = 'Diffraction'; Parameter = @{ AntennaSeparation = 0.5 }
            Share = { Get-VelocityShare $truth.targets }
        }
        Layers        = @{
            Kind = 'Road'; Parameter = @{ AntennaSeparation = 0.06; Velocity = 0.13 }
            Share = {
                $floor = $truth.reflections[0]
                $rows = Import-Csv "$out/layers.csv" | Where-Object { $_.Line -eq $truth.name -and $_.Layer -eq 1 }
                ($rows | Where-Object { [double] $_.Position -ge $floor.position })[0].Depth / $floor.depth
            }
        }
        MultiReceiver = @{
            Kind = 'MultiReceiver'; Parameter = @{ AirShot = 'AIR' }
            Share = { Get-VelocityShare $truth.reflections }
        }
    }

    function Get-VelocityShare($Echoes) {
        $model = Import-GprVelocity "$out/$($truth.name).velocity.csv"
        $Echoes | ForEach-Object { $model.GetVelocity($_.position, $_.time + $model.WaveletDelay) / $_.rmsVelocity }
    }
}

Describe 'The recipe <_>' -ForEach (Get-ChildItem "$PSScriptRoot/../../artifacts/GprPS/Recipes").BaseName {
    It 'comes within 5% of the answer, with figures and a report' {
        $case, $site, $out = $Cases[$_], "$TestDrive/$_", "$TestDrive/$_-results"
        $case | Should -Not -BeNullOrEmpty -Because 'a new recipe needs a case here'
        $null = New-GprSyntheticSurvey $site -Kind $case.Kind
        $truth = (Get-Content "$site/truth.json" -Raw | ConvertFrom-Json).lines[-1]

        $results = Invoke-GprSurvey $site -Recipe $_ -RecipeParameter $case.Parameter -ErrorAction Stop 3> $null

        $results.Status | Select-Object -Unique | Should -Be Processed
        "$out/$($truth.name).png", "$out/index.html" | Should -Exist
        [Math]::Abs((Get-Median (& $case.Share)) - 1) | Should -BeLessThan 0.05
    }
}
