using GprPS.Core.Formats;

namespace GprPS.Survey.Lines;

/// <summary>One line of a survey: its files, and the place of its outputs.</summary>
/// <param name="Source">The files, and how to read them.</param>
/// <param name="Key">The path below the survey folder, with forward slashes. It is the same on every machine.</param>
/// <param name="Folder">The folder part of the key, with its final slash, or empty.</param>
/// <param name="Name">The stem of its outputs, unique in the folder.</param>
/// <param name="Files">The files as they stood when the line was found.</param>
internal sealed record SurveyLine(LineSource Source, string Key, string Folder, string Name, InputFiles Files)
{
    /// <summary>A short name that is safe in paths and links.</summary>
    public string Id { get; } = IdOf(Key);

    /// <summary>The full path of the first radar file.</summary>
    public string SourcePath => Source.Files[0];

    public static string IdOf(string key) => Digest.Of(key)[..16];
}
