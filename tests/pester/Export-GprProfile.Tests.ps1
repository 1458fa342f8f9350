BeforeAll {
    . $PSScriptRoot/Common.ps1
    . $PSScriptRoot/FormatTools.ps1
    $track, $plain = (New-Track), (New-Track plain -WithoutGps)
    $quiet = @{ WarningAction = 'SilentlyContinue' }
    $samples = foreach ($t in 0..2) { foreach ($s in 0..3) { 10 * $t + $s + 0.5 } }
}

Describe 'Export-GprProfile' {
    BeforeEach { Enter-NewFolder }
    AfterEach { Pop-Location }

    It 'fills a folder with a file for each profile, and lets no name replace another' {
        $files = $track, $plain, $track | Export-GprProfile out
        $files | Should -BeOfType IO.FileInfo
        $files.Name | Should -Be track.npz, plain.npz, track-2.npz
        $null = $track | Export-GprProfile pairs -Format Dt1 @quiet
        (Get-ChildItem pairs).Name | Should -Be track.DT1, track.GPS, track.HD
    }

    It 'gives one file to the first profile, and an error to the second' {
        $track, $plain | Export-GprProfile one.npz -ErrorVariable problems -ErrorAction SilentlyContinue | Import-GprProfile | ForEach-Object Name | Should -Be track
        $problems.FullyQualifiedErrorId | Should -BeLike 'OneFileManyObjects,*'
    }

    It 'writes nothing with -WhatIf' {
        $track | Export-GprProfile out -Format Dt1 -WhatIf | Should -BeNullOrEmpty
        Get-ChildItem -Force | Should -BeNullOrEmpty
    }

    It 'needs -Force to replace a file or its companion, and then leaves no old log behind' {
        Set-Content a.HD 'mine'
        { $track | Export-GprProfile a.DT1 -ErrorAction Stop } | Should -Throw -ErrorId 'FileExists,*'
        Get-Content * | Should -Be 'mine'
        $null = $track | Export-GprProfile a.DT1 -Force @quiet
        { $plain | Export-GprProfile a.DT1 -ErrorAction Stop } | Should -Throw -ErrorId 'FileExists,*'
        $null = $plain | Export-GprProfile a.DT1 -Force @quiet
        (Get-ChildItem -Force).Name | Should -Be a.DT1, a.HD
    }

    It 'never replaces the file that the profile was read from' {
        $line = $track | Export-GprProfile a.DZT @quiet | Import-GprDzt
        { $line | Export-GprProfile . -Format Dzt -Force -ErrorAction Stop } | Should -Throw -ErrorId 'FieldFile,*'
    }

    It 'refuses an extension that it does not write, or that contradicts -Format' {
        { $track | Export-GprProfile a.rd3 } | Should -Throw -ErrorId 'UnknownExtension,*'
        { $track | Export-GprProfile a.sgy -Format Csv } | Should -Throw -ErrorId 'UnknownExtension,*'
    }

    It 'warns of what a format cannot hold' {
        $null = $plain | Export-GprProfile a.DZT -WarningVariable warnings @quiet
        $warnings | Should -BeLike 'a.DZT: DZT cannot hold elevations*first two samples*'
        $null = $plain | Export-GprProfile a.npz -WarningVariable warnings
        $warnings | Should -BeNullOrEmpty
    }

    It 'writes the same bytes in <_>, and reads them back' -ForEach 'de-DE', 'tr-TR' {
        $export = { param($Folder) 'Npz', 'Segy', 'Dzt', 'Dt1', 'Csv' | ForEach-Object { $track | Export-GprProfile $Folder -Format $_ @quiet } }
        $null = Invoke-InCulture en-US { & $export english }
        $back = Invoke-InCulture $_ { & $export other | Import-GprProfile }
        (Get-FileHash other/*).Hash | Should -Be (Get-FileHash english/*).Hash
        $back | ForEach-Object { "$($_.SampleInterval) $($_.Positions) $($_.Traces[2].Samples[3])" } | Should -Be (@('0.25 0 1.25 2.5 23.5') * 5)
    }

    It 'writes SEG-Y that segyio opens' {
        $read = Invoke-Python segyio -File ($plain | Export-GprProfile a.sgy @quiet).FullName -Code @'
with segyio.open(path, ignore_geometry=True) as f:
    T = segyio.TraceField
    print(json.dumps(dict(
        samples=f.trace.raw[:].ravel().tolist(), axis=f.samples.tolist(), text=bytes(f.text[0]).decode('latin1'),
        x=[h[T.CDP_X] / -h[T.SourceGroupScalar] for h in f.header],
        z=[h[T.ReceiverGroupElevation] / -h[T.ElevationScalar] for h in f.header])))
'@
        $read.samples | Should -Be $samples
        $read.axis | Should -Be 0, 0.25, 0.5, 0.75
        $read.x | Should -Be 0, 1.25, 2.5
        $read.z | Should -Be 400.5, 401.5, 402.5
        $read.text | Should -BeLike 'C 1 *PICOSECONDS*'
    }

    It 'writes an .npz that NumPy opens' {
        $read = Invoke-Python numpy -File ($track | Export-GprProfile a.npz).FullName -Code @'
with numpy.load(path) as f:
    arrays = {name: f[name].ravel().tolist() for name in f if name != 'header.json'}
    print(json.dumps(dict(arrays, shape=f['samples'].shape, type=str(f['samples'].dtype), json=json.loads(f['header.json']))))
'@
        "$($read.type) $($read.shape)" | Should -Be 'float32 3 4'
        $read.samples | Should -Be $samples
        $read.axis | Should -Be 0, 0.25, 0.5, 0.75
        $read.positions | Should -Be 0, 1.25, 2.5
        $read.latitudes | Should -Be 46.5, 46.50001, 46.50002
        $read.json.version, $read.json.header.antennaMHz | Should -Be 1, 400
        $read.json.history | Should -Be $track.History
    }
}
