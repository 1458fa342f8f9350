using GprPS.Survey.Lines;

namespace GprPS.Survey.Site;

/// <summary>What the user gave for the site stage alone. Changing it processes no line again.</summary>
/// <param name="Correction">The full path of the table of corrections.</param>
/// <param name="Projection">The full path of a .prj file, or else the text as typed, such as an EPSG code.</param>
internal sealed record SiteRequest(string? Correction = null, string? Projection = null)
{
    /// <summary>What the report must say of the run's own tables, such as a row that names no line.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>Changes with either value. A file counts by its content, which is the same on every machine.</summary>
    public string Fingerprint(CancellationToken cancellation) =>
        Digest.Of([Describe(Correction, cancellation), Describe(Projection, cancellation), .. Remarks]);

    private static string Describe(string? value, CancellationToken cancellation) =>
        File.Exists(value) ? Digest.OfFile(value!, cancellation) : value ?? "";
}
