using GprPS.Core.Formats;
using GprPS.Core.Imaging;
using GprPS.Core.Interpretation;
using GprPS.Core.Processing;
using GprPS.Core.Signal;
using GprPS.Core.Velocity;
using GprPS.Rendering;
using GprPS.Survey.Lines;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>The lines of one folder in plan: their slices, and their targets in the same coordinates.</summary>
internal sealed class SurveyGrid
{
    public const int FewestLines = 3;
    private const int MostLines = 500;
    private const int MostSlices = 30;

    private readonly NoticeList heard = new();
    private readonly SearchedLine[] lines;
    private readonly IReadOnlyList<GprPipe> pipes;
    private readonly PlanLayout layout;
    private readonly PlanTarget[][] places;

    /// <summary>The other lines of the same folder leave a gap.</summary>
    public SurveyGrid(SearchedLine[] lines, IReadOnlyList<GprPipe> pipes, SiteContext site)
    {
        (this.lines, this.pipes) = (lines, pipes);
        if (lines.Length > MostLines || lines.Any(line => line.ProfilePath is null))
        {
            throw new GprException(
                "NoGrid",
                GprErrorKind.LimitsExceeded,
                "Slices",
                InvariantText.Of($"They need a saved profile of each line, and at most {MostLines} lines."),
                "Use Get-GprDepthSlice.");
        }

        var context = new StepContext(heard, site.Cancellation);
        SiteOptions options = OptionsOf(lines.Select(line => line.Record), context);
        double[] velocities = [.. lines.SelectMany(line => line.Targets).Select(target => target.Velocity)];
        GprVelocityModel? model = velocities.Length == 0 ? null : VelocityModels.Constant(Quantile.Median(velocities));
        var slicer = new DepthSlicer(new SliceOptions(options.LineSpacing, Zigzag: options.Zigzag), context, MostSlices);
        var searched = lines.ToLookup(line => line.Record.Key);
        var sliced = new Dictionary<SlicedLine, SearchedLine>();
        var missing = new List<SurveyLine>();
        foreach (SurveyLine row in site.Catalog.Lines.Where(line => line.Folder == lines[0].Record.Folder))
        {
            foreach (SearchedLine line in searched[row.Key])
            {
                GprProfile image = Image(ProfileReader.Read(line.ProfilePath!, context.Muted)[0], model, context.Muted);
                slicer.Add(image);
                if (slicer.Lines.Count > sliced.Count)
                {
                    sliced[slicer.Lines[^1]] = line;
                }
            }

            if (!searched.Contains(row.Key))
            {
                slicer.Skip();
                missing.Add(row);
            }
        }

        Slices = slicer.Finish();
        layout = slicer.Layout!;
        places = [.. slicer.Lines
            .Zip(layout.Tracks, (line, track) => TargetPlaces.Of(sliced[line].Targets, layout, line.Table, track))];

        // A line that was skipped on purpose matters only where it holds a row.
        var skipped = site.Lines.Where(line => line.Status == GprSurveyStatus.Skipped).ToLookup(line => line.Key);
        missing.RemoveAll(line => !layout.IsInRows && skipped.Contains(line.Key));
        if (missing.Count > 0)
        {
            string cure = layout.IsInRows
                ? " Each keeps its place as a gap: move a file that is no line of the grid out of the folder."
                : "";
            context.Warn(
                NoticeKinds.LeftOut,
                null,
                "The plan lacks the lines that have no result: "
                + $"{string.Join(", ", missing.Select(line => line.Name))}.{cure}");
        }

        Velocity = Slices[0].Domain == GprDomain.Depth ? model?.Values[0] : null;
    }

    public IReadOnlyList<GprDepthSlice> Slices { get; }

    /// <summary>What was assumed or left out, and which depths not to trust.</summary>
    public IReadOnlyList<Notice> Notices => heard.Notices;

    /// <summary>The velocity that the slices were migrated with, in m/ns; null when they are in time.</summary>
    public double? Velocity { get; }

    /// <summary>
    /// The slices, those whose targets show most strongly first. By energy, so that many faint stones do not outweigh a
    /// pipe.
    /// </summary>
    public IEnumerable<GprDepthSlice> BusiestSlices => Slices.OrderByDescending(slice => places.SelectMany(line => line)
        .Where(place => place.Target.Depth >= slice.From && place.Target.Depth < slice.To)
        .Sum(place => Math.Pow(slice.GetValue(place.X, place.Y) ?? 0, 2)));

    public PointMap DepthMap =>
        Map("Depth of targets", "Depth to the top", target => target.Depth) with { IsOfDepths = true };

    public PointMap AmplitudeMap => Map("Amplitude of targets", "Amplitude", target => target.Amplitude);

    /// <summary>Names the axes of a map as a layout has them.</summary>
    public static PointMap InPlan(PointMap map, PlanLayout layout) =>
        layout.IsInSitePlane ? map with { Axes = ("X", "Y") }
        : layout.IsInRows ? map with { Axes = ("Along the lines", "Across the lines") } : map;

    /// <summary>Whether the lines of a folder are enough for a plan. Each pass of a line counts as one.</summary>
    public static bool IsGrid(IEnumerable<SearchedLine> lines) =>
        lines.Sum(line => line.Record.Result!.Passes) >= FewestLines;

    /// <summary>
    /// The grid on one page: its busiest line, the map of depths, and the two layers with the strongest targets.
    /// </summary>
    public FigureGrid Overview()
    {
        SearchedLine busiest = lines.OrderByDescending(line => line.Targets.Count).First();
        GprProfile profile = ProfileReader.Read(busiest.ProfilePath!, StepContext.Silent)[0];
        GprDepthSlice first = BusiestSlices.First();
        GprDepthSlice[] layers = [first, .. BusiestSlices.Where(slice => Math.Abs(slice.Index - first.Index) > 2).Take(1)];
        var plain = new FigureOptions();
        return new(2,
        [
            (profile, LineFigure.OptionsOf(profile, [new TargetOverlay(busiest.Targets)])),
            (DepthMap, plain),
            .. layers.OrderBy(slice => slice.Index).Select(slice => ((object)slice, plain)),
        ]);
    }

    /// <summary>A line table can give each line its own, but a plan has only one.</summary>
    public static SiteOptions OptionsOf(IEnumerable<LineRecord> lines, StepContext context)
    {
        SiteOptions[] all = [.. lines.Select(line => line.Result!.Site)];
        double[] spacings = [.. all.Select(options => options.LineSpacing).OfType<double>().Distinct()];
        if (spacings.Length > 1)
        {
            context.Warn(
                NoticeKinds.UncertainPlan,
                null,
                $"The lines were given different values of LineSpacing, and the plan uses {spacings[0]} m for all. "
                + $"Place lines that lie unevenly by StartX, StartY, EndX and EndY.");
        }

        return all[0] with
        {
            LineSpacing = spacings.Length > 0 ? spacings[0] : null,
            Zigzag = all.Any(options => options.Zigzag),
        };
    }

    private PointMap Map(string title, string valueTitle, Func<GprTarget, double> value)
    {
        var placeOf = places.SelectMany(line => line).ToLookup(place => place.Target, place => (place.X, place.Y));
        var map = new PointMap(
            title,
            valueTitle,
            [.. places.SelectMany(line => line).Select(place => (place.X, place.Y, Value: value(place.Target)))
                .Where(point => !double.IsNaN(point.Value))])
        {
            Pipes = [.. pipes.Select(pipe => (pipe.Number, (IReadOnlyList<(double, double)>)
                [.. pipe.Targets.SelectMany(target => placeOf[target].Take(1))]))],
            Lines =
                [.. layout.Tracks.Select(TargetPlaces.Outline)]
        };
        return InPlan(map, layout);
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
            bool isGained = profile.Provenance.Facts.Any(facts => facts.Gains);
            profile = Migration.Apply(
                isGained ? profile : Gain.Curve(profile, context, power: 1), context, model, GprMigrationMethod.Stolt);
        }

        return DepthConversion.Apply(profile, context, model);
    }
}
