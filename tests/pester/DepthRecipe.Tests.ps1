BeforeAll {
    . $PSScriptRoot/Common.ps1

    # Runs the recipe on one file, and reads its main result back.
    function Invoke-Depth([string] $Path, [hashtable] $Parameters = @{}) {
        $output = Join-Path $TestDrive ([Guid]::NewGuid())
        $result = Invoke-GprSurvey $Path -OutputPath $output -Recipe Depth -RecipeParameter $Parameters -WarningAction SilentlyContinue
        $result.Status | Should -Be Processed -Because $result.Message
        $stem = Join-Path $output ([IO.Path]::GetFileNameWithoutExtension($Path))
        [pscustomobject] @{ Stem = $stem; Section = Import-GprProfile "$stem.npz"; Report = Get-Content -Raw (Join-Path $output index.html) }
    }

    # The depth of the strongest echo within a quarter of a target's own depth.
    function Get-EchoDepth($Envelope, [double] $Position, [double] $Depth) {
        $samples = $Envelope.Traces[[int] ($Position / 0.1)].Samples
        $first, $last = 0.75, 1.25 | ForEach-Object { [int] (($_ * $Depth - $Envelope.SampleStart) / $Envelope.SampleInterval) }
        $best = $first..$last | Sort-Object { $samples[$_] } | Select-Object -Last 1
        $Envelope.SampleStart + $best * $Envelope.SampleInterval
    }

    # The first receiver of an array over plain layers is a line with nothing that diffracts. A DT1 holds no permittivity.
    $null = New-GprSyntheticSurvey (Join-Path $TestDrive array) -Kind MultiReceiver
    $layers = Join-Path $TestDrive 'LAYERS.npz'
    $null = Import-GprProfile (Join-Path $TestDrive array/LINE-CH1.DT1) | Export-GprProfile $layers
}

Describe 'The Depth recipe' {
    It 'puts the targets of <_> within 5% of their depth, at the median' -ForEach gradient, layered {
        $truth = Get-Content -Raw (Get-TestData "truth/diffraction/$_.json") | ConvertFrom-Json
        $run = Invoke-Depth (Get-TestData "truth/diffraction/$_.DZT") @{ AntennaSeparation = $truth.antennaSeparation }
        $envelope = $run.Section | Get-GprEnvelope

        $errors = $truth.targets | ForEach-Object { 100 * [Math]::Abs((Get-EchoDepth $envelope $_.x $_.topDepth) / $_.topDepth - 1) }
        Write-Verbose "$_`: median $(Get-Median $errors), worst $(($errors | Measure-Object -Maximum).Maximum)"

        Get-Median $errors | Should -BeLessOrEqual 5
        $run.Report | Should -Not -BeLike '*No usable diffractions*'
        $run.Report | Should -BeLike '*ns the velocity is held, not measured*'
        'velocity.csv', 'velocity.png', 'time.png', 'diffractions.png', 'coherence.png', 'spectrum.png' | ForEach-Object { "$($run.Stem).$_" | Should -Exist }
    }

    # The dune has cross-bedding that fits a few hyperbolas faintly, at velocities that contradict each other.
    It 'falls back on the permittivity in the header, with no confidence, and says so' {
        $run = Invoke-Depth (Get-TestData field/dune/FILE____032.DZT)

        [Math]::Abs($run.Section.Velocity.GetVelocity(5, 20) - 0.2998 / [Math]::Sqrt(6)) | Should -BeLessThan 1e-4
        $run.Section.Velocity.GetConfidence(5, 20) | Should -Be 0
        $run.Report | Should -BeLike '*No usable diffractions*permittivity of 6*'
        $run.Report | Should -BeLike '*separation*assumed*'
        $run.Report | Should -Not -BeLike '*Uncertain time zero*'
    }

    It 'falls back on the given velocity, and says so' {
        $run = Invoke-Depth $layers @{ Velocity = 0.085 }

        $run.Section.Domain | Should -Be Depth
        $run.Section.Velocity.GetVelocity(3, 20) | Should -Be 0.085
        $run.Report | Should -BeLike '*No usable diffractions*velocity that was given*'
    }

    It 'takes the given velocity over that of the diffractions only when told to' {
        $null = New-GprSyntheticSurvey (Join-Path $TestDrive slab) -Kind Concrete
        $slab = Join-Path $TestDrive slab/LATERAL.DZT

        (Invoke-Depth $slab @{ Velocity = 0.085 }).Report | Should -BeLike '*Velocity was not used*SkipDiffractions*'
        (Invoke-Depth $slab @{ Velocity = 0.085; SkipDiffractions = $true }).Section.Velocity.GetVelocity(1, 2) | Should -Be 0.085
    }

    It 'leaves a line in time when it has no velocity at all' {
        $run = Invoke-Depth $layers

        $run.Section.Domain | Should -Be Time
        $run.Report | Should -BeLike '*stays in time*'
    }
}
