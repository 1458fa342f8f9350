BeforeAll { . $PSScriptRoot/Common.ps1 }

Describe 'Tables that users write' {
    It 'give the heights of a workbook' {
        $line = Import-GprDzt (Get-TestData faults/hill.DZT) | Set-GprGeometry -Topography (Get-TestData faults/heights.xlsx)
        $answers = Get-Content -LiteralPath (Get-TestData faults/answers.json) -Raw | ConvertFrom-Json
        $line.Traces[0, 50, 100, 150, 200].Elevation | ForEach-Object { [Math]::Round($_, 3) } | Should -Be $answers.heights
    }

    It 'are lines of a survey only if they hold radar data' {
        $folder = New-Item -ItemType Directory $TestDrive/site
        Copy-Item (Get-TestData 'faults/heights*') $folder
        $rows = foreach ($trace in (Import-GprDzt (Get-TestData faults/hill.DZT)).Traces[0..39]) {
            $samples = $trace.Samples
            for ($i = 0; $i -lt $samples.Count; $i++) { "$($trace.Position),$($i / 4),$($samples[$i])" }
        }
        @('x,time,amplitude') + $rows | Set-Content $folder/long.csv
        $null = Invoke-GprSurvey $folder -OutputPath $TestDrive/out -WarningAction SilentlyContinue
        Import-Csv $TestDrive/out/summary.csv | ForEach-Object { "$($_.Name) $($_.Status)" } | Should -Be 'long Processed'
    }
}
