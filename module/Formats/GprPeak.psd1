@{
    Columns = @(
        @{ Label = 'Position (m)'; Property = 'Position'; Format = '0.000'; Width = 12 }
        @{ Label = 'Time (ns)'; Property = 'Time'; Format = '0.00'; Width = 9 }
        @{ Label = 'Velocity (m/ns)'; Property = 'Velocity'; Format = '0.0000'; Width = 15 }
        @{ Property = 'Value'; Format = '0.00'; Width = 5 }
    )
}
