<?xml version="1.0"?>
<!-- Edit the paths, then:
     Register-ScheduledTask 'GprPS nightly' -Xml (Get-Content .\GprPS-Nightly.xml -Raw) -User DOMAIN\account -Password ...
     The account needs its password stored to reach a share, and sees no mapped drives: use UNC paths.
     Command must be the PowerShell from which GprPS was installed: for Windows PowerShell 5.1, put powershell.exe. -->
<Task version="1.2" xmlns="http://schemas.microsoft.com/windows/2004/02/mit/task">
  <RegistrationInfo>
    <Description>Processes new radar lines with GprPS.</Description>
  </RegistrationInfo>
  <Triggers>
    <CalendarTrigger>
      <StartBoundary>2026-01-01T02:00:00</StartBoundary>
      <ScheduleByDay>
        <DaysInterval>1</DaysInterval>
      </ScheduleByDay>
    </CalendarTrigger>
  </Triggers>
  <Settings>
    <MultipleInstancesPolicy>IgnoreNew</MultipleInstancesPolicy>
    <DisallowStartIfOnBatteries>false</DisallowStartIfOnBatteries>
    <StopIfGoingOnBatteries>false</StopIfGoingOnBatteries>
    <StartWhenAvailable>true</StartWhenAvailable>
    <ExecutionTimeLimit>PT4H</ExecutionTimeLimit>
  </Settings>
  <Actions>
    <Exec>
      <Command>%ProgramFiles%\PowerShell\7\pwsh.exe</Command>
      <Arguments>-NoProfile -NonInteractive -ExecutionPolicy RemoteSigned -File C:\GprPS\Invoke-NightlySurvey.ps1 -Path \\files\radar\incoming -OutputPath \\files\radar\results</Arguments>
    </Exec>
  </Actions>
</Task>
