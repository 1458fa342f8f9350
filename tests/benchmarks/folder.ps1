# The steps of `line` on 100 files of 1,000 traces, and on ten times as many.
param($Bench)

$figures = Join-Path $Bench.Output 'figures'
$work = {
    param($Paths)
    Import-GprDzt $Paths | Set-GprTimeZero | Invoke-GprBandPass -Low 200 -High 600 | Invoke-GprTraceStack -Count 3 |
        Export-GprImage $figures -Width 1600 -Height 800 -Force
}
$seconds = Measure-Best { & $work 'folder/*.DZT' }
Compare-Peer -Workload folder -Seconds $seconds -Peer scipy -Must 1 -Aim 2

$many = (New-Item -ItemType Directory -Path (Join-Path $Bench.Output 'many')).FullName
foreach ($file in Get-ChildItem folder -Filter *.DZT) {
    foreach ($copy in 0..9) { $null = New-Item -ItemType HardLink -Path (Join-Path $many "$copy$($file.Name)") -Target $file.FullName }
}
New-Ratio 'folder, 1,000 files' -Value (Measure-Best { & $work (Join-Path $many '*.DZT') } -Count 1) -Reference $seconds -Against '100 files' -AtMost 12

# A survey does more: it also hashes and saves each line, draws it as recorded, and writes a report.
$recipe = { $input | Set-GprTimeZero | Invoke-GprBandPass -Low 200 -High 600 | Invoke-GprTraceStack -Count 3 }
$survey = Measure-Best { Invoke-GprSurvey folder -OutputPath (Join-Path $Bench.Output 'survey') -Recipe $recipe -Force -ErrorAction Stop } -Count 2
New-Ratio 'folder, as a survey with its report' -Value $survey -Reference $seconds -Against 'the pipeline'
