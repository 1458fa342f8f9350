namespace GprPS;

/// <summary>A failure whose message names the file or line, the cause and the cure.</summary>
public sealed class GprException : Exception
{
    internal GprException(string id, GprErrorKind kind, string subject, string cause, string cure, Exception? inner = null)
        : base($"{subject}: {cause} {cure}", inner)
    {
        Id = id;
        Kind = kind;
    }

    /// <summary>A stable name for the failure; the first part of the error record's id.</summary>
    public string Id { get; }

    /// <summary>The broad cause; the error record's category.</summary>
    public GprErrorKind Kind { get; }
}
