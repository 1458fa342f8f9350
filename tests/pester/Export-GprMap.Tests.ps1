BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/FormatTools.ps1
    $first, $second = (New-Track 'Süd'), (New-Track B)
}

Describe 'Export-GprMap' {
    BeforeEach { Enter-NewFolder }
    AfterEach { Pop-Location }

    It 'fills a folder with a map for each line, and reports a line without coordinates' {
        $files = $first, (New-Track -WithoutGps), $second | Export-GprMap maps -Format Kml -ErrorVariable problems -ErrorAction SilentlyContinue
        $files.Name | Should -Be 'Süd.kml', 'B.kml'
        $problems.FullyQualifiedErrorId | Should -BeLike 'NoCoordinates,*'
    }

    It 'puts several lines into one file only with -Combine' {
        { $first, $second | Export-GprMap all.geojson -ErrorAction Stop } | Should -Throw -ErrorId 'OneFileManyObjects,*'
        { $first | Export-GprMap maps -Combine } | Should -Throw -ErrorId 'CombineNeedsFile,*'
        ($first, $second | Export-GprMap all.geojson -Combine | Get-Content -Raw | ConvertFrom-Json).features.properties.Name | Should -Be 'Süd', B
    }

    It 'writes nothing with -WhatIf, and needs -Force to replace a file' {
        $first | Export-GprMap maps -WhatIf | Should -BeNullOrEmpty
        Get-ChildItem -Force | Should -BeNullOrEmpty
        Set-Content a.gpx 'mine'
        { $first | Export-GprMap a.gpx -ErrorAction Stop } | Should -Throw -ErrorId 'FileExists,*'
        Get-Content a.gpx | Should -Be 'mine'
        ([xml]($second | Export-GprMap a.gpx -Force | Get-Content -Raw)).gpx.trk.name | Should -Be B
    }

    It 'writes <Format>, in <Culture>, that ogrinfo opens' -ForEach @(
        @{ Format = 'GeoJson'; Culture = 'de-DE'; Points = '-6.6 46.5 400.5,-6.60001 46.50001 401.5,-6.60002 46.50002 402.5' }
        @{ Format = 'Kml'; Culture = 'tr-TR'; Points = '-6.6 46.5 400.5,-6.60001 46.50001 401.5,-6.60002 46.50002 402.5' }
        @{ Format = 'Gpx'; Culture = 'de-DE'; Points = '-6.6 46.5,-6.60001 46.50001,-6.60002 46.50002' }
    ) {
        if (-not (Get-Command ogrinfo -ErrorAction Ignore)) { Set-ItResult -Skipped -Because 'ogrinfo is not installed' }
        $point = $first.Traces[1] | ConvertTo-GprProfile
        $file = Invoke-InCulture $Culture { $second, $point | Export-GprMap "a.$Format" -Combine }
        $listing = (ogrinfo -ro -al -q $file.FullName) -join "`n"
        $LASTEXITCODE | Should -Be 0
        $listing | Should -BeLike "*name (String) = B`n*LINESTRING*($Points)*"
        $listing | Should -Match 'POINT( Z)? \(-6\.60001 46\.50001\b'
        $listing | Should -Match 'Length\W.*2\.5\b'
    }
}
