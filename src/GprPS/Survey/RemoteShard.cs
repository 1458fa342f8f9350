using System.Collections;
using System.Collections.Concurrent;
using System.Management.Automation.Runspaces;

namespace GprPS.Commands;

/// <summary>Invoke-GprSurvey running one shard in a remote session.</summary>
internal sealed class RemoteShard : IDisposable
{
    // Lists lose their items at the depth that remoting sends, so each result travels as a table of plain values.
    private const string Script = """
        param($Parameters, $RecipeText, $Version, $Manifest, $Location)
        $ErrorActionPreference = 'Stop'
        if (-not (Get-Module GprPS)) {
            if (Test-Path -LiteralPath $Manifest) { Import-Module $Manifest } else { Import-Module GprPS -RequiredVersion $Version }
        }
        $found = @(Get-Module GprPS)[0].Version
        if ("$found" -ne $Version) { throw "It has GprPS $found loaded, not $Version." }
        if ($RecipeText) { $Parameters.Recipe = [scriptblock]::Create($RecipeText) }
        Push-Location -LiteralPath $(if (Test-Path -LiteralPath $Location) { $Location } else { $PWD.Path })
        try {
            Invoke-GprSurvey @Parameters -ErrorAction SilentlyContinue -WarningAction SilentlyContinue | ForEach-Object {
                @{
                    Name = $_.Name; SourcePath = $_.SourcePath; Status = "$($_.Status)"; Message = $_.Message
                    Outputs = @($_.Outputs); Warnings = @($_.Warnings); Flags = @($_.Flags)
                }
            }
        }
        finally { Pop-Location }
        """;

    private readonly PowerShell shell = PowerShell.Create();
    private readonly PSDataCollection<PSObject> output = [];
    private readonly ConcurrentQueue<GprSurveyResult> arrived = new();
    private readonly IAsyncResult? running;
    private readonly string? refusal;

    public RemoteShard(PSSession session, int number, IDictionary arguments)
    {
        (Session, Number) = (session, number);
        output.DataAdded += (_, _) => Receive();
        try
        {
            shell.Runspace = session.Runspace;
            running = shell.AddScript(Script, useLocalScope: true).AddParameters(arguments).BeginInvoke<PSObject, PSObject>(null, output);
        }
        catch (Exception error) when (error is InvalidRunspaceStateException or InvalidOperationException or RuntimeException)
        {
            refusal = error.Message;
        }
    }

    public PSSession Session { get; }

    public int Number { get; }

    public bool HasEnded => running is null || running.IsCompleted || Session.Runspace.RunspaceStateInfo.State != RunspaceState.Opened;

    /// <summary>Once it has ended: why it did not finish, or null if it did.</summary>
    public string? Failure => refusal ?? (shell.InvocationStateInfo.State == PSInvocationState.Completed ? null
        : (shell.InvocationStateInfo.Reason ?? Session.Runspace.RunspaceStateInfo.Reason)?.Message ?? "The connection was closed.");

    /// <summary>What the remote script takes, given the parameters of the remote command.</summary>
    public static Hashtable Arguments(Hashtable parameters, RecipeScript recipe, string version, string location) => new()
    {
        ["Parameters"] = parameters,
        ["RecipeText"] = recipe.FilePath is null ? recipe.Text : null,
        ["Version"] = version,
        ["Manifest"] = Path.Combine(RecipeScript.ModuleFolder, "GprPS.psd1"),
        ["Location"] = location,
    };

    /// <summary>The results that have come since the last call.</summary>
    public IEnumerable<GprSurveyResult> TakeResults()
    {
        while (arrived.TryDequeue(out GprSurveyResult? result))
        {
            yield return result;
        }
    }

    /// <summary>Stops the remote command, without waiting long for a machine that may be gone.</summary>
    public void Dispose() => Task.Run(() =>
    {
        shell.Dispose();
        output.Dispose();
    }).ContinueWith(disposal => disposal.Exception, TaskScheduler.Default).Wait(500);

    private static List<string> Texts(object? list) => [.. (LanguagePrimitives.GetEnumerable(list)?.Cast<object>() ?? []).Select(item => item.ToString()!)];

    private void Receive()
    {
        foreach (IDictionary row in output.ReadAll().Select(item => item?.BaseObject).OfType<IDictionary>())
        {
            var status = (GprSurveyStatus)Enum.Parse(typeof(GprSurveyStatus), $"{row["Status"]}");
            arrived.Enqueue(new GprSurveyResult($"{row["Name"]}", $"{row["SourcePath"]}", status, row["Message"]?.ToString())
            {
                Outputs = Texts(row["Outputs"]).AsReadOnly(),
                Warnings = Texts(row["Warnings"]).AsReadOnly(),
                Flags = Texts(row["Flags"]).AsReadOnly(),
            });
        }
    }
}
