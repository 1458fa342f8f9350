# Lists what scripts can rely on, one promise to a line. PublicApi.txt holds the list, and may only grow.
Import-Module (Join-Path (Split-Path $PSScriptRoot) 'artifacts/GprPS/GprPS.psd1')

function Format-Type([type] $Type) { $Type.ToString() -replace '\b(System\.(Collections\.(Generic\.)?|Management\.Automation\.)?|GprPS\.)|`\d' }

function Get-TypePromise([type] $Type) {
    if ($Type.IsEnum) { return [enum]::GetValues($Type) | ForEach-Object { "$Type.$_ = $([int] $_)" } }

    foreach ($member in $Type.GetMembers('Public, Instance, Static, DeclaredOnly')) {
        if ($member.MemberType -eq 'Property') { "$Type.$($member.Name): $(Format-Type $member.PropertyType)" }
        elseif ($member.MemberType -eq 'Field') { "$Type.$($member.Name): $(Format-Type $member.FieldType)" }
        elseif ($member.MemberType -eq 'Constructor' -or -not $member.IsSpecialName) {
            $parameters = $member.GetParameters() | ForEach-Object { Format-Type $_.ParameterType }
            "$Type.$($member.Name)($($parameters -join ', '))$(if ($member.ReturnType) { ": $(Format-Type $member.ReturnType)" })"
        }
    }
}

function Get-CommandPromise([string] $Name, $Command) {
    $Name
    $Command.OutputType | Where-Object { $_ } | ForEach-Object { "$Name outputs $(Format-Type $_.Type)" }
    foreach ($parameter in $Command.Parameters.Values | Where-Object Name -notin ([Management.Automation.Cmdlet]::CommonParameters)) {
        $subject = "$Name -$($parameter.Name)"
        "${subject}: $(Format-Type $parameter.ParameterType)"
        $parameter.Aliases | ForEach-Object { "$subject has the alias $_" }
        $parameter.Attributes.ValidValues | Where-Object { $_ } | ForEach-Object { "$subject takes $_" }
        foreach ($set in $parameter.ParameterSets.Values) {
            if (-not $set.IsMandatory) { "$subject is optional" }
            if ($set.Position -ge 0) { "$subject has position $($set.Position)" }
            if ($set.ValueFromPipeline) { "$subject binds pipeline input" }
            if ($set.ValueFromPipelineByPropertyName) { "$subject binds a property" }
        }
    }
}

$module = Get-Module GprPS
$promises = @(
    [GprPS.GprProfile].Assembly.GetExportedTypes() | ForEach-Object { Get-TypePromise $_ }
    $module.ExportedCmdlets.Values | ForEach-Object { Get-CommandPromise $_.Name $_ }
    Get-ChildItem -LiteralPath (Join-Path $module.ModuleBase 'Recipes') | ForEach-Object {
        Get-CommandPromise "Recipe $($_.BaseName)" (Get-Command ([WildcardPattern]::Escape($_.FullName)))
    }
)
[Collections.Generic.SortedSet[string]]::new([string[]] $promises, [StringComparer]::Ordinal)
