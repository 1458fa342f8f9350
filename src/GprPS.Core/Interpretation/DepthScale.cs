using GprPS.Core.Signal;
using GprPS.Core.Velocity;

namespace GprPS.Core.Interpretation;

/// <summary>What the velocity of a <see cref="DepthScale"/> comes from.</summary>
internal enum DepthSource
{
    /// <summary>A number or a model that the user gave.</summary>
    Given,

    /// <summary>The depths of the line's targets.</summary>
    Targets,

    /// <summary>The depths of its layers.</summary>
    Layers,

    /// <summary>The model that the line was processed with.</summary>
    Model,

    /// <summary>The permittivity in the file's header.</summary>
    Header,

    /// <summary>Nothing: it is that of moist soil and of concrete.</summary>
    Usual,
}

/// <summary>
/// One conversion between the time of an echo and its depth, for a whole line. It counts from the surface and allows
/// for the antenna separation, so it is crowded at the top. Where the velocity changes along the line it is the median.
/// </summary>
internal sealed class DepthScale
{
    // The scale is linear between this many depths, which lie closer near the surface, where it bends.
    private const int Knots = 97;

    // A velocity model is read at this many places along the line.
    private const int ModelPlaces = 9;

    // Depths that differ by less than this share agree, for the eye and for any velocity.
    private const double Agreement = 0.05;

    private DepthScale(DepthSource source, bool isAssumed, EchoPath path, double last, Func<double, double> timeOf)
    {
        (Source, IsAssumed) = (source, isAssumed);

        // Ever deeper until it passes the end of the record, starting from the slowest ground.
        double deepest = VelocityLimits.Water * (last - path.Surface) / 2;
        while (timeOf(deepest) < last)
        {
            deepest *= 1.25;
        }

        Depths = [.. Enumerable.Range(0, Knots).Select(k => deepest * Math.Pow(k / (Knots - 1.0), 1.5))];
        Times = Array.ConvertAll(Depths, depth => timeOf(depth));

        // Over faster ground a wide antenna can get a deeper echo first. One scale cannot turn back.
        for (int k = 1; k < Knots; k++)
        {
            Times[k] = Math.Max(Times[k], Times[k - 1]);
        }

        Velocities = (path.Velocity(Times[1], Depths[1]), path.Velocity(Times[^1], Depths[^1]));
    }

    public DepthSource Source { get; }

    /// <summary>Whether nothing measured the velocity, and nobody gave it.</summary>
    public bool IsAssumed { get; }

    /// <summary>In m, rising from 0 to below the end of the record. The scale is linear between them.</summary>
    public double[] Depths { get; }

    /// <summary>When the echo of each arrives, in ns on the profile's axis. They never fall.</summary>
    public double[] Times { get; }

    /// <summary>The mean velocity in m/ns at the surface, and down to the end of the record.</summary>
    public (double Top, double Bottom) Velocities { get; }

    /// <summary>The share by which the listed depth of a mark differs from the scale at most.</summary>
    public double MarkMisfit { get; private set; }

    /// <summary>The same for the depths that its velocity model gives at other places along the line.</summary>
    public double ModelMisfit { get; private set; }

    /// <summary>
    /// From the best source that a line has, in the order of <see cref="DepthSource"/>. Null for what is no line in
    /// time, and for a line whose time zero is unknown, unless a velocity is given.
    /// </summary>
    /// <param name="profile">The line.</param>
    /// <param name="targets">Of any lines; its own count.</param>
    /// <param name="layers">The same.</param>
    /// <param name="given">Overrules all else.</param>
    /// <param name="known">Serves a line that has neither marks nor a model of its own.</param>
    public static DepthScale? Of(
        GprProfile profile, IEnumerable<GprTarget> targets, IEnumerable<GprLayer> layers,
        GprVelocityModel? given = null, GprVelocityModel? known = null)
    {
        bool hasTimeZero = profile.Header.TimeZero is not null;
        if (profile.Domain != GprDomain.Time || profile.Header is { IsSounding: true, IsZeroOffset: false }
            || (given is null && LacksTimeZero(profile)))
        {
            return null;
        }

        var path = EchoPath.Of(profile);
        if (profile.Axis.Last <= path.Surface)
        {
            return null;
        }

        var marks = new DepthMarks(
            path,
            targets.Where(target => target.Line == profile.Line && target.Channel == profile.Channel),
            layers.Where(layer => layer.Line == profile.Line && layer.Channel == profile.Channel));
        GprVelocityModel? own = profile.Velocity ?? known;
        double? entered = LineInputs.HeaderVelocity(profile);
        DepthScale? scale = given is not null ? OfModel(profile, path, given, DepthSource.Given, given.IsUnmeasured)
            : marks.Points.Count > 0 ? new(marks.Source, marks.IsAssumed, path, profile.Axis.Last, marks.Curve())
            : own is not null
                ? OfModel(profile, path, own, DepthSource.Model, own.IsUnmeasured || HasAssumedVelocity(profile))
            : entered is not null || hasTimeZero ? new(
                entered is null ? DepthSource.Usual : DepthSource.Header, true, path, profile.Axis.Last,
                depth => path.Time(depth, entered ?? Physics.UsualVelocity))
            : null;
        return scale?.Against(marks, path);
    }

    /// <summary>Through the marks of one channel, whose record ends at a time; null if they give none.</summary>
    public static DepthScale? Through(
        EchoPath path, double last, IEnumerable<GprTarget> targets, IEnumerable<GprLayer> layers)
    {
        var marks = new DepthMarks(path, targets, layers);
        return marks.Points.Count > 0 && last > path.Surface
            ? new DepthScale(marks.Source, marks.IsAssumed, path, last, marks.Curve()).Against(marks, path)
            : null;
    }

    /// <summary>Whether it is a recording whose axis still counts from wherever the instrument began.</summary>
    public static bool LacksTimeZero(GprProfile profile) =>
        profile is { Domain: GprDomain.Time, SourcePath: not null, Header: { TimeZero: null, IsMigrated: false } };

    /// <summary>Whether it was migrated or put in depth with a velocity that nothing measured.</summary>
    public static bool HasAssumedVelocity(GprProfile profile) => profile.Velocity is { } model
        && (model.IsUnmeasured
            || profile.Provenance.Notices.Any(notice => notice.Kind == NoticeKinds.AssumedVelocity));

    /// <summary>In m; 0 for an echo that comes too early to be from below the ground.</summary>
    public double DepthAt(double time) => Bracket.Find(Times, time).Of(Depths);

    /// <summary>In ns on the profile's axis.</summary>
    public double TimeOf(double depth) => Bracket.Find(Depths, depth).Of(Times);

    /// <summary>Such as "0.107 to 0.082 m/ns", or one number where both read alike.</summary>
    public static string PrintVelocities(double first, double last)
    {
        string from = InvariantText.Of($"{first:0.000}"), to = InvariantText.Of($"{last:0.000}");
        return (from == to ? from : $"{from} to {to}") + " m/ns";
    }

    /// <summary>What it rests on, such as "at 0.095 m/ns, from the targets".</summary>
    public string Describe()
    {
        string speed = PrintVelocities(Velocities.Top, Velocities.Bottom);
        string basis = (Source, IsAssumed) switch
        {
            (DepthSource.Header, _) => $"at an assumed {speed}, as entered on the instrument",
            (_, true) => $"at an assumed {speed}",
            (DepthSource.Given, _) => $"at the given {speed}",
            (DepthSource.Targets, _) => $"at {speed}, from the targets",
            (DepthSource.Layers, _) => $"at {speed}, from the layers",
            _ => $"at {speed}, as the line was processed",
        };
        var (misfit, what) = MarkMisfit > ModelMisfit
            ? (MarkMisfit, "the marks' own depths")
            : (ModelMisfit, "depths along the line");
        return misfit < Agreement ? basis : InvariantText.Of($"{basis}; {what} differ by up to {100 * misfit:0}%");
    }

    // As ConvertTo-GprDepth does it, under each of a few places.
    private static DepthScale OfModel(
        GprProfile profile, EchoPath path, GprVelocityModel model, DepthSource source, bool isAssumed)
    {
        model = VelocityKinds.OnAxis(model, profile);
        GprVelocityModel rms = VelocityKinds.ToRms(model);
        var conversion = new TimeDepth(model, null);
        double[] places = model.PositionKnots.Length > 1 && profile.Table.Positions is { } positions
            ? Array.ConvertAll(profile.SpreadTraces(ModelPlaces), trace => positions[trace])
            : model.PositionKnots;
        DepthCurve[] curves = Array.ConvertAll(places, conversion.At);
        IEnumerable<double> TimesOf(double depth) => places.Zip(curves, (place, curve) =>
            curve.Time(depth) is var vertical ? path.Slanted(vertical, rms.GetVelocity(place, vertical)) : 0);

        var scale = new DepthScale(
            source, isAssumed, path, profile.Axis.Last, depth => Quantile.Median(TimesOf(depth)));
        double middle = scale.DepthAt(profile.Axis.Last) / 2;
        scale.ModelMisfit = TimesOf(middle).Max(time => scale.Miss((time, middle), path));
        return scale;
    }

    // Between the antennas a share of the depth means little, so there it is one of half their separation.
    private double Miss((double Time, double Depth) echo, EchoPath path) => echo.Depth > 0 && echo.Time <= Times[^1]
        ? Math.Abs(DepthAt(echo.Time) - echo.Depth) / Math.Max(echo.Depth, path.Separation / 2)
        : 0;

    private DepthScale Against(DepthMarks marks, EchoPath path)
    {
        marks.Points.ForEach(mark => MarkMisfit = Math.Max(MarkMisfit, Miss(mark, path)));
        return this;
    }
}
