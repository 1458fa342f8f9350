namespace GprPS.Core.Formats;

/// <summary>Writes a profile as CSV: a row for each trace, with its geometry and then its samples.</summary>
internal static class CsvProfileWriter
{
    public static ExportPlan Plan(GprProfile profile)
    {
        ExportPlan.RequireSamples(profile, "CSV", 2, FormatLimits.SamplesPerTrace);
        return new(stream => Write(stream, profile), ProfileParts.Processing | ProfileParts.WaveletDelay | ProfileParts.Sounding | ProfileParts.Direction);
    }

    private static void Write(Stream stream, GprProfile profile)
    {
        using var csv = new CsvTableWriter(stream);
        var unit = profile.Domain == GprDomain.Time ? "ns" : "m";
        csv.WriteRow([.. CsvProfileReader.TraceColumns, .. profile.Axis.ToArray().Select(value => $"{profile.Domain} {NumberText.Format(Math.Round(value, 11))} {unit}")]);

        // Once a step has taken the separation out of the times, a reader must not take it out again.
        var separation = profile.Header.IsZeroOffset ? 0 : profile.AntennaSeparation;
        foreach (var trace in profile.Traces)
        {
            object?[] geometry = [trace.Position, trace.Latitude, trace.Longitude, trace.Elevation, trace.IsMarked ? 1 : 0, profile.AntennaMHz, separation];
            Array.ForEach(geometry, csv.Write);
            foreach (var sample in profile.Trace(trace.Index))
            {
                csv.Write(sample);
            }

            csv.EndRow();
        }
    }
}
