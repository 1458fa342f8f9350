<#
.SYNOPSIS
Removes stops, sets time zero, evens out the trace spacing, filters and stacks.

.DESCRIPTION
The default recipe of Invoke-GprSurvey. It gets the channels of one line in $input, and what it outputs is saved.
To change it, copy this file, edit the copy, and give its path as -Recipe.
#>
$input |
    Remove-GprStatic |
    Set-GprTimeZero |
    Set-GprTraceSpacing |
    Invoke-GprBandPass |
    Invoke-GprTraceStack
