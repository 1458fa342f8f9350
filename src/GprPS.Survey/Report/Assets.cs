namespace GprPS.Survey.Report;

/// <summary>The styles, scripts and markup in the folder Assets, which are embedded and joined into the page.</summary>
internal static class Assets
{
    // Each after those that it needs at its start.
    private static readonly string[] ViewerScripts =
    [
        "page", "files", "scales", "radargram", "tiles", "painter", "corrections", "correction-file",
        "correction-list", "editor", "viewer", "controls", "plan", "links",
    ];

    public static string Style => Read("report.css") + Read("viewer.css");

    public static string Script => Read("report.js")
        + $"(() => {{\n{string.Concat(ViewerScripts.Select(name => Read($"{name}.js")))}}})();\n";

    /// <summary>By its file name, without any folder.</summary>
    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Assets).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
