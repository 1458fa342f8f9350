namespace GprPS;

/// <summary>How much a notice matters.</summary>
internal enum NoticeSeverity
{
    /// <summary>Worth knowing, but the result stands.</summary>
    Note,

    /// <summary>The result may be wrong or incomplete, by an amount that the notice or its topic states.</summary>
    Check,
}

/// <summary>What a notice is about.</summary>
/// <param name="Id">The stored name, which must never change.</param>
/// <param name="Severity">How much notices of this kind matter.</param>
internal sealed record NoticeKind(string Id, NoticeSeverity Severity);

/// <summary>What the user must know before trusting a result. Code goes by its kind; the text is for people.</summary>
internal sealed record Notice(NoticeKind Kind, string Text)
{
    /// <summary>The file or line that it is about, where it is said apart from that.</summary>
    public string? Subject { get; init; }

    /// <summary>Whether a recipe's own Write-Warning said it. Its caller may look for those very words.</summary>
    public bool IsFromScript { get; init; }

    public NoticeSeverity Severity => Kind.Severity;

    /// <summary>The warning as the console shows it.</summary>
    public override string ToString() => Subject is null ? Text : $"{Subject}: {Text}";
}
