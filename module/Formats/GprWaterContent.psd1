@{
    Columns = @(
        @{ Property = 'Line'; Width = 16 }
        @{ Property = 'Position'; Format = '0.00'; Width = 8 }
        @{ Property = 'Time'; Format = '0.00'; Width = 7 }
        @{ Property = 'Depth'; Format = '0.000'; Width = 7 }
        @{ Property = 'Velocity'; Format = '0.0000'; Width = 8 }
        @{ Property = 'Permittivity'; Format = '0.0'; Width = 12 }
        @{ Property = 'WaterContent'; Format = '0.000'; Width = 12 }
    )
}
