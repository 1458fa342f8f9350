using System.Text;
using GprPS.Survey.Lines;

namespace GprPS.Survey.State;

/// <summary>
/// Keeps one survey from replacing the results of another. Instruments give every day's files the same names, and
/// every card gets the same drive letter, so a survey is known by what its lines hold and never by its path.
/// </summary>
internal static class SurveyClaim
{
    private const string FileName = "survey.txt";

    /// <summary>Refuses the output folder of another survey; or, by force, takes it over and says so.</summary>
    public static IReadOnlyList<string> Take(
        SurveyCatalog catalog, OutputFolder output, bool force, CancellationToken cancellation)
    {
        // Shards start together, and only the first may take over.
        using var turn = output.Lock("survey.lock", cancellation);
        var name = new DirectoryInfo(catalog.Root).Name;
        var owner = output.ReadState(FileName) is { } bytes ? Encoding.UTF8.GetString(bytes) : null;
        var warnings = new List<string>();
        if (HoldsOtherSurvey(catalog, output, cancellation))
        {
            var other = owner is null ? "another survey"
                : owner == name ? $"another survey named {owner}"
                : $"the survey {owner}";
            if (!force)
            {
                throw new GprException(
                    "OtherSurvey",
                    GprErrorKind.ResourceExists,
                    output.Root,
                    $"This folder holds the results of {other}. It shares no recording with {catalog.Root}, whose "
                    + "results would replace them.",
                    "Give another -OutputPath, or the survey folder that these results came from. "
                    + "-Force replaces them.");
            }

            Disown(output);
            warnings.Add($"{output.Root}: This folder held the results of {other}, which -Force replaces.");
        }

        if (owner != name)
        {
            output.Write(StateNames.Folder + FileName, stream =>
            {
                using var writer = new StreamWriter(stream);
                writer.Write(name);
            });
        }

        return warnings;
    }

    // One shared recording is enough. The tests go from the quickest, which settles an ordinary run, to the slowest.
    private static bool HoldsOtherSurvey(SurveyCatalog catalog, OutputFolder output, CancellationToken cancellation)
    {
        if (catalog.Lines.Any(line => output.ReadRecord(line)?.Result is { } result
            && IfReadable(() => result.Stamp == line.Files.Stamp()) == true))
        {
            return false;
        }

        var earlier = output.ReadRecords().Where(record => record.Result is not null)
            .ToLookup(record => record.Key, record => record.Result!, StringComparer.OrdinalIgnoreCase);

        // Headers and logs are no proof: those of two days can be the same to the byte.
        var hashes = new HashSet<string>(earlier.SelectMany(results => results).SelectMany(result => result.Inputs)
            .Select(input => input.Sha256));
        if (earlier.Count == 0 || catalog.Lines.SelectMany(line => line.Source.Files).Distinct()
            .Any(path => IfReadable(() => hashes.Contains(Digest.OfFile(path, cancellation))) == true))
        {
            return false;
        }

        var (hasOther, hasUnread) = (false, false);
        var reading = new StepContext(new NoticeList(), cancellation);
        foreach (var line in catalog.Lines.Where(line => earlier.Contains(line.Key)))
        {
            bool? isEdited = IfReadable(() => line.Source.Read(reading) is var channels
                && earlier[line.Key].Any(result => TraceDigests.AreFoundIn(result.TraceDigests, channels)));
            if (isEdited == true)
            {
                return false;
            }

            (hasOther, hasUnread) = (hasOther || isEdited == false, hasUnread || isEdited is null);
        }

        // A line that is locked or damaged just now has the benefit of the doubt, while no other speaks against it.
        return hasOther || !hasUnread;
    }

    // Left as they were, the other survey's records would stand in this one's report, and let that survey back in.
    private static void Disown(OutputFolder output)
    {
        foreach (var record in output.ReadRecords().Where(record => record.Result is not null).ToList())
        {
            output.Publish(output.StageRecord(record with
            {
                Status = GprSurveyStatus.Deferred,
                Problem = "Its files here are those of another survey. It will be processed on the next run.",
                Result = null,
                Leftovers = [.. record.Leftovers.Union(record.Result!.Files.Select(file => file.Path))],
            }));
        }
    }

    private static bool? IfReadable(Func<bool> test)
    {
        try
        {
            return test();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // The line's own turn reports the fault.
            return null;
        }
    }
}
