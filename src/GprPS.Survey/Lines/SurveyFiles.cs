using GprPS.Core.Formats;

namespace GprPS.Survey.Lines;

/// <summary>Lists the files of a survey folder, without GprPS's own results.</summary>
internal sealed class SurveyFiles(string outputPath, bool recurse, CancellationToken cancellation)
{
    public List<string> Paths { get; } = [];

    /// <summary>Why some folders were not searched.</summary>
    public List<string> Omissions { get; } = [];

    public void Search(DirectoryInfo folder, bool holdsResults = false)
    {
        cancellation.ThrowIfCancellationRequested();

        // A leading dot marks copy programs' partial files and macOS resource forks, which keep the radar extension.
        foreach (var entry in folder.GetFileSystemInfos().Where(entry => entry.Name[0] != '.'))
        {
            if (entry is DirectoryInfo child)
            {
                if (recurse && !RealPath.AreSame(child.FullName, outputPath))
                {
                    SearchBelow(child, holdsResults || StateNames.HoldsResults(child.FullName));
                }
            }
            else if (!holdsResults || entry.Extension is not (".npz" or ".csv"))
            {
                Paths.Add(entry.FullName);
            }
        }
    }

    private void SearchBelow(DirectoryInfo folder, bool holdsResults)
    {
#if NET
        if (folder.LinkTarget is not null)
        {
            Omissions.Add(
                $"{folder.FullName}: This folder is a link, and was not searched. "
                + $"Survey the folder that it points to.");
            return;
        }
#endif
        try
        {
            Search(folder, holdsResults);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Omissions.Add(
                $"{folder.FullName}: This folder was not searched. "
                + $"{error.Message} Give this account the right to read it.");
        }
    }
}
