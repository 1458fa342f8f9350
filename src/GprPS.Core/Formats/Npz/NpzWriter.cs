using System.IO.Compression;
using System.Text.Json;

namespace GprPS.Core.Formats;

/// <summary>Writes the project's own lossless format: a zip of NumPy arrays and a JSON header.</summary>
internal static class NpzWriter
{
    public const int Version = 1;
    public const string HeaderEntry = "header.json", FormatName = "GprPS profile";

    /// <summary>Equal input gives equal bytes.</summary>
    /// <param name="stream">Receives the file.</param>
    /// <param name="profile">What to store.</param>
    /// <param name="provenance">Further text for the header, such as the hash of the input and the module's version.</param>
    public static void Write(Stream stream, GprProfile profile, IReadOnlyDictionary<string, string>? provenance = null)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        using (var entry = NpyArray.CreateEntry(archive, HeaderEntry))
        using (var json = new Utf8JsonWriter(entry))
        {
            WriteHeader(json, profile, provenance);
        }

        var table = profile.Table;
        NpyArray.Write(archive, "samples", profile.Data, profile.TraceCount);
        NpyArray.Write(archive, "axis", profile.Axis.ToArray());
        NpyArray.Write(archive, "positions", table.Positions ?? [.. Enumerable.Repeat(double.NaN, table.Count)]);
        NpyArray.Write(archive, "source_indexes", table.SourceIndexes);
        NpyArray.Write(archive, "offsets", table.Offsets);
        NpyArray.Write(archive, "latitudes", table.Latitudes);
        NpyArray.Write(archive, "longitudes", table.Longitudes);
        NpyArray.Write(archive, "x", table.X);
        NpyArray.Write(archive, "y", table.Y);
        NpyArray.Write(archive, "elevations", table.Elevations);
        NpyArray.Write(archive, "marks", table.Marks);
        NpyArray.Write(archive, "fixes", table.Fixes);
        NpyArray.Write(archive, "blanks", table.Blanks);
        NpyArray.Write(archive, "extent", table.Extent);
        NpyArray.Write(archive, "gps_traces", profile.Header.GpsClock?.Traces);
        NpyArray.Write(archive, "gps_seconds", profile.Header.GpsClock?.Seconds);
        if (profile.Velocity is { } model)
        {
            NpyArray.Write(archive, "velocity_positions", model.PositionKnots);
            NpyArray.Write(archive, "velocity_axis", model.TimeKnots);
            NpyArray.Write(archive, "velocity", model.Values, model.PositionKnots.Length);
            NpyArray.Write(archive, "velocity_confidence", model.Confidences, model.PositionKnots.Length);
        }
    }

    private static void WriteHeader(Utf8JsonWriter json, GprProfile profile, IReadOnlyDictionary<string, string>? provenance)
    {
        var header = profile.Header;
        json.WriteStartObject();
        json.WriteValues(("format", FormatName), ("version", Version));
        json.WriteStartObject("header");
        json.WriteValues(
            ("name", header.Name), ("line", header.Line), ("sourcePath", header.SourcePath),
            ("joinedPaths", header.JoinedPaths), ("channel", header.Channel),
            ("traceCount", profile.TraceCount), ("sampleCount", profile.SampleCount), ("domain", header.Domain),
            ("sampleStart", profile.SampleStart), ("sampleInterval", profile.SampleInterval),
            ("traceSpacing", profile.EvenSpacing()), ("quantity", header.Quantity),
            ("antennaName", header.AntennaName), ("antennaMHz", header.AntennaMHz),
            ("antennaSeparation", header.AntennaSeparation),
            ("measuredMHz", header.MeasuredMHz),
            ("permittivity", header.Permittivity), ("recorded", header.Recorded), ("tracesPerSecond", header.TracesPerSecond),
            ("positionSource", header.PositionSource), ("fullScale", header.FullScale), ("isSounding", header.IsSounding),
            ("headerStart", header.HeaderStart), ("timeZero", header.TimeZero), ("waveletDelay", header.WaveletDelay),
            ("isSideBySide", header.IsSideBySide), ("arrayAhead", header.ArrayOffset?.Ahead),
            ("arrayLeft", header.ArrayOffset?.Left),
            ("appliedAhead", header.AppliedOffset?.Ahead), ("appliedLeft", header.AppliedOffset?.Left),
            ("isZeroOffset", header.IsZeroOffset), ("isMigrated", header.IsMigrated),
            ("soundingOrigin", header.SoundingOrigin), ("timeZeroOffset", header.TimeZeroOffset),
            ("isStoredBackward", header.IsStoredBackward), ("undecidedStop", header.UndecidedStop),
            ("directWaveTime", header.DirectWaveTime), ("isSurfaceGiven", header.IsSurfaceGiven),
            ("gpsGrade", header.GpsGrade), ("isGpsMoved", header.IsGpsMoved), ("planeSource", header.PlaneSource));
        json.WriteEndObject();
        WriteSteps(json, profile.Provenance);
        if (header.Velocity is { } model)
        {
            json.WriteStartObject("velocity");
            json.WriteValues(
                ("line", model.Line),
                ("kind", model.Kind),
                ("domain", model.Domain),
                ("waveletDelay", model.WaveletDelay),
                ("surfaceTime", model.SurfaceTime));
            WriteSteps(json, model.Provenance);
            json.WriteEndObject();
        }

        if (provenance is not null)
        {
            json.WriteStartObject("provenance");
            json.WriteValues(
                [.. provenance.OrderBy(pair => pair.Key, StringComparer.Ordinal)
                    .Select(pair => (pair.Key, (object?)pair.Value))]);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    /// <summary>The two lists of text are for other programs, and for release 1.</summary>
    private static void WriteSteps(Utf8JsonWriter json, Provenance provenance)
    {
        json.WriteValues(("history", provenance.History), ("warnings", provenance.Warnings));
        json.WriteSteps("steps", provenance.Steps);
        json.WriteNotices("notices", provenance.Notices);
    }
}
