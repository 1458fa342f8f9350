namespace GprPS.Survey.Results;

/// <summary>Text becomes a note in the report.</summary>
internal sealed class NoteKind : LineKind<string>
{
    protected override void Save(string[] values, string? label, LineOutputs outputs) =>
        outputs.Notes.Add(label is null ? values[0] : $"{label}: {values[0]}");
}
