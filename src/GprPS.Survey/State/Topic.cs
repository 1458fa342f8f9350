namespace GprPS.Survey.State;

/// <summary>Notices that are said together, with advice for someone who is no specialist.</summary>
/// <param name="Title">Its name. That of a flag is compared by scripts, and must never change.</param>
/// <param name="Kinds">What belongs to it.</param>
internal sealed record Topic(string Title, params NoticeKind[] Kinds)
{
    /// <summary>What its notices of severity Check can do to a result, and by how much.</summary>
    public string Effect { get; init; } = "";

    /// <summary>Why its notices of severity Note leave the result standing.</summary>
    public string Harmless { get; init; } = "";

    /// <summary>What to do about it; empty where each notice has its own cure.</summary>
    public string Cure { get; init; } = "";

    /// <summary>Whether its title stands in <c>Flags</c>, whatever the severity.</summary>
    public bool IsFlag { get; init; }

    /// <summary>Whether the range of a depth leaves out the error that it can cause.</summary>
    public bool MovesDepths { get; init; }
}

/// <summary>A notice with its line, or with none if it holds for the survey.</summary>
internal sealed record Mention(LineRecord? Line, Notice Notice);

/// <summary>One sentence, and all the lines that it was said of.</summary>
internal sealed record Statement(string Text, NoticeSeverity Severity, IReadOnlyList<LineRecord> Lines);

/// <summary>All that a survey has to say on one topic. The report and the console each say it once.</summary>
/// <param name="Topic">What it is about.</param>
/// <param name="Statements">The gravest first.</param>
internal sealed record Concern(Topic Topic, IReadOnlyList<Statement> Statements)
{
    public NoticeSeverity Severity => Statements[0].Severity;

    /// <summary>What it means for the result, and what to do.</summary>
    public string Advice => $"{(Severity == NoticeSeverity.Check ? Topic.Effect : Topic.Harmless)} {Topic.Cure}".Trim();

    /// <summary>The title, with the number of lines that have it at its severity.</summary>
    public string Heading => Statements.Where(statement => statement.Severity == Severity)
        .SelectMany(statement => statement.Lines).Select(line => line.Key).Distinct().Count() switch
    {
        0 => Topic.Title,
        1 => $"{Topic.Title}: 1 line",
        var count => InvariantText.Of($"{Topic.Title}: {count} lines"),
    };

    /// <summary>Those to check first, and then in the order of <see cref="Topics.All"/>.</summary>
    public static Concern[] Of(IEnumerable<Mention> mentions)
    {
        var byTopic = mentions.ToLookup(mention => Topics.Of(mention.Notice));
        return [.. Topics.All.Where(byTopic.Contains).Select(topic => new Concern(topic, Merge(byTopic[topic])))
            .OrderByDescending(concern => concern.Severity)];
    }

    private static Statement[] Merge(IEnumerable<Mention> mentions) =>
    [
        .. mentions.GroupBy(mention => (mention.Notice.Text, mention.Notice.Severity), mention => mention.Line)
            .Select(same => new Statement(
                same.Key.Text,
                same.Key.Severity,
                [.. same.OfType<LineRecord>().GroupBy(line => line.Key, (_, records) => records.First())]))
            .OrderByDescending(statement => statement.Severity),
    ];
}
