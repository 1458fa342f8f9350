<#
.SYNOPSIS
A custom recipe: the top of each line without its flat bands, its envelope, and a table of its marks.

.EXAMPLE
Invoke-GprSurvey .\Site12 -OutputPath .\Site12-shallow -Recipe .\Shallow.ps1 -RecipeParameter @{ EndTime = 25 }
#>
param(
    # Nanoseconds of two-way time to keep.
    [double] $EndTime = 30
)

$lines = $input |
    Remove-GprStatic |
    Set-GprTimeZero |
    Set-GprTraceSpacing |
    Invoke-GprBandPass |
    Remove-GprBackground |
    Select-GprWindow -Time 0, $EndTime

# The first profile becomes <Name>.npz and <Name>.png.
$lines

# A hashtable names the suffix: <Name>.envelope.npz and .png, and <Name>.marks.csv.
@{ envelope = $lines | Get-GprEnvelope }
@{ marks = @($lines)[0].Traces | Where-Object IsMarked | Select-Object Position, Latitude, Longitude }

# Text becomes a note in the report.
"Only the first $EndTime ns are shown."
