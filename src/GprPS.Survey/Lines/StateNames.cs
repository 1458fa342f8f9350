namespace GprPS.Survey.Lines;

/// <summary>Where an output folder keeps its state. Finding lines needs it too, to leave earlier results out.</summary>
internal static class StateNames
{
    public const string Folder = ".gprps/";

    /// <summary>The path of a line's record, below <see cref="Folder"/>.</summary>
    public static string Record(string key) => $"lines/{SurveyLine.IdOf(key)}.json";

    public static bool HoldsResults(string folder) => Directory.Exists(Path.Combine(folder, Folder));

    public static bool HoldsRecord(string folder, string key) => File.Exists(Path.Combine(folder, Folder + Record(key)));
}
