@{
    Columns = @(
        @{ Property = 'Name'; Width = 24 }
        @{ Property = 'AntennaMHz'; Format = '0'; Width = 10 }
        @{ Property = 'PeakMHz'; Format = '0'; Width = 10 }
        @{ Property = 'CentreMHz'; Format = '0'; Width = 10 }
    )
}
