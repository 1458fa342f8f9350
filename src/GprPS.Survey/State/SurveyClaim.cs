using System.Text;
using GprPS.Survey.Lines;

namespace GprPS.Survey.State;

/// <summary>
/// Keeps one survey from replacing the results of another: instruments give every day's files the same names.
/// </summary>
internal static class SurveyClaim
{
    private const string FileName = "survey.txt";

    /// <summary>
    /// A survey is known by its folder's name or, when that was renamed or is mounted otherwise, by a line that it
    /// shares.
    /// </summary>
    public static void Take(SurveyCatalog catalog, OutputFolder output, bool force, CancellationToken cancellation)
    {
        // Shards start together, and Windows refuses two renames onto one file at once.
        using var turn = output.Lock("survey.lock", cancellation);
        var name = new DirectoryInfo(catalog.Root).Name;
        var owner = output.ReadState(FileName) is { } bytes ? Encoding.UTF8.GetString(bytes) : null;
        if (owner == name)
        {
            return;
        }

        if (owner is not null && !force && output.ReadRecords().Any(record => record.Result is not null)
            && !catalog.Lines.Any(line => WasProcessed(line, output, cancellation)))
        {
            throw new GprException(
                "OtherSurvey",
                GprErrorKind.ResourceExists,
                output.Root,
                $"This folder holds the results of the survey {owner}, which those of {name} would replace.",
                "Give another -OutputPath, or the survey folder that these results came from. -Force replaces them.");
        }

        output.Write(StateNames.Folder + FileName, stream =>
        {
            using var writer = new StreamWriter(stream);
            writer.Write(name);
        });
    }

    private static bool WasProcessed(SurveyLine line, OutputFolder output, CancellationToken cancellation)
    {
        try
        {
            return output.ReadRecord(line)?.Result?.Inputs is [var first, ..] && first == line.Files.Hash(cancellation)[0];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or GprException)
        {
            return false;
        }
    }
}
