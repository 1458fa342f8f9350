# What the tests of formats share. Dot-source it in BeforeAll, after Common.ps1.

# Three traces of four samples, 0.25 ns apart, on a track that runs north-west. Sample s of trace t is 10 t + s + 0.5.
function New-Track([string] $Name = 'track', [switch] $WithoutGps) {
    $path = Join-Path $TestDrive 'source.csv'
    $rows = foreach ($t in 0..2) {
        $place = if ($WithoutGps) { ',' } else { "46.5000$t,-6.6000$t" }
        "$(1.25 * $t),$place,40$t.5,400,0.16,$(10 * $t).5,$(10 * $t + 1).5,$(10 * $t + 2).5,$(10 * $t + 3).5"
    }
    Set-Content -LiteralPath $path (@('Position,Latitude,Longitude,Elevation,AntennaMHz,AntennaSeparation,Time 0 ns,Time 0.25 ns,Time 0.5 ns,Time 0.75 ns') + $rows)
    Import-GprProfile -LiteralPath $path | ConvertTo-GprProfile -Name $Name
}

# Each test gets a new, empty folder as its location.
function Enter-NewFolder {
    Push-Location (New-Item -ItemType Directory -Path (Join-Path $TestDrive ([guid]::NewGuid().ToString('N'))))
}

function Invoke-InCulture([string] $Culture, [scriptblock] $Work) {
    $saved = [cultureinfo]::CurrentCulture
    try {
        [cultureinfo]::CurrentCulture = $Culture
        & $Work
    }
    finally { [cultureinfo]::CurrentCulture = $saved }
}

# Runs Python code that prints JSON. Skips the running test when no Python has the package.
function Invoke-Python([string] $Package, [string] $Code, [string] $File) {
    $absent = 77
    $script = "import sys, json`ntry:`n    import $Package`nexcept ImportError:`n    sys.exit($absent)`npath = sys.argv[1]`n$Code"
    foreach ($python in Get-Command python3, python -CommandType Application -All -ErrorAction Ignore | Where-Object Source -notlike '*WindowsApps*') {
        $output = $script | & $python.Source - $File
        if ($LASTEXITCODE -eq $absent) { continue }
        if ($LASTEXITCODE -ne 0) { throw "$Package could not open $File." }
        return $output | ConvertFrom-Json
    }
    Set-ItResult -Skipped -Because "no Python has $Package"
}
