@{
    Columns = @(
        @{ Property = 'Name'; Width = 20 }
        @{ Property = 'Format'; Width = 6 }
        @{ Label = 'Traces'; Property = 'TraceCount'; Width = 7 }
        @{ Label = 'Window (ns)'; Property = 'TimeWindow'; Format = '0.#'; Width = 11 }
        @{ Label = 'Length (m)'; Property = 'LineLength'; Format = '0.00'; Width = 10 }
        @{ Label = 'MHz'; Property = 'AntennaMHz'; Format = '0'; Width = 4 }
        @{ Label = 'GPS'; Script = 'if ($_.HasGpsLog) { "log" }'; Width = 3 }
        @{ Property = 'Recorded'; Format = 'yyyy-MM-dd'; Width = 10 }
    )
}
