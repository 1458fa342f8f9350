using GprPS.Core.Formats;
using GprPS.Core.Interpretation;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>A line in which the recipe looked for targets, with what it found and the path of its saved profile.</summary>
internal sealed record SearchedLine(LineRecord Record, IReadOnlyList<GprTarget> Targets, string? ProfilePath)
{
    /// <summary>One for each channel; none if an earlier release processed it.</summary>
    public IReadOnlyList<TargetEvidence> Searches { get; init; } = [];

    /// <summary>What names this line alone in a table of corrections; null if it can take none.</summary>
    public string? CorrectionName { get; init; }

    /// <summary>
    /// The line itself or, where its channels lie side by side, each of them with its own targets and profile.
    /// </summary>
    public IEnumerable<SearchedLine> Tracks(SiteContext site)
    {
        int channels = Record.Result?.Facts.Channels ?? 1;
        if (channels == 1 || ProfilePath is null
            || RadarFile.In(ProfilePath, new())[0].Open(NpzReader.Describe) is not [{ IsSideBySide: true, Name: { } main }])
        {
            return [this];
        }

        return from channel in Enumerable.Range(1, Math.Max(channels, FormatLimits.Channels))
               let path = channel == main.Channel
                   ? ProfilePath
                   : site.FindOutput(Record, InvariantText.Of($".ch{channel}.npz"))
               where path is not null
               select new SearchedLine(Record, [.. Targets.Where(target => target.Channel == channel)], path);
    }
}
