using System.Text;

namespace GprPS.Core.Formats;

/// <summary>The text header of a DT1.</summary>
internal static class HdFile
{
    public const string TracesKey = "NUMBER OF TRACES", SamplesKey = "NUMBER OF PTS/TRC";
    private const string WindowKey =
        "TOTAL TIME WINDOW", StartKey = "STARTING POSITION", StepKey = "STEP SIZE USED", UnitsKey = "POSITION UNITS";
    private const string FrequencyKey = "NOMINAL FREQUENCY", SeparationKey = "ANTENNA SEPARATION", ModeKey = "SURVEY MODE";

    /// <summary>Writes the header as an instrument would, and any further lines.</summary>
    public static void Write(Stream stream, GprProfile profile, IEnumerable<string>? notes = null)
    {
        var header = profile.Header;
        var interval = Math.Abs(profile.SampleInterval);
        var (first, last) = profile.Table.Positions is { } positions ? (positions[0], positions[^1]) : (0, 0);
        static string Line(string key, double value) => $"{key,-18} = {NumberText.Format(value)} ";
        string[] lines =
        [
            "1234",
            "Written by GprPS",
            FormattableString.Invariant($"{header.Recorded:yyyy-MM-dd} "),
            Line(TracesKey, profile.TraceCount),
            Line(SamplesKey, profile.SampleCount),
            Line("TIMEZERO AT POINT", header.Domain == GprDomain.Time ? 1 - (profile.SampleStart / interval) : 1),
            Line(WindowKey, Math.Round(interval * profile.SampleCount, 10)),
            Line(StartKey, header.IsSounding ? header.HeaderStart ?? first : first),
            Line("FINAL POSITION", last),
            Line(StepKey, Math.Round(Math.Abs(last - first) / Math.Max(1, profile.TraceCount - 1), 12)),
            $"{UnitsKey,-18} = m ",
            Line(FrequencyKey, header.AntennaMHz ?? 0),
            Line(SeparationKey, header.AntennaSeparation ?? 0),
            Line("NUMBER OF STACKS", 1),
            $"{ModeKey,-18} = {(header.IsSounding ? "CMP/WARR" : "Reflection")} ",
            .. notes ?? [],
        ];
        stream.Put(Encoding.ASCII.GetBytes(string.Concat(lines.Select(line => line + "\r\n"))));
    }

    public static ChannelHeader Describe(InputFile file, TextHeader hd, int traces, int samples, double metresPerUnit)
    {
        var interval = hd.RequirePositive(WindowKey, "ns") / samples;
        if (!FormatLimits.IsSampleInterval(interval))
        {
            throw FormatFault.Invalid(
                file.Label,
                $"Its {WindowKey} gives a sample interval of {interval} ns, so it is damaged.",
                "Copy it from the instrument again.");
        }

        var unit = hd.Text(UnitsKey) ?? "m";
        var header = new ChannelHeader(traces, samples, interval)
        {
            AntennaMHz = hd.Positive(FrequencyKey, "MHz"),
            AntennaSeparation = hd.Positive(SeparationKey, unit) * metresPerUnit,
            TraceSpacing = NumberText.Positive(Math.Abs(hd.Number(StepKey, unit) ?? 0)) * metresPerUnit,
            StartPosition = hd.Number(StartKey, unit) is > -1e9 and < 1e9 and var start ? start * metresPerUnit : null,
            Recorded = hd.Lines.Take(4).Select(line => TextHeader.ParseDate(line)).FirstOrDefault(date => date is not null),
            IsSounding = hd.Text(ModeKey)?.ToUpperInvariant() is { } mode && (mode.Contains("CMP") || mode.Contains("WARR")),
        };
        return ExportNotes.Find(file, hd.Lines, header, interval * 1e-6) is { } notes
            ? notes.Header with { TraceSpacing = header.TraceSpacing, StartPosition = header.StartPosition }
            : header;
    }

    public static double MetresPerUnit(InputFile file, TextHeader hd, ReadLog log)
    {
        if (hd.Text(UnitsKey) is not { } unit)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                $"{file.Name} has no {UnitsKey} line, so metres are assumed. "
                + $"If the survey was in feet, add the line '{UnitsKey} = ft'.");
            return 1;
        }

        return LengthUnits.Metres(unit)
            ?? throw FormatFault.Invalid(file.Label, $"Its {UnitsKey} is '{unit}'.", "Change that to m, cm, ft or in.");
    }
}
