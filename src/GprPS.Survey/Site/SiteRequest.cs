using GprPS.Survey.Lines;

namespace GprPS.Survey.Site;

/// <summary>What the user gave for the site stage and the report.</summary>
/// <param name="Correction">The full path of the table of corrections.</param>
/// <param name="Projection">The full path of a .prj file, or else the text as typed, such as an EPSG code.</param>
internal sealed record SiteRequest(string? Correction = null, string? Projection = null)
{
    /// <summary>What the report must say of the run's own tables, such as a row that names no line.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>How figures, reports and drawings show lengths.</summary>
    public GprUnit Unit { get; init; }

    /// <summary>Whether the lines were given a table, which the next run needs again.</summary>
    public bool HasLineTable { get; init; }

    /// <summary>Whether to write report.pdf.</summary>
    public bool Pdf { get; init; }

    /// <summary>Changes with any value. A file counts by its content, which is the same on every machine.</summary>
    public string Fingerprint(CancellationToken cancellation) => Digest.Of(
    [
        Describe(Correction, cancellation), Describe(Projection, cancellation), Unit.ToString(), Pdf.ToString(),
        HasLineTable.ToString(), .. Remarks,
    ]);

    private static string Describe(string? value, CancellationToken cancellation) =>
        File.Exists(value) ? Digest.OfFile(value!, cancellation) : value ?? "";
}
