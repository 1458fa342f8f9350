namespace GprPS.Rendering;

/// <summary>Which parameters of Export-GprImage change nothing in the figure of an object, and why.</summary>
internal static class UnusedOptions
{
    /// <summary>Null if the parameter has an effect, or is one that every figure uses.</summary>
    public static string? Reason(string parameter, object item, FigureOptions options)
    {
        var line = item as GprProfile;
        GprProfile? traces = line ?? (item as GprGather)?.Section;
        bool hasTraces = traces is not null || item is LayoutSet;
        return parameter switch
        {
            "Title" or "Unit" when options.Bare => "with -Bare, which draws no text",
            "Unit" when !ShowsLengths(item) => "on a figure that shows no length",
            "ColorMap" when !HasColors(item, options) => "on a figure of curves",
            "ClipPercentile" or "NoGain" when !hasTraces => "on a figure that shows no traces",
            "ClipPercentile" when line is not null && Section.IsCoherence(line) =>
                "on coherence, which is drawn from 0 to 1",
            "NoGain" when line is not null && !Section.TakesGain(line) => "on an attribute that gets no display gain",
            "Style" or "ByTrace" when traces is null => "on what is neither a radargram nor a gather",
            "TrueScale" or "SheetLength" or "CropToSignal" when line is null => "on what is not a radargram",
            "SheetLength" when RadargramFigure.PositionsOf(line!, options) is null =>
                "on a line that is drawn against trace number. Leave out -ByTrace, and give it positions with "
                + "Set-GprGeometry -Spacing",
            "CropToSignal" when line is not { Domain: not GprDomain.Elevation, Header.Quantity: null } =>
                "on a section in elevation, or of an attribute",
            "Velocity" => OfVelocity(item, options),
            _ => null,
        };
    }

    private static string? OfVelocity(object item, FigureOptions options) => item switch
    {
        GprSpectrum => null,
        GprProfile { Domain: not GprDomain.Time } =>
            "on a section that is in depth already. Give it to ConvertTo-GprDepth",
        GprProfile { Header: { IsSounding: true, IsZeroOffset: false } } => "on a sounding, which has no depth scale",
        GprProfile line when options.Bare && (line.Header.IsMigrated
            || options.Overlays.OfType<TargetOverlay>().All(overlay => overlay.Deepest(line) is null)) =>
            "with -Bare and no hyperbolas to draw",
        GprProfile => null,
        _ => "on what is neither a radargram nor a semblance spectrum",
    };

    private static bool ShowsLengths(object item) => item is not (GprFrequencySpectrum
        or GprVelocityModel { Domain: GprDomain.Time, PositionKnots.Length: 1, TimeKnots.Length: > 1 });

    private static bool HasColors(object item, FigureOptions options) => item switch
    {
        GprProfile => options.Style != GprTraceStyle.Wiggle,
        GprGather gather => GatherFigure.StyleOf(gather, options) != GprTraceStyle.Wiggle,
        GprVelocityModel model => model.TimeKnots.Length > 1 && model.PositionKnots.Length > 1,
        _ => item is not (GprFrequencySpectrum or GprCalibration),
    };
}
