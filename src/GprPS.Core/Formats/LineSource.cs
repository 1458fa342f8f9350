namespace GprPS.Core.Formats;

/// <summary>The files that make up one line of a survey.</summary>
/// <param name="Name">The line's name. Lines in different formats or projects may share it.</param>
/// <param name="Files">The files that hold its samples, by channel.</param>
/// <param name="Companions">Their headers and logs.</param>
/// <param name="Members">For a line in a project, the files inside that hold its samples.</param>
internal sealed record LineSource(string Name, IReadOnlyList<string> Files, IReadOnlyList<string> Companions, IReadOnlyList<(string Member, string Name)>? Members = null)
{
    /// <summary>Reads every channel of the line. Lines may be read side by side.</summary>
    public IReadOnlyList<GprProfile> Read(StepContext context)
    {
        var folders = FolderListings.Of([.. Files, .. Companions]);
        var files = Members?.Select(inner => new RadarFile(Files[0], inner.Name, inner.Member, folders)) ?? Files.SelectMany(path => RadarFile.In(path, folders));
        return [.. files.SelectMany(file => file.Read(context))];
    }
}
