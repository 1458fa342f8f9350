#if NET
using PureHDF;
#endif

namespace GprPS.Core.Formats;

/// <summary>
/// Reads the HDF5 output of the simulator gprMax: a single run, or a merged B-scan. Each receiver is a channel.
/// </summary>
internal static class GprMaxReader
{
    public static bool Recognise(InputFile file) =>
        file.ReadStart(8) is [0x89, (byte)'H', (byte)'D', (byte)'F', 0x0D, 0x0A, 0x1A, 0x0A];

#if NET
    public static IReadOnlyList<ChannelHeader> Describe(InputFile file) =>
        ForReceivers(file, null, (root, receiver) => Header(file, root, receiver));

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log) => ForReceivers(file, log, (root, receiver) =>
    {
        var header = Header(file, root, receiver);

        // The components across the source's polarisation are zero in a two-dimensional model, and faint in three.
        var field = Components(receiver)
            .Where(dataset => Shape(dataset) == (header.SampleCount, header.TraceCount))
            .Select(dataset => (dataset.Name, Values: ReadField(dataset, header, log)))
            .MaxBy(component => component.Values.Max(Math.Abs));
        if (field.Name != "Ez")
        {
            log.Warn(
                NoticeKinds.Adapted,
                $"Receiver {receiver.Name} has no Ez, or a weaker one, so its strongest component, {field.Name}, was "
                + $"read.");
        }

        if (header is { TraceCount: > 1, TraceSpacing: null })
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                "A merged gprMax file does not store the step between traces. Give it with Set-GprGeometry -Spacing.");
        }

        return new Recording(header, field.Values);
    });

    private static List<T> ForReceivers<T>(InputFile file, ReadLog? log, Func<IH5Group, IH5Group, T> read)
    {
        if (!Recognise(file))
        {
            throw FormatFault.Invalid(
                file.Label,
                "It is not an HDF5 file, so it is not gprMax output.",
                "Check that it is the right file and that the run finished.");
        }

        using var stream = new BufferedStream(file.Open());
        try
        {
            new Hdf5Check(stream).Run();
            stream.Position = 0;
            using var root = H5File.Open(stream, leaveOpen: true);
            var receivers = root.LinkExists("rxs")
                ? root.Group("rxs").Children().OfType<IH5Group>().Take(FormatLimits.Channels + 1).ToList()
                : [];
            if (receivers.Count is 0 or > FormatLimits.Channels)
            {
                throw receivers.Count == 0
                    ? FormatFault.Unsupported(
                        file.Label,
                        "It is HDF5, but not gprMax output: it has no receivers under /rxs.",
                        "Export it as SEG-Y with the program that made it.")
                    : FormatFault.TooLarge(
                        file.Label,
                        $"It has more than {FormatLimits.Channels} receivers.",
                        "Run the model with fewer, or load the numbers with ConvertTo-GprProfile.");
            }

            // A receiver may record only magnetic fields or currents.
            var blind = receivers.FindAll(receiver => !Components(receiver).Any());
            if (blind.Count > 0 && blind.Count < receivers.Count)
            {
                log?.Warn(
                    NoticeKinds.LeftOut,
                    $"Receiver {string.Join(" and ", blind.Select(group => group.Name))} has no electric "
                    + $"field, and got no channel.");
                receivers.RemoveAll(blind.Contains);
            }

            // rx10 follows rx9.
            return [.. receivers.OrderBy(group => group.Name.Length).ThenBy(group => group.Name, StringComparer.Ordinal)
                .Select(receiver => read(root, receiver))];
        }
        catch (Exception error) when (error is not (GprException or OperationCanceledException))
        {
            // PureHDF reports damage with exceptions of every type.
            throw new InvalidDataException($"Its HDF5 structure cannot be read: {error.Message}", error);
        }
    }

    private static IEnumerable<IH5Dataset> Components(IH5Group receiver) =>
        ((string[])["Ez", "Ex", "Ey"]).Where(name => receiver.LinkExists(name)).Select(name => receiver.Dataset(name));

    private static ChannelHeader Header(InputFile file, IH5Group root, IH5Group receiver)
    {
        var dataset = Components(receiver).FirstOrDefault()
            ?? throw FormatFault.NoTraces(
                file.Label,
                $"Receiver {receiver.Name} has no traces of the electric field.",
                "Run the model again with Ex, Ey or Ez among its outputs.");
        var (samples, traces) = Shape(dataset);
        var interval = 1e9 * (Numbers(root, "dt")?[0] ?? 0);
        FormatLimits.CheckSize(file, traces, samples);
        if (samples * traces == 0 || 4 * samples * traces > file.Length || !FormatLimits.IsSampleInterval(interval))
        {
            throw FormatFault.Invalid(
                file.Label,
                $"It promises {traces:F0} traces of {samples:F0} samples, {interval} ns apart, which it cannot hold.",
                "Copy it again, uncompressed.");
        }

        var source = root.LinkExists("srcs") && root.Group("srcs").LinkExists("src1")
            ? Numbers(root.Group("srcs").Group("src1"), "Position")
            : null;
        var step = Numbers(root, "rxsteps") is { } cells && Numbers(root, "dx_dy_dz") is { } size
            ? Length(cells.Zip(size, (n, d) => n * d))
            : null;
        return new ChannelHeader((int)traces, (int)samples, interval)
        {
            AntennaSeparation = source is not null && Numbers(receiver, "Position") is { } place
                ? Length(place.Zip(source, (a, b) => a - b))
                : null,
            TraceSpacing = traces > 1 ? step : null,
        };
    }

    private static (double Samples, double Traces) Shape(IH5Dataset dataset) => dataset.Space.Dimensions switch
    {
        [var samples] => (samples, 1),
        [var samples, var traces] => (samples, traces),
        _ => (0, 0),
    };

    // A merged B-scan is stored time by time.
    private static float[] ReadField(IH5Dataset dataset, ChannelHeader header, ReadLog log)
    {
        if (dataset.Type is not { Class: H5DataTypeClass.FloatingPoint, Size: 4 or 8 })
        {
            throw new InvalidDataException($"{dataset.Name} does not hold floats");
        }

        var stored = dataset.Type.Size == 4
            ? dataset.Read<float[]>()
            : Array.ConvertAll(dataset.Read<double[]>(), value => (float)value);
        var samples = new float[stored.Length];
        for (var i = 0; i < stored.Length; i++)
        {
            var (time, trace) = Math.DivRem(i, header.TraceCount);
            samples[(trace * header.SampleCount) + time] = stored[i];
        }

        log.WarnOfNonFinite(SampleDecoder.ZeroNonFinite(samples));
        return samples;
    }

    private static double? Length(IEnumerable<double> parts) =>
        NumberText.Positive(Math.Round(Math.Sqrt(parts.Sum(part => part * part)), 12));

    private static double[]? Numbers(IH5Object owner, string name) =>
        owner.AttributeExists(name) && owner.Attribute(name) is { Space.Dimensions: [] or [<= 3] } attribute
            ? (attribute.Type.Class, attribute.Type.Size) switch
            {
                (H5DataTypeClass.FloatingPoint, 8) => attribute.Read<double[]>(),
                (H5DataTypeClass.FloatingPoint, 4) => Array.ConvertAll(attribute.Read<float[]>(), NumberText.Widen),
                (H5DataTypeClass.FixedPoint, 8) => Array.ConvertAll(attribute.Read<long[]>(), value => (double)value),
                (H5DataTypeClass.FixedPoint, 4) => Array.ConvertAll(attribute.Read<int[]>(), value => (double)value),
                _ => null,
            }
            : null;
#else
    public static IReadOnlyList<ChannelHeader> Describe(InputFile file) => throw NeedsPowerShell7(file);

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog _) => throw NeedsPowerShell7(file);

    private static GprException NeedsPowerShell7(InputFile file) => FormatFault.Unsupported(
        file.Label,
        "gprMax output is HDF5, which Windows PowerShell 5.1 cannot read.",
        "Read it in PowerShell 7, or convert it to .npz there with Export-GprProfile.");
#endif
}
