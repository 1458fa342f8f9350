BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/FormatTools.ps1
}

Describe 'Get-GprInfo' {
    BeforeAll {
        Enter-NewFolder
        $track = New-Track -WithoutGps
        'b.DT1', 'c.sgy', 'd.csv', 'inner/e.npz' | ForEach-Object { $null = $track | Export-GprProfile "site/$_" -WarningAction SilentlyContinue }
        $null = New-Track | Export-GprProfile 'site/a [1].DZT' -WarningAction SilentlyContinue
        Set-Content site/notes.csv 'site,crew', 'bridge,two'
    }

    AfterAll { Pop-Location }

    It 'lists each radar file of a folder once, and subfolders only with -Recurse' {
        (Get-GprInfo site).Format | Should -Be DZT, DT1, SEGY, CSV
        Get-GprInfo site -Recurse | ForEach-Object { "$($_.TraceCount) $($_.SampleCount) $($_.TimeWindow) $($_.LineLength) $($_.AntennaMHz) $($_.AntennaSeparation)" } |
            Should -Be (@('3 4 1 2.5 400 0.16') * 5)
    }

    It 'gives rows that Import-GprProfile takes, even from an inventory on disk' {
        (Get-GprInfo site | Where-Object HasGpsLog | Import-GprProfile).Name | Should -Be 'a [1]'
        Get-GprInfo site | Export-Csv inventory.csv
        Get-Content inventory.csv -Raw | Should -Not -Match 'System\.|GprPS\.'
        (Import-Csv inventory.csv | Import-GprProfile).Name | Should -Be 'a [1]', b, c, d
    }

    It 'passes on just the channel of a row' {
        $path = Get-TestData cases/two-channels.DZT
        (Get-GprInfo $path | Where-Object AntennaMHz -eq 300 | Import-GprDzt).Channel | Should -Be 2
        ($path | Import-GprDzt -Channel 2).AntennaMHz | Should -Be 300
    }

    It 'reports a damaged file and another maker, and lists the rest' {
        $null = $track | Export-GprProfile mixed/c.npz
        Set-Content mixed/a.DZT ('not radar ' * 300)
        Set-Content mixed/b.3dra 'V'
        (Get-GprInfo mixed -ErrorVariable problems -ErrorAction SilentlyContinue).Format | Should -Be NPZ
        $problems.FullyQualifiedErrorId -replace ',.*' | Should -Be InvalidFile, UnsupportedFormat
    }

    It 'agrees with expected.csv' {
        foreach ($row in Import-Csv -LiteralPath (Get-TestData expected.csv)) {
            $info = Get-GprInfo -LiteralPath (Get-TestData "field/$($row.path)")
            "$($row.path) $($info.Format) $($info.TraceCount) $($info.SampleCount) $($info.AntennaMHz) $([Math]::Round([double]$info.TraceSpacing, 6))" |
                Should -Be "$($row.path) $($row.format) $($row.traces) $($row.samples) $($row.antennaMHz) $([Math]::Round([double]$row.stepM, 6))"
        }
    }
}
