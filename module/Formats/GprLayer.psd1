@{
    Columns = @(
        @{ Property = 'Line'; Width = 15 }
        @{ Property = 'Number'; Width = 6 }
        @{ Label = 'Mean (m)'; Property = 'MeanThickness'; Format = '0.000'; Width = 8 }
        @{ Label = 'Least (m)'; Property = 'LeastThickness'; Format = '0.000'; Width = 9 }
        @{ Label = 'At (m)'; Property = 'ThinnestPosition'; Format = '0.00'; Width = 8 }
        @{ Label = 'Traced'; Property = 'TracedShare'; Format = '0%'; Width = 6 }
        @{ Label = 'Too thin'; Property = 'ThinShare'; Format = '0%'; Width = 8 }
        @{ Label = 'm/ns'; Property = 'Velocity'; Format = '0.000'; Width = 5 }
        @{ Label = 'From'; Property = 'VelocitySource'; Width = 10 }
    )
}
