namespace GprPS.Core.Formats;

/// <summary>One line of text in a drawing.</summary>
/// <param name="Text">As a person reads it.</param>
/// <param name="Start">Of its baseline.</param>
/// <param name="Height">Of a capital letter, in the drawing's unit.</param>
/// <param name="Degrees">Its angle from the X axis.</param>
internal sealed record PlacedText(string Text, Vertex Start, double Height, double Degrees = 0)
{
    // In heights.
    private const double LetterWidth = 0.75, LinePitch = 1.7;
    private const int Columns = 110;

    /// <summary>In heights.</summary>
    public double Width => LetterWidth * Math.Min(Text.Length, Columns);

    public Vertex End => Moved(Width, 1).Start;

    /// <summary>By so many heights along itself, and up.</summary>
    public PlacedText Moved(double ahead, double up)
    {
        var (cos, sin) = (Height * Math.Cos(Degrees * Math.PI / 180), Height * Math.Sin(Degrees * Math.PI / 180));
        var (x, y) = (Start.X + (ahead * cos) - (up * sin), Start.Y + (ahead * sin) + (up * cos));
        return this with { Start = new(x, y, Start.Z) };
    }

    public PlacedText NextLine(string text) => Moved(0, -LinePitch) with { Text = text };

    /// <summary>As lines that are short enough to read, and for a DXF to hold.</summary>
    public IEnumerable<PlacedText> Wrapped()
    {
        PlacedText rest = this;
        for (int columns; (columns = Math.Min(Columns, DxfText.Fitting(rest.Text))) < rest.Text.Length;)
        {
            int end = rest.Text.LastIndexOf(' ', columns) is > 0 and var space ? space : columns;
            yield return rest with { Text = rest.Text.Substring(0, end) };
            rest = rest.NextLine(rest.Text.Substring(end).TrimStart());
        }

        yield return rest;
    }
}
