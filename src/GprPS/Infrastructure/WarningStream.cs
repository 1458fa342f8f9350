using System.Runtime.CompilerServices;

namespace GprPS.Commands;

/// <summary>
/// Carries notices through PowerShell's warning stream, which takes only text. The very string that was written stands
/// for its notice, so a warning that a recipe silences stays silent, and no words are read back.
/// </summary>
internal static class WarningStream
{
    private static readonly ConditionalWeakTable<string, Notice> Sent = new();

    /// <summary>The text to write as the warning.</summary>
    public static string Send(Notice notice)
    {
        // A copy, since a constant text is one string for every notice that has it.
        string text = new(notice.ToString().ToCharArray());
        Sent.Add(text, notice);
        return text;
    }

    /// <summary>The notice behind a warning; null for one that a script wrote.</summary>
    public static Notice? Receive(WarningRecord warning) =>
        warning.Message is { } text && Sent.TryGetValue(text, out Notice? notice) ? notice : null;
}
