namespace GprPS.Rendering;

/// <summary>Some receiver layouts of one line, to be drawn side by side.</summary>
internal sealed record LayoutSet(IReadOnlyList<GprLayoutComparison> Layouts) : IGprObject
{
    public string FileStem => ((IGprObject)Layouts[0]).FileStem;

    public string Subject => Layouts[0].Line;
}
