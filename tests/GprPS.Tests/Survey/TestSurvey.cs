using GprPS.Core.Formats;
using GprPS.Core.Signal;
using GprPS.Survey.Lines;
using GprPS.Survey.Results;
using GprPS.Survey.Running;
using GprPS.Survey.State;

namespace GprPS.Tests.Survey;

/// <summary>A scratch survey, run without PowerShell by a recipe that passes each line on.</summary>
internal sealed class TestSurvey : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public string Input => Directory.CreateDirectory(Path.Combine(scratch.Root, "site")).FullName;

    public string Output => Path.Combine(scratch.Root, "out");

    /// <summary>Adds a line that runs east, with a trace every 5 cm.</summary>
    public void Add(string name, int traces, double north = 0, double ceiling = 2)
    {
        var plane = new LocalPlane(46.5, 7);
        var profile = Profiles.From((_, time) => Math.Min(ceiling, Profiles.Ricker(time - 3)), traces, samples: 64);
        var places = profile.Positions.Select(east => plane.ToDegrees(east, north)).ToList();
        var table = profile.Table with
        {
            Latitudes = [.. places.Select(p => p.Latitude)],
            Longitudes = [.. places.Select(p => p.Longitude)],
        };
        using var stream = File.Create(Path.Combine(Input, name + ".npz"));
        NpzWriter.Write(stream, profile.With(table: table, header: profile.Header with { Name = name, Line = name }));
    }

    public List<GprSurveyResult> Run(string fingerprint = "")
    {
        var catalog = Find();
        using var output = new OutputFolder(Output);
        var recipe = new Recipe(
            "Test",
            new Dictionary<string, string>(),
            fingerprint,
            (channels, _) => new RecipeOutput([new RecipeItem(channels[0])], []));
        var processor = new LineProcessor(catalog, output, recipe, new SurveySettings("1.0.0", Force: false, TimeSpan.Zero));
        var results = SurveyRun.Process(catalog.Lines, processor, 2, CancellationToken.None).ToList();
        SiteRun.Update(catalog, output, "1.0.0", force: false, CancellationToken.None);
        return results;
    }

    public SurveyCatalog Find() => SurveyCatalog.Find(Input, Output, recurse: true, CancellationToken.None);

    public void Dispose() => scratch.Dispose();
}
