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

Describe 'Export-GprMap as a drawing' {
    BeforeAll {
        $null = New-GprSyntheticSurvey (Join-Path $TestDrive 'Grid') -Kind Grid
        $line = Import-GprDzt (Join-Path $TestDrive 'Grid/LINE001.DZT') | Set-GprTimeZero
        $targets = $line | Find-GprTarget -WarningAction SilentlyContinue
    }
    BeforeEach { Enter-NewFolder }
    AfterEach { Pop-Location }

    It 'writes <File> in <Culture>, which GDAL brings back to the place of the track' -ForEach @(
        @{ File = 'a.dxf'; Culture = 'de-DE'; Options = '-s_srs', 'EPSG:32629' }
        @{ File = 'a.shp'; Culture = 'tr-TR'; Options = @() }
    ) {
        if (-not (Get-Command ogr2ogr -ErrorAction Ignore)) { Set-ItResult -Skipped -Because 'GDAL is not installed' }
        $written = Invoke-InCulture $Culture { $first | Export-GprMap $File }
        $map = ogr2ogr -f GeoJSON @Options -t_srs EPSG:4326 /vsistdout/ $written.FullName | ConvertFrom-Json
        $longitude, $latitude, $height = $map.features[0].geometry.coordinates[2]

        # A centimetre is 9e-8 degrees of latitude.
        [Math]::Abs($latitude - 46.50002) + [Math]::Abs($longitude + 6.60002) | Should -BeLessThan 9e-8
        $height | Should -Be 402.5
    }

    It 'gives each kind a Shapefile with its notes, and writes none if one exists' {
        (@($line) + $targets | Export-GprMap site.shp).Name | Should -Be 'site_Tracks.shp', 'site_Targets.shp'
        Get-Content site_Targets.shp.txt -Raw | Should -Match '(?s)UTM Zone.*Height: .*Positions: by GPS'
        Remove-Item site_Tracks*
        Set-Content site_Targets.qix 'the index of the old file'
        { @($line) + $targets | Export-GprMap site.shp -ErrorAction Stop } | Should -Throw -ErrorId 'FileExists,*'
        'site_Tracks.shp' | Should -Not -Exist
        $null = @($line) + $targets | Export-GprMap site.shp -Force
        'site_Targets.qix' | Should -Not -Exist
    }

    It 'never replaces the .prj file that it was given' {
        $null = $first | Export-GprMap client.shp
        Add-Content client.prj ',VERTCS["mine"]'
        $null = $second | Export-GprMap client.shp -Projection client.prj -Force
        Get-Content client.prj -Raw | Should -BeLike '*mine*'
    }

    It 'fills a folder, and writes nothing with -WhatIf' {
        $first | Export-GprMap maps -Format Shapefile -WhatIf | Should -BeNullOrEmpty
        Get-ChildItem -Force | Should -BeNullOrEmpty
        (@($line) + $targets | Export-GprMap maps -Format Dxf).Name | Should -Be 'LINE001.dxf', 'LINE001.targets.dxf'
    }

    It 'refuses a projection that it cannot use' {
        { $first | Export-GprMap a.kml -Projection 32629 } | Should -Throw -ErrorId 'ProjectionNeedsDrawing,*'
        { $first | Export-GprMap a.dxf -Projection missing.prj } | Should -Throw -ErrorId 'PathNotFound,*'
        { $first | Export-GprMap a.dxf -Projection 32650 -ErrorAction Stop } | Should -Throw -ErrorId 'OutsideProjection,*'
        Get-ChildItem -Force | Should -BeNullOrEmpty
    }
}
