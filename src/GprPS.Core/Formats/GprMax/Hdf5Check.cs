#if NET
namespace GprPS.Core.Formats;

/// <summary>
/// Walks the structure of an HDF5 file of superblock version 0 or 1, which has no checksums. PureHDF takes memory for whatever
/// size it finds there, so that one damaged byte could cost gigabytes.
/// </summary>
internal sealed class Hdf5Check(Stream stream)
{
    private const int OldFillValue = 4, FillValue = 5, Attribute = 0x0C, Continuation = 0x10, SymbolTable = 0x11;
    private const int SymbolBytes = 40, LargestBlock = 1 << 20;

    // Nil, dataspace, datatype, layout, filters, comment and two kinds of modification time: none states a large size.
    private static readonly int[] HarmlessMessages = [0, 1, 3, 8, 0x0B, 0x0D, 0x0E, 0x12];

    private readonly Queue<Action> waiting = new();
    private readonly HashSet<long> visited = [];

    /// <exception cref="InvalidDataException">A size or address leads outside the file or the message that holds it.</exception>
    public void Run()
    {
        var superblock = Read(0, 100);
        if (superblock[8] <= 1)
        {
            Require(superblock[13] == 8 && superblock[14] == 8);
            Symbol(superblock, 56 + (4 * superblock[8]));
        }

        while (waiting.Count > 0)
        {
            waiting.Dequeue()();
        }
    }

    private static void Require(bool isSound)
    {
        if (!isSound)
        {
            throw new InvalidDataException("a size or address in it is impossible");
        }
    }

    private static void CheckAttribute(byte[] message)
    {
        int Size(int at) => message[0] == 1 ? (BitConverter.ToUInt16(message, at) + 7) & ~7 : BitConverter.ToUInt16(message, at);
        var type = (message[0] == 3 ? 9 : 8) + Size(2);
        var space = type + Size(4);
        double bytes = BitConverter.ToUInt32(message, type + 4);
        for (var axis = 0; axis < message[space + 1]; axis++)
        {
            bytes *= BitConverter.ToUInt64(message, space + (message[space] == 1 ? 8 : 4) + (8 * axis));
        }

        Require(Array.IndexOf(message, (byte)0, type - Size(2)) == type - Size(2) + BitConverter.ToUInt16(message, 2) - 1 && bytes <= message.Length);
    }

    private byte[] Read(long address, long length)
    {
        Require(length is >= 0 and <= LargestBlock && address >= 0 && address <= stream.Length - length);
        var bytes = new byte[length];
        stream.Position = address;
        stream.ReadExactly(bytes);
        return bytes;
    }

    // A node that is reached twice is checked once; the queue keeps deep nesting off the stack.
    private void Visit(byte[] bytes, int at, Action<long> check)
    {
        var address = BitConverter.ToInt64(bytes, at);
        if (visited.Add(address))
        {
            waiting.Enqueue(() => check(address));
        }
    }

    private void Symbol(byte[] bytes, int at)
    {
        Visit(bytes, at + 8, ObjectHeader);
        if (BitConverter.ToInt32(bytes, at + 16) == 1)
        {
            Group(bytes, at + 24);
        }
    }

    private void Group(byte[] bytes, int at)
    {
        var heap = Read(BitConverter.ToInt64(bytes, at + 8), 32);
        Read(BitConverter.ToInt64(heap, 24), BitConverter.ToInt64(heap, 8));
        Visit(bytes, at, address => Tree(address, byte.MaxValue));
    }

    // Levels must fall on the way down, or PureHDF would follow a loop until the stack overflows.
    private void Tree(long address, int above)
    {
        var head = Read(address, 8);
        var (level, count) = (head[5], BitConverter.ToUInt16(head, 6));
        Require(head.AsSpan().StartsWith("TREE"u8) && level < Math.Min(above, 8));
        var children = Read(address + 24, 16 * count);
        for (var i = 0; i < count; i++)
        {
            var child = BitConverter.ToInt64(children, (16 * i) + 8);
            Require(visited.Add(child));
            waiting.Enqueue(level > 0 ? () => Tree(child, level) : () => Leaf(child));
        }
    }

    private void Leaf(long address)
    {
        var symbols = Read(address + 8, SymbolBytes * BitConverter.ToUInt16(Read(address, 8), 6));
        for (var at = 0; at < symbols.Length; at += SymbolBytes)
        {
            Symbol(symbols, at);
        }
    }

    private void ObjectHeader(long address)
    {
        var head = Read(address, 16);
        if (!head.AsSpan().StartsWith("OHDR"u8))
        {
            Messages(Read(address + 16, BitConverter.ToUInt32(head, 8)));
        }
    }

    private void Messages(byte[] block)
    {
        for (var at = 0; at + 8 <= block.Length;)
        {
            var (type, length) = (BitConverter.ToUInt16(block, at), BitConverter.ToUInt16(block, at + 2));
            var message = block[(at + 8)..(at + 8 + length)];
            at += 8 + length;
            switch (type)
            {
                case Continuation:
                    Require(visited.Add(BitConverter.ToInt64(message, 0)));
                    waiting.Enqueue(() => Messages(Read(BitConverter.ToInt64(message, 0), BitConverter.ToInt64(message, 8))));
                    break;
                case SymbolTable:
                    Group(message, 0);
                    break;
                case Attribute:
                    CheckAttribute(message);
                    break;
                case OldFillValue or FillValue:
                    Require(message.Length < 8 || BitConverter.ToUInt32(message, type == FillValue ? 4 : 0) <= message.Length);
                    break;
                default:
                    Require(HarmlessMessages.Contains(type));
                    break;
            }
        }
    }
}
#endif
