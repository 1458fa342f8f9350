BeforeAll {
    . $PSScriptRoot/Common.ps1
    $line = New-GprSyntheticSurvey $TestDrive/slab -Kind Concrete | Where-Object Name -eq LATERAL.DZT | Import-GprDzt |
        Set-GprGeometry -AntennaSeparation 0.04 | Set-GprTimeZero
}

Describe 'New-GprVelocity' {
    It 'makes interval velocities from permittivities, with a transition in time' {
        $model = New-GprVelocity -Permittivity 4, 9 -Time 10, 20
        $model.Kind | Should -Be Interval
        $model.Line | Should -BeNullOrEmpty
        [Math]::Round($model.GetVelocity(7, 15), 4) | Should -Be 0.1249
    }

    It 'makes an RMS model for each line from objects, hashtables and text' {
        $models = @{ Line = 'A'; Time = 10; Velocity = 0.12 }, [pscustomobject]@{ Line = 'A'; Time = '30'; Velocity = '0.10' },
            @{ Line = 'B'; Time = 5; Velocity = 0.09; Confidence = 0.4 } | New-GprVelocity
        $models.Line | Should -Be A, B
        $models.Kind | Should -Be Rms, Rms
        [Math]::Round($models[0].GetVelocity(0, 20), 9) | Should -Be 0.11
        $models[1].GetConfidence(0, 0) | Should -Be 0.4
    }

    It 'takes targets as picks' {
        $targets = $line | Find-GprTarget
        $model = $targets | New-GprVelocity
        $model.Line | Should -Be LATERAL
        $targets.Count | Should -BeGreaterThan 3
        $targets | ForEach-Object { [Math]::Abs($model.GetVelocity($_.Position, $_.Time) - $_.Velocity) | Should -BeLessThan 1e-9 }
    }

    It 'reports a pick with a decimal comma, and keeps the others' {
        $model = @{ Time = '12,5'; Velocity = 0.12 }, @{ Time = 30; Velocity = 0.1 } | New-GprVelocity -ErrorVariable failures -ErrorAction SilentlyContinue
        "$failures" | Should -BeLike "*'12,5', is not a number*"
        $model.Times | Should -Be 30
    }

    It 'refuses <says>' -ForEach @(
        @{ Given = @{ Velocity = 12 }; Says = '12 cm/ns' }
        @{ Given = @{ Velocity = 0.1, 0.12 }; Says = 'need 2 values' }
        @{ Given = @{ Velocity = 0.1, 0.12, 0.1; Time = 1, 3, 2, 4 }; Says = 'overlap' }
        @{ Given = @{ Velocity = 0.1, 0.12; Time = 1, 2; Position = 1, 2 }; Says = 'one direction' }
    ) {
        { New-GprVelocity @Given } | Should -Throw "*$Says*"
    }
}

Describe '-Velocity' {
    It 'matches models to lines, and fails only the line without one' {
        $other = Import-GprDzt $TestDrive/slab/VERTICAL.DZT | Set-GprGeometry -AntennaSeparation 0.04 | Set-GprTimeZero
        $models = (New-GprVelocity 0.09 -Line Elsewhere), (New-GprVelocity 0.11 -Line LATERAL)
        $depth = $other, $line | ConvertTo-GprDepth -Velocity $models -ErrorVariable failures -ErrorAction SilentlyContinue
        $depth.Velocity.MaximumVelocity | Should -Be 0.11
        $failures.FullyQualifiedErrorId | Should -BeLike 'NoVelocityForLine,*'
        $failures.TargetObject.Name | Should -Be VERTICAL
    }

    It 'refuses <given>' -ForEach @(
        @{ Given = 12; Says = 'cm/ns' }
        @{ Given = 0; Says = 'too low' }
        @{ Given = 0, 1; Says = 'several values' }
        @{ Given = 'fast'; Says = 'neither a number' }
    ) {
        { $line | Invoke-GprMigration -Velocity $Given } | Should -Throw "*$Says*"
        { $line | ConvertTo-GprDepth -Velocity $Given } | Should -Throw "*$Says*"
    }
}

Describe 'Export-GprVelocity and Import-GprVelocity' {
    It 'survive an edit with Import-Csv and Export-Csv' {
        $file = New-GprVelocity 0.10, 0.13 -Position 0.9, 1.1 -Line L1 | Export-GprVelocity $TestDrive/models
        $file.Name | Should -Be L1.velocity.csv
        $rows = Import-Csv $file.FullName
        $rows[1].Velocity = 0.14
        $rows | Export-Csv $file.FullName -NoTypeInformation
        $model = $file | Import-GprVelocity
        $model.Line | Should -Be L1
        [Math]::Round($model.GetVelocity(1, 0), 9) | Should -Be 0.12
    }

    It 'overwrite only with -Force, and write nothing with -WhatIf' {
        $model = New-GprVelocity 0.1
        $model | Export-GprVelocity $TestDrive/v.csv -WhatIf
        "$TestDrive/v.csv" | Should -Not -Exist
        $model | Export-GprVelocity $TestDrive/v.csv
        { $model | Export-GprVelocity $TestDrive/v.csv -ErrorAction Stop } | Should -Throw '*-Force*'
        $model | Export-GprVelocity $TestDrive/v.csv -Force | Should -BeOfType IO.FileInfo
    }
}

Describe 'ConvertTo-GprIntervalVelocity and ConvertTo-GprWaterContent' {
    It 'give the velocity and the water content of a layer between two picks' {
        $layers = @{ Time = 10; Velocity = 0.14 }, @{ Time = 20; Velocity = 0.12 } | New-GprVelocity | ConvertTo-GprIntervalVelocity
        $layers.Kind | Should -Be Interval
        [Math]::Round($layers.GetVelocity(0, 15), 5) | Should -Be 0.09592
        [Math]::Round(($layers | ConvertTo-GprWaterContent | Where-Object Confidence -GT 0)[-1].WaterContent, 3) | Should -Be 0.184
    }

    It 'take numbers, and the permittivity of the grains' {
        [Math]::Round((0.299792458 / 4 | ConvertTo-GprWaterContent -Method Crim -MatrixPermittivity 4 -WaterPermittivity 81).WaterContent, 6) | Should -Be 0.285714
    }
}
