using System.Globalization;
using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

/// <summary>Gives each test a folder of its own, and puts back the culture that it may have changed.</summary>
public abstract class FormatTests : IDisposable
{
    private readonly CultureInfo original = CultureInfo.CurrentCulture;

    public static TheoryData<string> Cultures => ["en-US", "de-DE", "tr-TR"];

    private protected InstrumentFiles Files { get; } = new();

    private protected List<string> Warnings => Files.Messages.Warnings;

    public void Dispose()
    {
        CultureInfo.CurrentCulture = original;
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static void Use(string culture) => CultureInfo.CurrentCulture = new CultureInfo(culture);

    /// <summary>From sample 2 on, since a DZT has none before.</summary>
    private protected static void AssertSamples(
        GprProfile profile, int traces = InstrumentFiles.Traces, int samples = InstrumentFiles.Samples)
    {
        Assert.Equal((traces, samples, 0, 0.25),
            (profile.TraceCount, profile.SampleCount, profile.SampleStart, profile.SampleInterval));
        Assert.All(profile.Traces, trace =>
            Assert.Equal(
                Enumerable.Range(2, samples - 2).Select(s => (float)InstrumentFiles.Value(trace.Index, s)),
                trace.Samples.Skip(2)));
    }

    private protected static int[] Marked(GprProfile profile) =>
        [.. profile.Traces.Where(trace => trace.IsMarked).Select(trace => trace.Index)];

    /// <summary>The profile, written in a format and read back.</summary>
    private protected GprProfile Stored(GprProfile profile, string extension)
    {
        string path = Path.Combine(Files.Root, profile.Name + extension);
        new ProfileExport(profile, path).Write(Files.Messages.Context);
        return Files.Read(path);
    }
}
