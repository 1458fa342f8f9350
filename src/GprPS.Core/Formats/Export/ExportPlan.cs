namespace GprPS.Core.Formats;

/// <summary>How one profile is written in one format, and what that costs.</summary>
/// <param name="Write">Writes the file that holds the samples.</param>
/// <param name="Lost">What the format drops, if the profile has it.</param>
/// <param name="InNotesOnly">What goes into the file's free text, where other software does not look.</param>
internal sealed record ExportPlan(
    Action<Stream> Write, ProfileParts Lost = ProfileParts.None, ProfileParts InNotesOnly = ProfileParts.None)
{
    private static readonly (ProfileParts Part, string Name, Func<GprProfile, bool> IsIn)[] Parts =
    [
        (ProfileParts.DepthAxis, "the depth axis (it shows as time, 1 ns for 1 m)",
            profile => profile.Domain != GprDomain.Time),
        (ProfileParts.WaveletDelay, "the wavelet delay", profile => profile.WaveletDelay > 0),
        (ProfileParts.UnevenPositions, "uneven positions",
            profile =>
                profile.Positions is not null && profile.EvenSpacing() is null && !ExportNotes.IsPacedByGps(profile)),
        (ProfileParts.Marks, "marks", profile => profile.Table.Marks?.Contains(true) ?? false),
        (ProfileParts.Elevations, "elevations", profile => profile.Table.Elevations is not null),
        (ProfileParts.UnknownCoordinates, "unknown coordinates (they show as 0° north, 0° east)",
            profile => profile.Table.Latitudes?.Any(double.IsNaN) ?? false),
        (ProfileParts.Place, "its place beside the other channels", profile => profile.Header.IsSideBySide),
        (ProfileParts.SitePlane, "X and Y", profile => profile.IsInSitePlane),
        (ProfileParts.Offsets, "each trace's offset", profile => profile.Table.Offsets is not null),
        (ProfileParts.AntennaFrequency, "the antenna frequency", profile => profile.AntennaMHz is not null),
        (ProfileParts.AntennaSeparation, "the antenna separation", profile => profile.AntennaSeparation is not null),
        (ProfileParts.Sounding, "that it is a CMP or WARR sounding", profile => profile.Header.IsSounding),
        (ProfileParts.Direction, "that the line was reversed (Get-GprCmpGather will need -ReceiversBehind switched)",
            profile => profile.IsReversed && profile.Name != profile.Line),
        (ProfileParts.Velocity, "the velocity model", profile => profile.Velocity is not null),
        (ProfileParts.History, "the history", profile => profile.Provenance.Steps.Count > 1),
        (ProfileParts.FirstSamples, "the first two samples of each trace",
            profile => profile.Traces.Any(trace => trace.Samples.Take(3).Distinct().Count() > 1)),
        (ProfileParts.ExactInterval, "the exact sample interval",
            profile => Math.Abs(Math.IEEERemainder(1000 * profile.SampleInterval, 1)) > 1e-6),
        (ProfileParts.AmplitudeScale, "the scale of the amplitudes",
            profile => SampleRange.Of(profile.Data).ScaleTo32Bits != 1),
    ];

    /// <summary>The files beside it, by extension. Any other companion that a reader would pick up is stale.</summary>
    public IReadOnlyList<(string Extension, Action<Stream> Write)> Companions { get; init; } = [];

    /// <summary>The warning to give, or null when the format holds all that this profile has.</summary>
    public string? Warning(GprProfile profile, string format)
    {
        string List(ProfileParts parts) => string.Join(
            " or ", Parts.Where(part => (parts & part.Part) != 0 && part.IsIn(profile)).Select(part => part.Name));
        var (lost, noted) = (List(Lost), List(InNotesOnly));
        return lost.Length + noted.Length == 0
            ? null
            : (lost.Length > 0 ? $"{format} cannot hold {lost}. " : "")
                + (noted.Length > 0 ? $"{format} has no field for {noted}: GprPS reads that from the header's text, but other software will not. " : "")
                + "An .npz keeps everything.";
    }

    public static void RequireSamples(GprProfile profile, string format, int least, int most)
    {
        if (profile.SampleCount < least || profile.SampleCount > most)
        {
            throw new GprException(
                "DoesNotFitFormat",
                GprErrorKind.LimitsExceeded,
                profile.Subject,
                InvariantText.Of($"It has {profile.SampleCount} samples per trace, and {format} holds {least} to {most}."),
                "Write an .npz, or change the count with Select-GprWindow or Set-GprSampleInterval.");
        }
    }
}
