BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/FormatTools.ps1
}

Describe 'A file name or header text that looks like code' {
    BeforeAll {
        Enter-NewFolder

        # Windows allows no angle brackets in a file name, so there the header alone carries them.
        $name = '=1+1 $(throw) ''a'' ' + [char]0x2019 + '& ' + $(if ($IsWindows) { 'b' } else { '<script>b' })
        $null = New-GprSyntheticSurvey grid -Kind Grid
        $site = (New-Item site -ItemType Directory).FullName
        $bytes = [IO.File]::ReadAllBytes("$PWD/grid/LINE001.DZT")
        [Text.Encoding]::ASCII.GetBytes("=<script>b`0").CopyTo($bytes, 98)
        [IO.File]::WriteAllBytes("$site/$name.DZT", $bytes)
        [IO.File]::Copy("$PWD/grid/LINE001.DZG", "$site/$name.DZG")
        $line = Import-GprProfile -LiteralPath "$site/$name.DZT"
        $null = Invoke-GprSurvey site -OutputPath out -SettleSeconds 0 -WarningAction SilentlyContinue -ErrorAction Stop
    }

    AfterAll { Pop-Location }

    It 'stays text in History, which runs again as it stands' {
        $again = & ([scriptblock]::Create($line.History[0]))
        $again.Name | Should -BeExactly $name
    }

    It 'stays text in <_>' -ForEach 'kml', 'gpx', 'svg' {
        $file = if ($_ -eq 'svg') { $line | Export-GprImage a.svg } else { $line | Export-GprMap "a.$_" }
        $xml = [xml][IO.File]::ReadAllText($file.FullName)
        $xml.GetElementsByTagName('script').Count | Should -Be 0
        $xml.DocumentElement.InnerText.Contains($name) | Should -BeTrue
    }

    It 'stays text in the report' {
        $html = [IO.File]::ReadAllText("$PWD/out/index.html")
        $html | Should -Not -Match '<script>b'
        [Net.WebUtility]::HtmlDecode($html).Contains($name) | Should -BeTrue
    }

    It 'is no formula in a CSV file' {
        $row = Import-Csv out/summary.csv
        $row.Name | Should -BeLikeExactly "'$($name.Substring(0, 20))*"
        $row.PSObject.Properties.Value | Where-Object { $_ -match '^[=+@]' } | Should -BeNullOrEmpty
    }
}
