@{
    Columns = @(
        @{ Property = 'Line'; Width = 16 }
        @{ Label = 'Estimate'; Property = 'IsEstimate'; Width = 8 }
        @{ Label = 'Shifts (ns)'; Script = '($_.Shifts | ForEach-Object { $_.ToString("0.00") }) -join " "'; Width = 52 }
    )
}
