using System.Text.Json;
using System.Text.Json.Serialization;
using GprPS.Core.Formats;
using MathNet.Numerics.Random;

namespace GprPS.Core.Simulation;

/// <summary>A survey with a known answer. The same kind and seed give the same survey.</summary>
internal sealed class SyntheticSurvey
{
    private const string TruthFile = "truth.json";

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        WriteIndented = true,
        Converters = { new RoundedNumber() },
    };

    private readonly (SyntheticLine Line, int Seed)[] channels;

    public SyntheticSurvey(GprSurveyKind kind, int seed)
    {
        var random = new Xoshiro256StarStar(seed, threadSafe: false);
        var sites = new Sites(random);
        SyntheticLine[] lines =
        [
            .. kind switch
            {
                GprSurveyKind.MultiReceiver => sites.MultiReceiver(),
                GprSurveyKind.Diffraction => sites.Diffraction(),
                GprSurveyKind.Concrete => sites.Concrete(),
                GprSurveyKind.Grid => sites.Grid(),
                GprSurveyKind.Slab => sites.Slab(),
                GprSurveyKind.Road => sites.Road(),
                _ => sites.Standard(),
            },
        ];
        channels = [.. lines.Select(line => (line, random.Next()))];
        Truth = new SurveyTruth(
            kind.ToString(),
            seed,
            lines[0].Radar.AntennaMHz,
            lines[0].Radar.WaveletCentre,
            [.. lines.Where(line => line.Name == lines[0].Name).Select(line => line.Radar.Delay)],
            [.. lines.Where(line => line.Receiver is null or 1).Select(line => line.Truth())]);
    }

    public SurveyTruth Truth { get; }

    private IEnumerable<string> FileNames => Files(StepContext.Silent).Select(file => file.Name);

    /// <summary>Refuses a folder in which a file would be lost. Names such as LINE001.DZT are common in the field.</summary>
    public void RequireRoom(string folder, bool mayReplace)
    {
        var earlier = new HashSet<string>(EarlierFiles(folder), StringComparer.OrdinalIgnoreCase);
        foreach (string name in FileNames.Where(name => File.Exists(Path.Combine(folder, name))))
        {
            if (!earlier.Contains(name) || !mayReplace)
            {
                var (cause, cure) = earlier.Contains(name)
                    ? ("The file exists.", "Add -Force to replace it, or choose another folder.")
                    : ("The file exists, and is not part of a synthetic survey.", "Choose another folder.");
                throw new GprException("FileExists", GprErrorKind.ResourceExists, Path.Combine(folder, name), cause, cure);
            }
        }
    }

    /// <summary>Writes the files, and returns their paths.</summary>
    public List<string> Write(string folder, StepContext context)
    {
        var paths = new List<string>();
        foreach (var (name, write) in Files(context))
        {
            paths.Add(Path.Combine(folder, name));
            AtomicFile.Write(paths[^1], write);
        }

        return paths;
    }

    private static IEnumerable<string> EarlierFiles(string folder)
    {
        try
        {
            var truth = JsonSerializer.Deserialize<SurveyTruth>(File.ReadAllText(Path.Combine(folder, TruthFile)), Json);
            return Enum.TryParse(truth?.Kind, out GprSurveyKind kind) ? new SyntheticSurvey(kind, truth!.Seed).FileNames : [];
        }
        catch (Exception error) when (error is IOException or JsonException)
        {
            return [];
        }
    }

    // Nothing is simulated until a file is written. The answer comes first, so that an interrupted survey is known as ours.
    private IEnumerable<(string Name, Action<Stream> Write)> Files(StepContext context)
    {
        yield return (TruthFile, stream => JsonSerializer.Serialize(stream, Truth, Json));
        foreach (var (line, seed) in channels)
        {
            var profile = new Lazy<GprProfile>(() => line.Record(seed, context));
            if (line.Receiver is not null)
            {
                yield return (line.FileStem + ".DT1", stream => Dt1Writer.Write(stream, profile.Value));
                yield return (line.FileStem + ".HD", stream => HdFile.Write(stream, profile.Value));
                continue;
            }

            yield return (line.FileStem + ".DZT", stream => DztWriter.Write(stream, [profile.Value]));
            if (line.Fixes.Count > 0)
            {
                yield return (line.FileStem + ".DZG", stream => DzgFile.Write(stream, line.Fixes));
            }
        }
    }

    private sealed class RoundedNumber : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(Math.Round((decimal)value, 5));
    }
}
