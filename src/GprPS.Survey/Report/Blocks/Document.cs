namespace GprPS.Survey.Report;

/// <summary>A titled part of the report.</summary>
internal sealed record Chapter(string Id, string Title, List<IBlock> Blocks);

/// <summary>What the report says, before it becomes a page or a PDF.</summary>
internal sealed class Document
{
    public List<Chapter> Chapters { get; } = [];

    /// <summary>The sentences that the report opens with. Each kind of result adds its own.</summary>
    public List<Text> Findings { get; } = [];

    /// <summary>How the results were obtained and what they do not show, which the report ends with.</summary>
    public List<Text> Limits { get; } = [];

    /// <summary>Starts a chapter, which takes the blocks that follow.</summary>
    public void Section(string id, string title) => Chapters.Add(new(id, title, []));

    public void Add(IBlock block) => Chapters[^1].Blocks.Add(block);

    public void Heading(string title) => Add(new Heading(title));

    public void Paragraph(Text text, string? style = null) => Add(new Paragraph(text, style));
}
