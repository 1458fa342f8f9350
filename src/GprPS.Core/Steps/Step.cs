using System.Text;

namespace GprPS.Core.Steps;

/// <summary>One run of one command: collects the values that it used, its facts and its notices, for its record.</summary>
internal sealed class Step(StepContext context, string command, string subject)
{
    private readonly StringBuilder line = new(command);
    private readonly List<string> remarks = [];
    private readonly List<Notice> notices = [];
    private StepFacts facts = StepFacts.None;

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

    /// <summary>Records what later steps must know of this one.</summary>
    public Step With(StepFacts known)
    {
        facts = known;
        return this;
    }

    /// <summary>Says what was found or chosen. Numbers in the text do not follow the culture.</summary>
    public void Note(InvariantText remark) => remarks.Add(remark.ToString());

    /// <summary>Says what the user must know before trusting the result.</summary>
    public void Warn(NoticeKind kind, InvariantText warning)
    {
        remarks.Add(warning.ToString());
        notices.Add(new Notice(kind, warning.ToString()));
        context.Warn(kind, subject, warning);
    }

    public GprException Fail(string id, GprErrorKind kind, InvariantText cause, InvariantText cure) =>
        new(id, kind, subject, cause.ToString(), cure.ToString());

    public Provenance Record(Provenance before)
    {
        string? remark = remarks.Count == 0 ? null : ScriptText.OneLine(string.Join(" ", remarks));
        var record = new StepRecord(line.ToString(), remark, facts);
        context.Verbose($"{subject}: {record}");
        return before.Append(new Provenance([record], [.. notices]));
    }

    public GprProfile Finish(GprProfile result) => result.With(provenance: Record(result.Provenance));

    /// <summary>Passes the profile on unchanged, and records why.</summary>
    public GprProfile Skip(GprProfile profile, InvariantText reason)
    {
        Note($"Skipped: {reason}");
        return Finish(profile);
    }
}
