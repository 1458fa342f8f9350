name: Windows

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: windows-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0

      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x

      - name: Build the package
        run: dotnet tool exec PowerShell@7.6.10 --yes -- -NoProfile -File build.ps1 Package

      - name: Run the main job in Windows PowerShell 5.1
        shell: powershell
        run: |
          $folder = New-Item -ItemType Directory (Join-Path $env:RUNNER_TEMP 'main job')
          .\tests\MainJob.ps1 -Module (Convert-Path artifacts\GprPS\GprPS.psd1) -Folder $folder.FullName

      - name: Test
        if: ${{ !cancelled() }}
        run: dotnet tool exec PowerShell@7.6.10 --yes -- -NoProfile -File build.ps1 Test

      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: artifacts/*.nupkg
