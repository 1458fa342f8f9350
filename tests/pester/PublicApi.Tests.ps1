BeforeAll {
    . $PSScriptRoot/Common.ps1
    $promised = Get-Content -LiteralPath (Join-Path $Root 'tests/PublicApi.txt')
    $present = & (Join-Path $Root 'tests/Get-PublicApi.ps1')
    $changes = Compare-Object $promised $present -CaseSensitive
}

Describe 'The public types, commands and recipes' {
    It 'keep everything in the baseline' {
        ($changes | Where-Object SideIndicator -eq '<=').InputObject | Should -BeNullOrEmpty -Because 'scripts rely on it'
    }

    It 'have nothing that the baseline lacks' {
        ($changes | Where-Object SideIndicator -eq '=>').InputObject | Should -BeNullOrEmpty -Because 'an addition belongs in tests/PublicApi.txt'
    }
}
