@{
    Columns = @(
        @{ Property = 'Name'; Width = 24 }
        @{ Label = 'Ch'; Property = 'Channel'; Width = 2 }
        @{ Label = 'Traces'; Property = 'TraceCount'; Width = 7 }
        @{ Label = 'Samples'; Property = 'SampleCount'; Width = 7 }
        @{ Label = 'Length (m)'; Script = 'if ($_.Positions) { [Math]::Abs($_.Positions[$_.TraceCount - 1] - $_.Positions[0]) }'; Format = '0.00'; Width = 10 }
        @{ Property = 'Domain'; Width = 9 }
        @{ Label = 'MHz'; Property = 'AntennaMHz'; Format = '0'; Width = 5 }
        @{ Label = 'Steps'; Script = '$_.History.Count'; Width = 5 }
    )
}
