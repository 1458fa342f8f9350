@{
    Columns = @(
        @{ Property = 'Line'; Width = 24 }
        @{ Label = 'Position (m)'; Property = 'Position'; Format = '0.000'; Width = 12 }
        @{ Property = 'Moveout'; Width = 11 }
        @{ Label = 'Strongest peak'; Script = 'if ($_.Peaks.Count) { $_.Peaks[0].ToString() }'; Width = 26 }
    )
}
