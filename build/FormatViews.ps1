# Writes the module's format file from the table definitions in module/Formats, one for each type.
param([Parameter(Mandatory)] [string] $Destination)

$views = foreach ($file in Get-ChildItem -LiteralPath (Join-Path $PSScriptRoot '../module/Formats') -Filter *.psd1) {
    $columns = (Import-PowerShellDataFile -LiteralPath $file.FullName).Columns
    $headers = foreach ($column in $columns) {
        $label = if ($column['Label']) { $column['Label'] } else { $column['Property'] }
        $width = if ($column['Width']) { "<Width>$($column['Width'])</Width>" } else { '' }
        $alignment = if ($column['Format']) { '<Alignment>Right</Alignment>' } else { '' }
        "<TableColumnHeader><Label>$label</Label>$width$alignment</TableColumnHeader>"
    }
    $items = foreach ($column in $columns) {
        $format = if ($column['Format']) { "<FormatString>{0:$($column['Format'])}</FormatString>" } else { '' }
        $value = if ($column['Script']) { "<ScriptBlock>$([Security.SecurityElement]::Escape($column['Script']))</ScriptBlock>" }
        else { "<PropertyName>$($column['Property'])</PropertyName>" }
        "<TableColumnItem>$value$format</TableColumnItem>"
    }
    $type = "GprPS.$($file.BaseName)"
    "<View><Name>$type</Name><ViewSelectedBy><TypeName>$type</TypeName></ViewSelectedBy><TableControl>"
    "<TableHeaders>$(-join $headers)</TableHeaders>"
    "<TableRowEntries><TableRowEntry><TableColumnItems>$(-join $items)</TableColumnItems></TableRowEntry></TableRowEntries>"
    '</TableControl></View>'
}

([xml]"<Configuration><ViewDefinitions>$(-join $views)</ViewDefinitions></Configuration>").Save($Destination)
