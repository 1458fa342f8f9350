using System.Text;

namespace GprPS.Core;

/// <summary>One run of one command: collects the values that it used and its remarks, for <c>History</c>.</summary>
internal sealed class Step(StepContext context, string command, string subject)
{
    private readonly StringBuilder line = new(command);
    private readonly List<string> remarks = [];
    private readonly List<string> warnings = [];

    public StepContext Context => context;

    /// <summary>Records a parameter. Null and false are left out; true is a switch.</summary>
    public Step With(string parameter, object? value)
    {
        if (value is not (null or false))
        {
            line.Append(" -").Append(parameter).Append(value is true ? "" : " " + ScriptText.Literal(value));
        }

        return this;
    }

    /// <summary>Says what was found or chosen. Numbers in the text do not follow the culture.</summary>
    public void Note(InvariantText remark) => remarks.Add(remark.ToString());

    /// <summary>Says what the user must know before trusting the result.</summary>
    public void Warn(InvariantText warning)
    {
        remarks.Add(warning.ToString());
        warnings.Add(warning.ToString());
        context.Warn($"{subject}: {warning}");
    }

    public GprException Fail(string id, GprErrorKind kind, InvariantText cause, InvariantText cure) =>
        new(id, kind, subject, cause.ToString(), cure.ToString());

    public Provenance Record(Provenance before)
    {
        string entry = remarks.Count == 0 ? line.ToString() : $"{line} # {ScriptText.OneLine(string.Join(" ", remarks))}";
        context.Verbose($"{subject}: {entry}");
        return before.Add(entry, warnings);
    }

    public GprProfile Finish(GprProfile result) => result.With(provenance: Record(result.Provenance));

    /// <summary>Passes the profile on unchanged, and records why.</summary>
    public GprProfile Skip(GprProfile profile, InvariantText reason)
    {
        Note($"Skipped: {reason}");
        return Finish(profile);
    }
}
