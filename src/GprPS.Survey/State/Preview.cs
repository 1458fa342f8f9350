using GprPS.Rendering;
using GprPS.Survey.Lines;

namespace GprPS.Survey.State;

/// <summary>A small picture of a line that only the report uses.</summary>
internal sealed record Preview(string Ending, int Width, int Height)
{
    public static Preview Before { get; } = new(".before.jpg", 900, 450);

    public static Preview Thumbnail { get; } = new(".thumbnail.jpg", 128, 48);

    public OutputFile? Find(LineRecord line) =>
        line.Result?.Previews.FirstOrDefault(file => file.Path.EndsWith(Ending, StringComparison.Ordinal));

    public StagedFile Stage(OutputFolder output, SurveyLine line, GprProfile profile, FigureOptions options) => output.Stage(
        OutputFolder.AssetFolder + line.Id + Ending,
        stream => Figures.Write(profile, stream, GprImageFormat.Jpeg, options with { Width = Width, Height = Height }));
}
