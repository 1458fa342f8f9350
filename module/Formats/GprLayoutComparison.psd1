@{
    Columns = @(
        @{ Property = 'Line'; Width = 12 }
        @{ Property = 'Name'; Width = 12 }
        @{ Label = 'Receivers'; Script = '$_.Receivers -join ","'; Width = 13 }
        @{ Label = 'Width (m/ns)'; Property = 'PeakWidth'; Format = '0.0000'; Width = 12 }
        @{ Label = 'Spurious'; Property = 'SpuriousPeaks'; Format = '0.0'; Width = 8 }
        @{ Label = 'Difference (%)'; Property = 'VelocityDifference'; Format = '0.0'; Width = 14 }
    )
}
