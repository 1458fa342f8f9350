using GprPS.Core.Formats;

namespace GprPS.Survey.Lines;

/// <summary>Lists the files of a survey folder, without GprPS's own results.</summary>
internal sealed class SurveyFiles(string outputPath, bool recurse, CancellationToken cancellation)
{
    private readonly FileIdentity output = FileIdentity.Of(outputPath);

    public List<string> Paths { get; } = [];

    /// <summary>Why some folders were not searched.</summary>
    public List<string> Omissions { get; } = [];

    public void Search(string folder, bool holdsResults = false)
    {
        cancellation.ThrowIfCancellationRequested();

        // A leading dot marks copy programs' partial files and macOS resource forks, which keep the radar extension.
        foreach (var entry in new DirectoryInfo(folder).GetFileSystemInfos().Where(entry => entry.Name[0] != '.'))
        {
            // The entry's own full name may have been taken for a device's.
            string path = Path.Combine(folder, entry.Name);
            if (entry is not DirectoryInfo child)
            {
                if (!holdsResults || !MayBeResult(path))
                {
                    Paths.Add(path);
                }
            }
            else if (recurse && !Subfolders.IsHidden(child))
            {
                SearchBelow(child, path, holdsResults);
            }
        }
    }

    private static bool MayBeResult(string path) => Path.GetExtension(path) is ".npz" or ".csv";

    // Tables and arrays in an output folder are results, or the user's tables for it.
    private static bool IsFieldRecording(string path) =>
        !MayBeResult(path) && RadarFormat.Of(Path.GetFileName(path)) is { Name: not ("CSV" or "XLSX") }
        && LineFinder.IsKnownRecording(new DiskFile(path, new FolderListings()));

    private void SearchBelow(DirectoryInfo folder, string path, bool holdsResults)
    {
        try
        {
            if (FileIdentity.Of(path) == output)
            {
                if (Directory.EnumerateFiles(path).Any(IsFieldRecording))
                {
                    Omissions.Add(
                        $"{path}: This folder holds radar files, but was not searched, since it is the output folder. "
                        + "Give another -OutputPath.");
                }
            }
            else if (FileNames.IsWindows && FileNames.IsDevice(folder.Name))
            {
                Omissions.Add(
                    $"{path}: This folder was not searched, since Windows keeps its name for a device. Rename it.");
            }
            else if (Subfolders.IsLink(folder))
            {
                Omissions.Add(
                    $"{path}: This folder is a link, and was not searched. Survey the folder that it points to.");
            }
            else
            {
                Search(path, holdsResults || StateNames.HoldsResults(path));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Omissions.Add(
                $"{path}: This folder was not searched. {error.Message} Give this account the right to read it.");
        }
    }
}
