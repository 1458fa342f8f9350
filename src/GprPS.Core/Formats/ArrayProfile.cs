namespace GprPS.Core.Formats;

/// <summary>Collects plain arrays of numbers, one for each trace, and makes a profile of them.</summary>
internal sealed class ArrayProfile(string name)
{
    private readonly List<float[]> traces = [];

    public bool IsEmpty => traces.Count == 0;

    public void Add(IReadOnlyList<double> values)
    {
        float[] samples = [.. values.Select(value => (float)value)];
        if (samples.Length == 0 || (traces.Count > 0 && samples.Length != traces[0].Length))
        {
            var expected = traces.Count > 0 ? InvariantText.Of($", but the first has {traces[0].Length}") : "";
            throw Fail($"Trace {traces.Count} has {samples.Length} samples{expected}.", "Give arrays of one length, one for each trace.");
        }

        if (Array.FindIndex(samples, sample => !float.IsFinite(sample)) is >= 0 and var bad)
        {
            throw Fail($"Sample {bad} of trace {traces.Count} is not a finite number that a float can hold.", "Replace it, for example with 0.");
        }

        Limits.RequireProfileFits(name, traces.Count + 1, samples.Length, "Convert a part at a time.");
        traces.Add(samples);
    }

    public GprProfile Finish(StepContext context, double interval, double? start, double? spacing, double? megahertz, double? separation)
    {
        var header = new ChannelHeader(traces.Count, traces[0].Length, interval)
        {
            SampleStart = start ?? 0,
            TraceSpacing = spacing,
            AntennaMHz = megahertz,
            AntennaSeparation = separation,
        };
        var data = new float[header.TraceCount * header.SampleCount];
        for (var i = 0; i < traces.Count; i++)
        {
            traces[i].CopyTo(data, i * header.SampleCount);
        }

        var profile = new Recording(header, data).ToProfile(ChannelName.Of(name + ".array", 0, 1), null);
        return context.Begin("ConvertTo-GprProfile", name)
            .With("SampleInterval", interval).With("SampleStart", start).With("Spacing", spacing).With("AntennaMHz", megahertz).With("AntennaSeparation", separation).With("Name", name)
            .Finish(profile);
    }

    private GprException Fail(InvariantText cause, string cure) => new("InvalidSamples", GprErrorKind.InvalidData, name, cause.ToString(), cure);
}
