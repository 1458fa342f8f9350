BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/FormatTools.ps1
    . $PSScriptRoot/SurveyTools.ps1

    function Read-Drawing([string] $Path) {
        Invoke-Python ezdxf -File $Path @'
space = ezdxf.readfile(path).modelspace()
lines = lambda layer: [[list(at) for at in e.points()] for e in space.query(f'POLYLINE[layer=="{layer}"]') if e.is_3d_polyline]
print(json.dumps({'Tracks': lines('Tracks'), 'Pipes': lines('Pipes'),
    'Targets': [list(e.dxf.location) for e in space.query('POINT[layer=="Targets"]')],
    'Text': ' '.join(e.dxf.text for e in space.query('TEXT[layer=="Labels"]'))}))
'@
    }

    # The rows of the report's table of mats.
    function Read-Mat([string] $Folder) {
        $section = [regex]::Match((Get-Content (Join-Path $Folder 'index.html') -Raw), '(?s)<section id="mats">.*?</section>').Value
        foreach ($row in [regex]::Matches($section, '<tr><td>.*?</tr>')) {
            $cells = [regex]::Matches($row.Value, '<td[^>]*>(.*?)</td>').ForEach({ $_.Groups[1].Value })
            [pscustomobject]@{ Lines = $cells[1]; Bars = [int]$cells[2]; Cover = [double]$cells[3]; Spacing = [double]$cells[6]; Weak = [int]$cells[8] }
        }
    }

    function Invoke-Targets([string] $Path, [hashtable] $Parameter = @{}) {
        $out = New-Folder
        $null = Invoke-GprSurvey $Path -OutputPath $out -Recipe Targets -RecipeParameter $Parameter -SettleSeconds 0 -WarningAction SilentlyContinue
        $out
    }
}

Describe 'site.dxf' {
    BeforeAll {
        $survey = New-Survey 4
        $survey.Recipe = 'Targets'
        $null = Invoke-GprSurvey @survey
        $dxf = Join-Path $survey.OutputPath 'site.dxf'
        $targets = @(Import-Csv (Join-Path $survey.OutputPath 'targets.csv'))
        $zone = 32601 + [Math]::Floor((180 + $targets[0].Longitude) / 6)
    }

    It 'has the targets of the table where GDAL puts them, the pipes through them, and its notes' {
        if (-not (Get-Command gdaltransform -ErrorAction Ignore)) { Set-ItResult -Skipped -Because 'GDAL is not installed' }
        $drawing = Read-Drawing $dxf
        $expected = @($targets | ForEach-Object { "$($_.Longitude) $($_.Latitude)" } | gdaltransform -s_srs EPSG:4326 -t_srs EPSG:$zone)
        $drawing.Targets.Count | Should -Be $targets.Count
        foreach ($k in 0..($targets.Count - 1)) {
            $east, $north, $null = [double[]](-split $expected[$k])
            $x, $y, $z = $drawing.Targets[$k]
            [Math]::Abs($x - $east) + [Math]::Abs($y - $north) + [Math]::Abs($z + $targets[$k].Depth) | Should -BeLessThan 0.01
        }
        $drawing.Tracks.Count | Should -Be 4
        $drawing.Pipes.Count | Should -BeGreaterThan 0
        $drawing.Pipes[0] | ForEach-Object { "$_" | Should -BeIn @($drawing.Targets | ForEach-Object { "$_" }) }
        $drawing.Text | Should -Match "P1: .* m \(min .*EPSG:$zone.*Height: .*Positions: by GPS.*on 4 lines"
        (ogrinfo -ro -al -q $dxf) -match 'Layer \(String\) = Pipes' | Should -HaveCount $drawing.Pipes.Count

        # Of the grid's five bars and two pipes, only the bars are a mat.
        (Read-Mat $survey.OutputPath).Bars | Should -Be 20
    }

    It 'follows -Projection without processing a line, and comes back to the same bytes' {
        $before = (Get-FileHash $dxf).Hash
        $other = $zone + 100
        (Invoke-GprSurvey @survey -Projection $other -WarningVariable warnings).Status | Should -Not -Contain Processed
        "$warnings" | Should -BeLike '*site.dxf: *other hemisphere*'
        Get-Content $dxf -Raw | Should -BeLike "*EPSG:$other*"
        $null = Invoke-GprSurvey @survey
        (Get-FileHash $dxf).Hash | Should -Be $before
    }

    It 'is missing, with the reason, where the projection is far away; and a faulty one stops the survey at once' {
        $null = Invoke-GprSurvey @survey -Projection 32601 -WarningVariable warnings
        "$warnings" | Should -BeLike "*too far outside*EPSG:$zone*"
        $dxf | Should -Not -Exist
        { Invoke-GprSurvey @survey -Projection 4326 } | Should -Throw -ErrorId 'UnknownProjection,*'
    }

    It 'needs placed lines, and gives each folder with a plane of its own a drawing' {
        $folder = New-Folder
        foreach ($name in 'a', 'b') { 1, 2 | ForEach-Object { Copy-Line $_ (Join-Path $folder "$name/L$_") DZT } }
        $plain = @{ Path = $folder; OutputPath = New-Folder; Recipe = 'Targets'; Recurse = $true; WarningAction = 'SilentlyContinue' }
        $null = Invoke-GprSurvey @plain -Projection 32632 -WarningVariable warnings
        Get-ChildItem $plain.OutputPath -Recurse -Filter *.dxf | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike '*-Projection has no effect*'

        $null = Invoke-GprSurvey @plain -RecipeParameter @{ LineSpacing = 0.5 } -Projection 32632 -WarningVariable warnings
        "$warnings" | Should -BeLike "*a/site.dxf: *no GPS, so this is in the site's own plane*"
        $drawing = Read-Drawing (Join-Path $plain.OutputPath 'b/site.dxf')
        $drawing.Tracks | ForEach-Object { $_[0][1] } | Should -Be 0, 0.5
        $drawing.Text | Should -BeLike '*parallel and 0.5 m apart*'
    }
}

Describe 'Mats in the report' {
    It 'finds the weak patch of a deck, and not the line with another gain' {
        $null = New-GprSyntheticSurvey (Join-Path $TestDrive 'slab') -Kind Slab
        $line = Import-GprDzt (Join-Path $TestDrive 'slab/LINE001.DZT')
        $bars = $line | Set-GprTimeZero | Find-GprTarget -WarningAction SilentlyContinue | Where-Object Depth -lt 0.085
        $from, $to = ($bars[2].Position - 0.15), ($bars[3].Position + 0.15)

        # Echoes, which are what differs from the mean trace, lose 9 dB over two bars of two lines.
        $mean = [double[]]::new($line.SampleCount)
        $chosen = $line.Traces.Where({ $_.Index % 10 -eq 0 })
        foreach ($trace in $chosen) { $i = 0; foreach ($sample in $trace.Samples) { $mean[$i] += $sample / $chosen.Count; $i++ } }
        $deck = New-Folder
        foreach ($number in 1..5) {
            $gain = if ($number -eq 5) { 0.25 } else { 1 }
            $traces = foreach ($trace in $line.Traces) {
                $kept = if ($number -in 2, 3 -and $trace.Position -gt $from -and $trace.Position -lt $to) { 0.35 } else { 1 }
                $samples = [double[]]$trace.Samples
                if ($gain * $kept -lt 1) {
                    for ($i = 0; $i -lt $samples.Length; $i++) { $samples[$i] = $gain * ($mean[$i] + $kept * ($samples[$i] - $mean[$i])) }
                }
                , $samples
            }
            $null = $traces | ConvertTo-GprProfile -SampleInterval $line.SampleInterval -Spacing 0.005 -AntennaMHz $line.AntennaMHz |
                Export-GprProfile (Join-Path $deck "L$number.npz")
        }

        $out = Invoke-Targets $deck @{ LineSpacing = 0.2 }
        $top = @(Read-Mat $out)[0]
        $top.Bars, $top.Weak | Should -Be 30, 4
        [Math]::Abs($top.Cover - 0.06) | Should -BeLessThan 0.008
        Join-Path $out 'index_files/mat1.png' | Should -Exist
    }

    It 'gives <Name> its bars <Spacing> m apart' -ForEach @(
        @{ Name = 'bridge-deck'; Parameter = @{ LineSpacing = 0.1016 }; Spacing = 0.30; Count = 1 }
        @{ Name = 'conquest'; Parameter = @{}; Spacing = 0.152; Count = 2 }
    ) {
        $mats = @(Read-Mat (Invoke-Targets (Get-TestData "field/$Name") $Parameter))
        $mats | Should -HaveCount $Count
        $mats | ForEach-Object { [Math]::Abs($_.Spacing / $Spacing - 1) | Should -BeLessThan 0.03 }
    }
}

Describe 'A survey in feet and inches' {
    It 'changes every figure and the drawing, and no table' {
        $grid = New-Folder
        $null = New-GprSyntheticSurvey $grid -Kind Grid
        Get-ChildItem $grid | Where-Object Name -NotMatch '^LINE00[1-3]\.' | Remove-Item
        $metric, $imperial = foreach ($unit in 'Metric', 'Imperial') {
            ($out = New-Folder)
            $null = Invoke-GprSurvey $grid -OutputPath $out -Recipe Targets -Unit $unit -SettleSeconds 0 `
                -RecipeParameter @{ AntennaSeparation = 0.1; LineSpacing = 0.25 } -WarningAction SilentlyContinue
        }
        function Get-Hash([string] $Folder, [string] $Filter) {
            (Get-ChildItem $Folder -Recurse -Filter $Filter | Sort-Object Name | Get-FileHash).Hash
        }

        $figures = Get-Hash $imperial *.png
        $figures.Count | Should -BeGreaterThan 6
        Get-Hash $metric *.png | Where-Object { $_ -in $figures } | Should -BeNullOrEmpty
        Get-Hash $imperial *targets.csv | Should -Be (Get-Hash $metric *targets.csv)
        $inMetres, $inFeet = $metric, $imperial | ForEach-Object { Read-Drawing (Join-Path $_ 'site.dxf') }
        [Math]::Abs(0.3048 * $inFeet.Targets[0][2] - $inMetres.Targets[0][2]) | Should -BeLessThan 0.001
        $inFeet.Text | Should -Match '\d in \(min .*international feet'
    }
}
