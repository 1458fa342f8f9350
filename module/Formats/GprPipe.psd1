@{
    Columns = @(
        @{ Property = 'Number'; Width = 6 }
        @{ Label = 'Length (m)'; Property = 'Length'; Format = '0.00'; Width = 10 }
        @{ Property = 'Bearing'; Format = '0'; Width = 7 }
        @{ Label = 'Depth (m)'; Property = 'Depth'; Format = '0.000'; Width = 9 }
        @{ Label = 'Min'; Property = 'MinimumDepth'; Format = '0.000'; Width = 6 }
        @{ Property = 'Label'; Width = 30 }
    )
}
