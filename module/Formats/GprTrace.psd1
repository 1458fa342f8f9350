@{
    Columns = @(
        @{ Property = 'Index'; Width = 7 }
        @{ Property = 'Position'; Format = '0.000'; Width = 10 }
        @{ Property = 'Offset'; Format = '0.000'; Width = 7 }
        @{ Property = 'Latitude'; Format = '0.0000000'; Width = 12 }
        @{ Property = 'Longitude'; Format = '0.0000000'; Width = 13 }
        @{ Property = 'Elevation'; Format = '0.00'; Width = 9 }
        @{ Property = 'IsMarked'; Width = 8 }
    )
}
