using System.Runtime.InteropServices;
using System.Text;
using GprPS.Core.Interpretation;

namespace GprPS.Survey.Results;

/// <summary>
/// <see cref="SavedLayers"/> as a file. It is binary, since it holds numbers for every trace, and they must come back
/// bit for bit. A list is its count and then its items.
/// </summary>
internal static class SavedLayersFile
{
    private const int Format = 1;

    public static void Write(Stream stream, SavedLayers saved)
    {
        using var file = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        file.Write(Format);
        file.List(saved.Searches, lines => file.List(lines, line => Write(file, line)));
        file.List(saved.Emitted, layer => file.Numbers([layer.Search, layer.Channel, layer.Number]));
        file.Write(saved.IsShared);
        file.Write(saved.Shown);
        file.List(saved.Figures, file.Write);
    }

    /// <summary>Null for a file that is damaged, or of another format.</summary>
    public static SavedLayers? Read(byte[] bytes)
    {
        using var file = new BinaryReader(new MemoryStream(bytes));
        try
        {
            return file.ReadInt32() != Format ? null : new(
                file.List(() => file.List(() => ReadLine(file))),
                file.List(() => file.Numbers<int>() is var key ? (key[0], key[1], key[2]) : default),
                file.ReadBoolean(),
                file.ReadString(),
                file.List(file.ReadString));
        }
        catch (Exception error) when (error is IOException or FormatException or IndexOutOfRangeException)
        {
            return null;
        }
    }

    private static void Write(BinaryWriter file, LayerEvidence line)
    {
        var (instrument, traces) = (line.Instrument, line.Traces);
        file.List([line.Line, line.Title, instrument.Antenna ?? ""], file.Write);
        file.Numbers([
            line.Channel, instrument.MHz ?? double.NaN, instrument.Separation ?? double.NaN, instrument.Channel ?? 0,
            line.Surface, line.Period, line.BlindTime, line.Separation]);
        file.List([traces.Positions, traces.Latitudes, traces.Longitudes, traces.X, traces.Y],
            column => file.Numbers(column ?? []));
        file.Numbers(traces.Blanks ?? []);
        file.List(line.Names, file.Write);
        file.List(line.Horizons, horizon =>
        {
            file.Write(horizon.First);
            file.Numbers(horizon.Times);
            file.Write(horizon.Phase);
            file.Write(horizon.Strength);
            file.Write((int)horizon.Grade);
            file.Numbers(horizon.ModelDepths ?? []);
        });
        file.Numbers([.. line.Hyperbolas]);
        file.List(line.Velocities, given => file.Numbers([given.Value, given.Error, (int)given.Source, given.Below]));
        file.List(line.KnownDepths, known => Write(file, known.Position, known.Depth, known.Line));
        file.List(line.Picks, pick => Write(file, pick.Position, pick.Time, pick.Line));
    }

    private static void Write(BinaryWriter file, double position, double value, string? line)
    {
        file.Write(position);
        file.Write(value);
        file.Write(line ?? "");
    }

    private static LayerEvidence ReadLine(BinaryReader file)
    {
        static double? Known(double value) => double.IsNaN(value) ? null : value;
        static string? Named(string text) => text.Length == 0 ? null : text;
        static T[]? Filled<T>(T[] values) => values.Length == 0 ? null : values;
        var (texts, numbers, columns) =
            (file.List(file.ReadString), file.Numbers<double>(), file.List(file.Numbers<double>));
        return new()
        {
            Line = texts[0],
            Title = texts[1],
            Channel = (int)numbers[0],
            Instrument =
                new(Named(texts[2]), Known(numbers[1]), Known(numbers[2]), numbers[3] > 0 ? (int)numbers[3] : null),
            Surface = numbers[4],
            Period = numbers[5],
            BlindTime = numbers[6],
            Separation = numbers[7],
            Traces = TraceTable.Numbered(columns[0].Length) with
            {
                Positions = columns[0],
                Latitudes = Filled(columns[1]),
                Longitudes = Filled(columns[2]),
                X = Filled(columns[3]),
                Y = Filled(columns[4]),
                Blanks = Filled(file.Numbers<bool>()),
            },
            Names = file.List(file.ReadString),
            Horizons = file.List(() =>
                new TracedHorizon(file.ReadInt32(), file.Numbers<float>(), file.ReadDouble(), file.ReadDouble(),
                    (HorizonGrade)file.ReadInt32())
                {
                    ModelDepths = Filled(file.Numbers<float>()),
                }),
            Hyperbolas = file.Numbers<VelocityReading>(),
            Velocities = [.. file.List(file.Numbers<double>)
                .Select(given =>
                    new LayerVelocity(given[0], given[1], (GprVelocitySource)given[2]) { Below = given[3] })],
            KnownDepths =
                file.List(() => new KnownDepth(file.ReadDouble(), file.ReadDouble(), Named(file.ReadString()))),
            Picks = file.List(() => new LayerPick(file.ReadDouble(), file.ReadDouble(), Named(file.ReadString()))),
        };
    }

    private static void List<T>(this BinaryWriter file, IReadOnlyList<T> items, Action<T> write)
    {
        file.Write(items.Count);
        foreach (T item in items)
        {
            write(item);
        }
    }

    private static T[] List<T>(this BinaryReader file, Func<T> read) =>
        [.. Enumerable.Range(0, file.Count()).Select(_ => read())];

    private static void Numbers<T>(this BinaryWriter file, T[] values)
        where T : unmanaged
    {
        byte[] bytes = MemoryMarshal.AsBytes(values.AsSpan()).ToArray();
        file.Write(bytes.Length);
        file.Write(bytes);
    }

    private static T[] Numbers<T>(this BinaryReader file)
        where T : unmanaged => MemoryMarshal.Cast<byte, T>(file.ReadBytes(file.Count())).ToArray();

    // No list has more items than the file has bytes left.
    private static int Count(this BinaryReader file) =>
        file.ReadInt32() is >= 0 and var count && count <= file.BaseStream.Length - file.BaseStream.Position
            ? count
            : throw new EndOfStreamException();
}
