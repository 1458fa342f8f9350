@{
    Columns = @(
        @{ Property = 'Name'; Width = 24 }
        @{ Property = 'Status'; Width = 9 }
        @{ Label = 'Message'; Script = 'if ($_.Message) { $_.Message.Replace($_.SourcePath + ": ", "") } else { $_.Flags -join ", " }' }
    )
}
