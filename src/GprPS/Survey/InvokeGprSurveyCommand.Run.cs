using System.Collections;
using GprPS.Survey.Lines;
using GprPS.Survey.Report;
using GprPS.Survey.Running;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Commands;

// The run of one survey folder, and what the console hears of it.
public sealed partial class InvokeGprSurveyCommand
{
    private void Run(SurveyRequest survey, RecipeScript script, LineTable? table)
    {
        string outputPath = OutputPath is null ? survey.DefaultOutputPath : ResolveLiteral(OutputPath);
        var catalog = SurveyCatalog.Find(survey.Root, outputPath, Recurse, Context.Cancellation);
        catalog.Omissions.ToList().ForEach(WriteWarning);
        var lines = survey.Select(catalog, Shard is { } number ? new Shard(number, ShardCount!.Value) : null);
        if (catalog.Lines.Count == 0)
        {
            WriteWarning(
                $"{survey.Root}: There are no radar files in this "
                + $"folder.{(Recurse ? "" : " Add -Recurse to search its subfolders.")}");
            return;
        }

        var settings = new SurveySettings(Version, Force, TimeSpan.FromSeconds(SettleSeconds)) { Unit = Unit };
        var arguments = new RecipeArguments(script, catalog, settings.SettleTime, ResolveLiteral, Context);
        arguments.Bind(RecipeParameter ?? new Hashtable());
        var (byLine, remarks) = table?.Apply(catalog) ?? ([], []);
        using var runspaces = new RecipeRunspaces(script, Location);
        Recipe recipe = arguments.ToRecipe(runspaces) with
        {
            ByLine = byLine.ToDictionary(line => line.Key, line => arguments.ToRecipe(runspaces, line.Value)),
        };
        remarks.ForEach(WriteWarning);
        if (!ShouldProcess(outputPath, $"Save the results of the recipe {script.Name} on {survey.Root}"))
        {
            return;
        }

        string?[] given = [site.Correction, FindTable(LineTable), .. arguments.Files];
        using var output = new OutputFolder(outputPath) { GivenFiles = [.. given.OfType<string>()] };
        SurveyClaim.Take(catalog, output, Force, Context.Cancellation).ToList().ForEach(WriteWarning);
        var processor = new LineProcessor(catalog, output, recipe, settings);
        var results = Session is null
            ? SurveyRun.Process(lines, processor, ThrottleLimit ?? Environment.ProcessorCount, Context.Cancellation)
            : ProcessRemotely(survey, lines, script, outputPath, processor);

        var progress = new SurveyProgress(this, survey.Root, lines.Count);
        var notices = new RunNotices(lines, output);
        progress.Show();
        foreach (GprSurveyResult result in results)
        {
            notices.Add(result);
            Write(result);
            progress.Advance();
        }

        UpdateSite(catalog, output, site with { Remarks = remarks }, notices);
        progress.Complete();
        Say(notices);
    }

    private void Say(RunNotices notices)
    {
        // The tag shows a note as Write-Host would. Whoever silences the warnings wants no notes either.
        object? preference = MyInvocation.BoundParameters.TryGetValue("WarningAction", out object? given)
            ? given
            : GetVariableValue("WarningPreference");
        string[] tags = $"{preference}" is "SilentlyContinue" or "Ignore" ? [] : ["PSHOST"];
        foreach (var (text, isWarning) in notices.Messages())
        {
            if (isWarning)
            {
                WriteWarning(text);
            }
            else
            {
                WriteInformation(new HostInformationMessage { Message = text }, tags);
            }
        }
    }

    private IEnumerable<GprSurveyResult> ProcessRemotely(
        SurveyRequest survey, IReadOnlyList<SurveyLine> lines, RecipeScript script, string outputPath,
        LineProcessor processor)
    {
        RemoteSurvey.RequirePlain(RecipeParameter);
        var shared = new Hashtable
        {
            [nameof(LiteralPath)] = survey.Paths.ToArray(),
            [nameof(OutputPath)] = outputPath,
            [nameof(Recipe)] = script.IsBuiltIn ? script.Name : script.FilePath,
            [nameof(RecipeParameter)] = RecipeParameter,
            [nameof(Recurse)] = Recurse.IsPresent,
            [nameof(Unit)] = Unit.ToString(),
            [nameof(Pdf)] = Pdf.IsPresent,
            [nameof(Force)] = Force.IsPresent,
            [nameof(SettleSeconds)] = SettleSeconds,
            [nameof(ShardCount)] = Session!.Length,
        };
        (string Name, object? Value)[] optional =
        [
            (nameof(ThrottleLimit), ThrottleLimit), (nameof(Correction), site.Correction),
            (nameof(Projection), site.Projection), (nameof(LineTable), FindTable(LineTable)),
        ];
        foreach ((string name, object? value) in optional.Where(parameter => parameter.Value is not null))
        {
            shared[name] = value;
        }

        var remote = new RemoteSurvey(
            lines, Session, number => RemoteShard.Arguments(
                new Hashtable(shared) { [nameof(Shard)] = number }, script, Version, Location), Context);
        foreach (GprSurveyResult result in remote.Process())
        {
            yield return result;
        }

        foreach (SurveyLine line in remote.Unfinished)
        {
            yield return processor.Defer(line, "No machine was left to process it.");
        }

        if (remote.Unfinished.Any())
        {
            var error = new GprException(
                "SessionsLost",
                GprErrorKind.ResourceBusy,
                survey.Root,
                "No session finished some of the lines.",
                "See the warnings for why, and run again.");
            errors.Add(ToRecord(error, survey.Root));
        }
    }

    private void Write(GprSurveyResult result)
    {
        if (result.Status == GprSurveyStatus.Processed)
        {
            result.Steps.ToList().ForEach(step => WriteVerbose($"{result.Name}: {step}"));
        }
        else if (result.Status == GprSurveyStatus.Failed)
        {
            errors.Add(
                result.Error is { } error ? ToRecord(error, result) : new ErrorRecord(
                    new RuntimeException(result.Message), "RemoteLineFailed", ErrorCategory.InvalidData, result));
        }

        WriteObject(result);
    }

    private void UpdateSite(SurveyCatalog catalog, OutputFolder output, SiteRequest request, RunNotices notices)
    {
        try
        {
            // Another machine may have done this already, but what it had to say is not heard here.
            bool force = Force || notices.HasProcessed;
            SiteRun.Update(catalog, output, Version, force, Context.Cancellation, request, notices);
            WriteVerbose($"The report is {output.FullPath(ReportPage.FileName)}.");
        }
        catch (GprException error)
        {
            errors.Add(ToRecord(error, output.Root));
        }
    }
}
