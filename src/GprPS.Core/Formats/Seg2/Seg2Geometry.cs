using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>Where the traces of a SEG-2 file lie, in m: by US Radar's wheel, or by the standard's locations.</summary>
/// <param name="Header">The header, with the step and separation filled in.</param>
/// <param name="Positions">Distances along the line; for a sounding, between the antennas.</param>
/// <param name="Elevations">Heights, where the locations have them.</param>
internal sealed record Seg2Geometry(ChannelHeader Header, double[]? Positions, double[]? Elevations = null)
{
    // Rounded locations make a fixed separation waver by up to this many metres.
    private const double SeparationTolerance = 0.02;

    // No radar steps by less, in m. Locations that do are degrees.
    private const double ShortestStep = 1e-4;

    private const string NoDistances = "so the line has no distances. Give them with Set-GprGeometry -Spacing.";

    /// <summary>Where the locations put each trace, halfway between its antennas.</summary>
    public Seg2Location[]? Places { get; private init; }

    public static Seg2Geometry Of(Seg2File file, ChannelHeader header, ReadLog log)
    {
        var trigger = file.Text("SPR_TRIGGER_MODE")?.ToUpperInvariant();
        if (trigger == "SHAFT")
        {
            var step = NumberText.Positive(NumberText.Parse(file.Text("SPR_SHAFT_INTERVAL")));
            if (step is null)
            {
                log.Warn(
                    NoticeKinds.UncertainDistances,
                    $"The wheel was on, but SPR_SHAFT_INTERVAL gives no step, {NoDistances}");
            }

            header = header with { TraceSpacing = step * MetresPerUnit(file, log) };
            return new(header, header.EvenPositions());
        }

        if (trigger?.StartsWith("TIME", StringComparison.Ordinal) == true)
        {
            header = header with { TracesPerSecond = file.Keys.Positive("SPR_TIMER_FREQUENCY") };
        }

        // A file that gives one antenna's place means that of both.
        (Seg2Location Source, Seg2Location Receiver)[] pairs = [.. file.Traces
            .Where(trace => (trace.Source ?? trace.Receiver) is not null)
            .Select(trace => ((trace.Source ?? trace.Receiver)!.Value, (trace.Receiver ?? trace.Source)!.Value))];
        if (pairs.Length > 0 && pairs.Length < file.Traces.Count)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                $"Only {pairs.Length} of the {file.Traces.Count} traces have a location, {NoDistances}");
        }

        return pairs.Length == file.Traces.Count && pairs.Any(pair => pair != pairs[0])
            && MetresPerUnit(file, log) is { } unit
            ? FromLocations(pairs, unit, file.Text("TRACE_SORT")?.ToUpperInvariant(), header, log)
            : new(header, null);
    }

    /// <summary>As one of several channels abreast, whose distances all start at 0.</summary>
    public Seg2Geometry SideBySide() =>
        this with { Header = Header with { IsSideBySide = true }, Positions = Walked(Places!) };

    private static Seg2Geometry FromLocations(
        (Seg2Location Source, Seg2Location Receiver)[] pairs, double unit, string? sort, ChannelHeader header, ReadLog log)
    {
        double[] offsets = [.. pairs.Select(pair => unit * pair.Source.DistanceTo(pair.Receiver))];
        var isFixed = offsets.Max() - offsets.Min() <= SeparationTolerance;
        if (!isFixed && (sort is "CDP_GATHER" or "COMMON_SOURCE" or "COMMON_RECEIVER"))
        {
            header = header with { IsSounding = true, SoundingStart = offsets.Min(), TraceSpacing = MeanStep(offsets) };
            return new(header, offsets);
        }

        // An antenna that stays at 0 while the other moves was never filled in.
        var (hasSource, hasReceiver) =
            (pairs.Any(pair => pair.Source != default), pairs.Any(pair => pair.Receiver != default));
        Seg2Location[] places = [.. pairs.Select(pair =>
            !hasSource ? pair.Receiver : !hasReceiver ? pair.Source : pair.Source.HalfwayTo(pair.Receiver))];
        if (!isFixed && hasSource && hasReceiver)
        {
            log.Warn(
                NoticeKinds.UncertainOffsets,
                $"The antennas are {offsets.Min()} to {offsets.Max()} m apart, but TRACE_SORT names no sounding. "
                + $"The traces were placed halfway between them, with no separation.");
        }

        places = Array.ConvertAll(places, place => new Seg2Location(unit * place.X, unit * place.Y, unit * place.Z));
        var positions = places.All(place => place.Y == 0) ? Array.ConvertAll(places, place => place.X) : Walked(places);
        if (MeanStep(positions) < ShortestStep)
        {
            log.Warn(NoticeKinds.UncertainDistances, $"The traces' locations hardly move, {NoDistances}");
            return new(header, null);
        }

        var separation = isFixed && hasSource && hasReceiver ? NumberText.Positive(Math.Round(offsets.Average(), 6)) : null;
        return new(
            header with { TraceSpacing = MeanStep(positions), AntennaSeparation = separation },
            positions,
            places.Any(place => place.Z != 0) ? [.. places.Select(place => place.Z)] : null)
        {
            Places = places,
        };
    }

    private static double[] Walked(Seg2Location[] places) =>
        Polyline.Distances([.. places.Select(place => (place.X, place.Y))]);

    private static double MeanStep(double[] positions) => (positions.Max() - positions.Min()) / (positions.Length - 1);

    private static double? MetresPerUnit(Seg2File file, ReadLog log)
    {
        if (file.Text("UNITS") is not { } unit)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                "The file names no UNITS, so its distances are taken as metres. Check the length of the line.");
            return 1;
        }

        var metres = LengthUnits.Metres(unit);
        if (metres is null)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                $"The file's UNITS are '{unit}', which is no known length, {NoDistances}");
        }

        return metres;
    }
}
