namespace GprPS.Core.Formats;

internal static class ProfileReader
{
    /// <summary>Reads a file of any format, with its companions: one profile for each channel.</summary>
    public static IReadOnlyList<GprProfile> Read(string path, StepContext context) =>
        [.. RadarFile.In(path, new FolderListings()).SelectMany(file => file.Read(context))];
}
