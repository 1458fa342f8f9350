namespace GprPS.Core.Steps;

/// <summary>Every kind of notice.</summary>
internal static class NoticeKinds
{
    /// <summary>Depths rest on a velocity that was neither measured nor given.</summary>
    public static NoticeKind AssumedVelocity { get; } = new("assumedVelocity", NoticeSeverity.Check);

    /// <summary>A measured or given velocity may be wrong, or be used in the wrong place.</summary>
    public static NoticeKind UncertainVelocity { get; } = new("uncertainVelocity", NoticeSeverity.Check);

    /// <summary>The hyperbolas contradict a velocity that the user gave.</summary>
    public static NoticeKind ContradictedVelocity { get; } = new("contradictedVelocity", NoticeSeverity.Check);

    /// <summary>A known depth matches no echo, is contradicted, or may have been used on the wrong line.</summary>
    public static NoticeKind DoubtfulKnownDepth { get; } = new("doubtfulKnownDepth", NoticeSeverity.Check);

    /// <summary>A person's correction of the targets could not be used as it stands.</summary>
    public static NoticeKind UnusedCorrection { get; } = new("unusedCorrection", NoticeSeverity.Check);

    /// <summary>A row of a survey's line table names no line.</summary>
    public static NoticeKind UnusedSetting { get; } = new("unusedSetting", NoticeSeverity.Check);

    /// <summary>No velocity could be measured, so a result that needs one is missing.</summary>
    public static NoticeKind NoVelocity { get; } = new("noVelocity", NoticeSeverity.Check);

    /// <summary>Nothing could be measured, so the velocity that the user gave for that case is used.</summary>
    public static NoticeKind GivenVelocity { get; } = new("givenVelocity", NoticeSeverity.Note);

    /// <summary>A depth is listed that could not be worked out.</summary>
    public static NoticeKind UnknownDepth { get; } = new("unknownDepth", NoticeSeverity.Check);

    /// <summary>A few targets lie in the surface, and are listed at a depth of 0.</summary>
    public static NoticeKind InSurface { get; } = new("inSurface", NoticeSeverity.Note);

    /// <summary>Layers rest on a velocity that was neither measured nor given.</summary>
    public static NoticeKind AssumedLayerVelocity { get; } = new("assumedLayerVelocity", NoticeSeverity.Check);

    /// <summary>The hyperbolas or the cores contradict a velocity that the user gave for layers.</summary>
    public static NoticeKind ContradictedLayerVelocity { get; } =
        new("contradictedLayerVelocity", NoticeSeverity.Check);

    /// <summary>A layer is, or may be, too thin to part from the direct wave.</summary>
    public static NoticeKind ThinLayer { get; } = new("thinLayer", NoticeSeverity.Check);

    /// <summary>A line shows no layer, or lacks one that its site has.</summary>
    public static NoticeKind NoLayer { get; } = new("noLayer", NoticeSeverity.Check);

    /// <summary>A reflector was traced and is not listed.</summary>
    public static NoticeKind UnlistedReflector { get; } = new("unlistedReflector", NoticeSeverity.Note);

    /// <summary>The surface may lie at another time.</summary>
    public static NoticeKind UncertainTimeZero { get; } = new("uncertainTimeZero", NoticeSeverity.Check);

    /// <summary>The distance from transmitter to receiver is not known.</summary>
    public static NoticeKind AssumedSeparation { get; } = new("assumedSeparation", NoticeSeverity.Check);

    /// <summary>The given distance from transmitter to receiver does not fit the antenna.</summary>
    public static NoticeKind UncertainSeparation { get; } = new("uncertainSeparation", NoticeSeverity.Check);

    /// <summary>A gather's offsets may be wrong.</summary>
    public static NoticeKind UncertainOffsets { get; } = new("uncertainOffsets", NoticeSeverity.Check);

    /// <summary>The time from sample to sample may be wrong, and every depth with it.</summary>
    public static NoticeKind UncertainInterval { get; } = new("uncertainInterval", NoticeSeverity.Check);

    /// <summary>The frequency that defaults are scaled by may be wrong.</summary>
    public static NoticeKind UncertainFrequency { get; } = new("uncertainFrequency", NoticeSeverity.Check);

    /// <summary>The GPS log is damaged, or gives no place for a part of the line.</summary>
    public static NoticeKind GpsGaps { get; } = new("gpsGaps", NoticeSeverity.Check);

    /// <summary>Fixes of the GPS log were left out. A gap that this leaves is said apart.</summary>
    public static NoticeKind LostFixes { get; } = new("lostFixes", NoticeSeverity.Note);

    /// <summary>A line has no distances, and nothing rests on them.</summary>
    public static NoticeKind NoDistances { get; } = new("noDistances", NoticeSeverity.Note);

    /// <summary>Distances along the line are lost, or may be wrong.</summary>
    public static NoticeKind UncertainDistances { get; } = new("uncertainDistances", NoticeSeverity.Check);

    /// <summary>Heights are missing, or may be wrong.</summary>
    public static NoticeKind UncertainHeights { get; } = new("uncertainHeights", NoticeSeverity.Check);

    /// <summary>Lines may lie elsewhere in the plan than they are drawn.</summary>
    public static NoticeKind UncertainPlan { get; } = new("uncertainPlan", NoticeSeverity.Check);

    /// <summary>The same for the lines of a survey's folder, whose pipes and drawing rest on that plan.</summary>
    public static NoticeKind DoubtfulPlan { get; } = new("doubtfulPlan", NoticeSeverity.Check);

    /// <summary>A file is incomplete or contradicts itself, and was read as far as it could be.</summary>
    public static NoticeKind DamagedFile { get; } = new("damagedFile", NoticeSeverity.Check);

    /// <summary>A table does not name its columns, so their meaning was taken from their order.</summary>
    public static NoticeKind AssumedColumns { get; } = new("assumedColumns", NoticeSeverity.Check);

    /// <summary>Raw traces hold no signal, over a stretch that can hide a target.</summary>
    public static NoticeKind DeadTraces { get; } = new("deadTraces", NoticeSeverity.Check);

    /// <summary>The same, with too few in a row for that.</summary>
    public static NoticeKind FewDeadTraces { get; } = new("fewDeadTraces", NoticeSeverity.Note);

    /// <summary>Raw traces went so far past the recorder's range that depths move.</summary>
    public static NoticeKind Clipping { get; } = new("clipping", NoticeSeverity.Check);

    /// <summary>Only the tips of their strongest echoes are cut off.</summary>
    public static NoticeKind SlightClipping { get; } = new("slightClipping", NoticeSeverity.Note);

    /// <summary>A line of a survey could not be processed.</summary>
    public static NoticeKind FailedLine { get; } = new("failedLine", NoticeSeverity.Check);

    /// <summary>A line of a survey was not ready.</summary>
    public static NoticeKind DeferredLine { get; } = new("deferredLine", NoticeSeverity.Check);

    /// <summary>A stretch of the ground has no traces, or too few, so what lies there is missed.</summary>
    public static NoticeKind Unmeasured { get; } = new("unmeasured", NoticeSeverity.Check);

    /// <summary>Two surveys or images may not show the same ground.</summary>
    public static NoticeKind UncertainMatch { get; } = new("uncertainMatch", NoticeSeverity.Check);

    /// <summary>A step was given data that it gives a poor result for; another should come first.</summary>
    public static NoticeKind UnsuitedInput { get; } = new("unsuitedInput", NoticeSeverity.Check);

    /// <summary>A line, channel or result is missing from the output.</summary>
    public static NoticeKind LeftOut { get; } = new("leftOut", NoticeSeverity.Check);

    /// <summary>A given value changes nothing.</summary>
    public static NoticeKind NoEffect { get; } = new("noEffect", NoticeSeverity.Note);

    /// <summary>Inputs were brought to a common form, or one of several was chosen.</summary>
    public static NoticeKind Adapted { get; } = new("adapted", NoticeSeverity.Note);

    /// <summary>A file format cannot hold all of a profile.</summary>
    public static NoticeKind LostOnExport { get; } = new("lostOnExport", NoticeSeverity.Note);

    /// <summary>A recipe's own warning, or one stored without a kind.</summary>
    public static NoticeKind Other { get; } = new("other", NoticeSeverity.Check);
}
