@{
    Columns = @(
        @{ Property = 'Name'; Width = 10 }
        @{ Property = 'Domain'; Width = 9 }
        @{ Property = 'From'; Format = '0.000'; Width = 9 }
        @{ Property = 'To'; Format = '0.000'; Width = 9 }
        @{ Label = 'Columns'; Property = 'ColumnCount'; Width = 7 }
        @{ Label = 'Rows'; Property = 'RowCount'; Width = 5 }
        @{ Label = 'Cell (m)'; Property = 'CellSize'; Format = '0.000'; Width = 8 }
    )
}
