using GprPS.Core.Formats;

namespace GprPS.Survey.Results;

/// <summary>
/// A profile is saved as data and as a figure. The main one has the line's own name. It and the other channels carry
/// the marks.
/// </summary>
internal sealed class ProfileKind : LineKind<GprProfile>
{
    protected override void Save(GprProfile[] values, string? label, LineOutputs outputs)
    {
        GprProfile profile = values[0];
        string stem = outputs.Stem(label ?? SuffixOf(profile, outputs.MainProfile!), ".npz", ".png");
        outputs.Add(stem + ".npz", stream => NpzWriter.Write(stream, profile, outputs.Origin));
        bool isMarked = label is null && (profile == outputs.MainProfile || profile.Channel != outputs.MainProfile!.Channel);
        outputs.AddFigure(stem, profile, profile.History, isMarked);
    }

    private static string SuffixOf(GprProfile profile, GprProfile main) =>
        profile.Channel != main.Channel ? InvariantText.Of($"ch{profile.Channel}")
        : profile.Domain != main.Domain ? profile.Domain.ToString().ToLowerInvariant()
        : "";
}
