namespace GprPS.Survey.Running;

/// <summary>A recipe's own Write-Warning has no kind, so its words give it one, and it can raise a flag too.</summary>
internal static class ScriptWarning
{
    public static Notice ToNotice(string text)
    {
        bool Says(string word) => text.IndexOf(word, StringComparison.OrdinalIgnoreCase) is not -1;

        NoticeKind kind = Says("assum") && Says("separation") ? NoticeKinds.AssumedSeparation
            : Says("assum") && Says("velocity") ? NoticeKinds.AssumedVelocity
            : Says("depth") && Says("unknown") ? NoticeKinds.UnknownDepth
            : Says("time zero") ? NoticeKinds.UncertainTimeZero
            : Says("GPS log") && (Says("gap") || Says("damaged") || Says("no coordinates")) ? NoticeKinds.GpsGaps
            : NoticeKinds.Other;
        return new Notice(kind, text) { IsFromScript = true };
    }
}
