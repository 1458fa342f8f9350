@{
    Columns = @(
        @{ Property = 'Line'; Width = 24 }
        @{ Property = 'Kind'; Width = 8 }
        @{ Property = 'Domain'; Width = 6 }
        @{ Label = 'Lowest (m/ns)'; Property = 'MinimumVelocity'; Format = '0.0000'; Width = 13 }
        @{ Label = 'Highest (m/ns)'; Property = 'MaximumVelocity'; Format = '0.0000'; Width = 14 }
        @{ Label = 'Positions'; Script = '$_.Positions.Count'; Width = 9 }
    )
}
