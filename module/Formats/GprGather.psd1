@{
    Columns = @(
        @{ Property = 'Line'; Width = 24 }
        @{ Label = 'Position (m)'; Property = 'Position'; Format = '0.000'; Width = 12 }
        @{ Property = 'Fold'; Width = 5 }
        @{ Label = 'Nearest (m)'; Script = '$_.Offsets[0]'; Format = '0.00'; Width = 11 }
        @{ Label = 'Farthest (m)'; Script = '$_.Offsets[$_.Fold - 1]'; Format = '0.00'; Width = 12 }
        @{ Label = 'Samples'; Property = 'SampleCount'; Width = 7 }
    )
}
