using GprPS.Survey.Lines;
using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>
/// The one viewer of all lines. The page holds only its controls; its script loads a line when asked.
/// </summary>
/// <param name="command">Applies the saved corrections; null if no line can take any.</param>
internal sealed class ViewerSection(string? command) : IReportSection
{
    public const string Id = "viewer";

    /// <summary>That of the data which holds a line's pictures.</summary>
    public static string NameOf(string key) => SurveyLine.IdOf(key) + ".view";

    /// <summary>Whether the line stage left it pictures.</summary>
    public static bool Shows(LineRecord line) => $"{OutputFolder.AssetFolder}{NameOf(line.Key)}.js" is var path
        && line.Result?.Previews.Any(file => file.Path == path) == true;

    public void Write(ReportContext context, Document document)
    {
        document.Section(Id, "Viewer");
        document.Add(new PageOnly(html =>
        {
            html.WriteAsset("picture.html");
            if (command is not null)
            {
                html.WriteAsset("corrections.html");
                html.Write($"<div id=\"viewer-next\" class=\"notice note\" hidden>Move the saved file beside the ");
                html.Write($"survey's folder, and run this there:<code>{command}</code>Add any other parameter ");
                html.Write($"that you gave before, such as -OutputPath or -LineTable. Give -Correction on every ");
                html.Write($"later run.</div>\n");
            }

            html.WriteAsset("keys.html");
        }));
    }
}
