using System.Globalization;
using GprPS.Core;
using GprPS.Core.Formats;
using GprPS.Core.Imaging;
using GprPS.Core.Interpretation;
using GprPS.Core.Processing;
using GprPS.Core.Signal;
using GprPS.Core.Velocity;
using GprPS.Rendering;
using GprPS.Survey.Lines;

namespace GprPS.Survey.Report;

/// <summary>The lines of one folder in plan: their slices, and their targets in the same coordinates.</summary>
internal sealed class SurveyGrid : IStepListener
{
    public const int FewestLines = 3;
    private const int MostLines = 500;
    private const int MostSlices = 30;
    private const int MostTrackPoints = 200;

    private readonly SearchedLine[] lines;
    private readonly PlanLayout layout;
    private readonly List<(SearchedLine Line, double[]? Positions)> placed = [];

    /// <summary>The <paramref name="rows"/> are all lines of the folder; those that are not among <paramref name="lines"/> leave a gap.</summary>
    public SurveyGrid(SearchedLine[] lines, IEnumerable<SurveyLine> rows, CancellationToken cancellation)
    {
        this.lines = lines;
        if (lines.Length > MostLines || lines.Any(line => line.ProfilePath is null))
        {
            throw new GprException("NoGrid", GprErrorKind.LimitsExceeded, "Slices", InvariantText.Of($"They need a saved profile of each line, and at most {MostLines} lines."), "Use Get-GprDepthSlice.");
        }

        var context = new StepContext(this, cancellation);
        double[] velocities = [.. lines.SelectMany(line => line.Targets).Select(target => target.Velocity)];
        GprVelocityModel? model = velocities.Length == 0 ? null : VelocityModels.Constant(Quantile.Median(velocities));
        var slicer = new DepthSlicer(OptionsOf(lines[0]), context, MostSlices);
        var searched = lines.ToDictionary(line => line.Record.Key);
        var missing = new List<string>();
        foreach (SurveyLine row in rows)
        {
            if (searched.TryGetValue(row.Key, out SearchedLine? line))
            {
                GprProfile image = Image(ProfileReader.Read(line.ProfilePath!, context.Muted)[0], model, context.Muted);
                slicer.Add(image);
                placed.Add((line, image.Table.Positions));
            }
            else
            {
                slicer.Skip();
                missing.Add(row.Name);
            }
        }

        Slices = slicer.Finish();
        layout = slicer.Layout!;
        if (missing.Count > 0)
        {
            string cure = layout.Origin is null ? " Each keeps its place as a gap: move a file that is no line of the grid out of the folder." : "";
            Doubts.Add($"The plan lacks the lines that have no result: {string.Join(", ", missing)}.{cure}");
        }

        Velocity = Slices[0].Domain == GprDomain.Depth ? model?.Values[0] : null;
    }

    public IReadOnlyList<GprDepthSlice> Slices { get; }

    /// <summary>What was assumed or left out.</summary>
    public List<string> Doubts { get; } = [];

    /// <summary>The velocity that the slices were migrated with, in m/ns; null when they are in time.</summary>
    public double? Velocity { get; }

    /// <summary>The slices, those that hold the most targets first.</summary>
    public IEnumerable<GprDepthSlice> BusiestSlices =>
        Slices.OrderByDescending(slice => lines.Sum(line => line.Targets.Count(target => target.Depth >= slice.From && target.Depth < slice.To)));

    public PointMap DepthMap => Map("Depth of targets", "Depth to the top (m)", target => target.Depth);

    public PointMap AmplitudeMap => Map("Amplitude of targets", "Amplitude", target => target.Amplitude);

    /// <summary>The grid on one page: its busiest line, the map of depths, and the two layers with the most targets.</summary>
    public FigureGrid Overview()
    {
        SearchedLine busiest = lines.OrderByDescending(line => line.Targets.Count).First();
        GprProfile profile = ProfileReader.Read(busiest.ProfilePath!, StepContext.Silent)[0];
        GprDepthSlice first = BusiestSlices.First();
        GprDepthSlice[] layers = [first, .. BusiestSlices.Where(slice => Math.Abs(slice.Index - first.Index) > 2).Take(1)];
        var plain = new FigureOptions();
        return new(2, [(profile, plain with { Targets = busiest.Targets }), (DepthMap, plain), .. layers.OrderBy(slice => slice.Index).Select(slice => ((object)slice, plain))]);
    }

    private PointMap Map(string title, string valueTitle, Func<GprTarget, double> value)
    {
        var map = new PointMap(title, valueTitle, [.. Places().Select(place => (place.X, place.Y, value(place.Target)))]) { Lines = [.. layout.Tracks.Select(Outline)] };
        return layout.Origin is null ? map with { AcrossTitle = "Along the lines (m)", DownTitle = "Across the lines (m)" } : map;
    }

    void IStepListener.Warning(string message) => Doubts.Add(message);

    void IStepListener.Verbose(string message)
    {
    }

    void IStepListener.Progress(double fraction)
    {
    }

    // A custom recipe may have gone further than the built-in one; what it has done is not done again.
    private static GprProfile Image(GprProfile profile, GprVelocityModel? model, StepContext context)
    {
        if (model is null || profile.Domain != GprDomain.Time)
        {
            return profile;
        }

        if (profile is { Header: { IsMigrated: false, Quantity: null } } && profile.EvenSpacing() is not null)
        {
            // One gain for all lines, for the spreading of the wave, or only the top layer would show.
            bool isGained = profile.History.Any(step => step.StartsWith("Add-GprGain", StringComparison.Ordinal));
            profile = Migration.Apply(isGained ? profile : Gain.Curve(profile, context, power: 1), context, model, GprMigrationMethod.Stolt);
        }

        return DepthConversion.Apply(profile, context, model);
    }

    private static SliceOptions OptionsOf(SearchedLine line) => new(
        double.TryParse(line.Parameter("LineSpacing"), NumberStyles.Float, CultureInfo.InvariantCulture, out double spacing) && spacing > 0 ? spacing : null,
        Zigzag: line.Parameter("Zigzag")?.TrimStart('$').ToUpperInvariant() is "TRUE" or "1");

    private static IReadOnlyList<(double X, double Y)> Outline(PlanTrack track)
    {
        int[] traces = [.. track.Placed];
        return [.. traces.Where((_, i) => i % (1 + (traces.Length / MostTrackPoints)) == 0 || i == traces.Length - 1).Select(trace => (track.X[trace], track.Y[trace]))];
    }

    private IEnumerable<(double X, double Y, GprTarget Target)> Places()
    {
        if (layout.Origin is var (latitude, longitude))
        {
            var plane = new LocalPlane(latitude, longitude);
            return from target in lines.SelectMany(line => line.Targets)
                   where target is { Latitude: not null, Longitude: not null }
                   let place = plane.ToMetres(target.Latitude!.Value, target.Longitude!.Value)
                   select (place.East, place.North, target);
        }

        // By spacing, x is the position, or the position counted from the far end.
        return placed.Zip(layout.Tracks, (line, track) => line.Line.Targets.Select(target =>
        {
            double[] along = line.Positions!;
            int direction = Math.Sign((track.X[^1] - track.X[0]) * (along[^1] - along[0]));
            return (track.X[0] + (direction * (target.Position - along[0])), track.Y[0], target);
        })).SelectMany(places => places);
    }
}
