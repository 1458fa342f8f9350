namespace GprPS.Rendering;

/// <summary>Canonical Huffman codes, as deflate defines them (RFC 1951, section 3.2.2).</summary>
internal static class HuffmanCode
{
    /// <summary>Code lengths of at most <paramref name="limit"/> bits. Every symbol gets one, seen or not.</summary>
    public static int[] Lengths(int[] counts, int limit)
    {
        // Raising the rarest counts flattens the tree, at almost no cost in size.
        for (long floor = 1 + (counts.Sum() >> limit); ; floor *= 2)
        {
            int[] lengths = Depths(counts, floor);
            if (lengths.Max() <= limit)
            {
                return lengths;
            }
        }
    }

    /// <summary>Each symbol's bits, reversed, since deflate sends a code's highest bit first.</summary>
    public static int[] Codes(int[] lengths)
    {
        var codes = new int[lengths.Length];
        for (int length = 1, next = 0; length <= 15; length++, next <<= 1)
        {
            for (int symbol = 0; symbol < lengths.Length; symbol++)
            {
                codes[symbol] = lengths[symbol] == length ? Reverse(next++, length) : codes[symbol];
            }
        }

        return codes;
    }

    public static int Reverse(int code, int length)
    {
        int reversed = 0;
        for (int bit = 0; bit < length; bit++)
        {
            reversed |= ((code >> bit) & 1) << (length - 1 - bit);
        }

        return reversed;
    }

    // Joined nodes appear in order of weight, so two queues stand in for a heap.
    private static int[] Depths(int[] counts, long floor)
    {
        const int SymbolBits = 16;
        int leaves = counts.Length;
        var sorted = new long[leaves];
        for (int symbol = 0; symbol < leaves; symbol++)
        {
            sorted[symbol] = (Math.Max(floor, counts[symbol]) << SymbolBits) + symbol;
        }

        Array.Sort(sorted);
        var weights = new long[(2 * leaves) - 1];
        var parents = new int[weights.Length];
        for (int leaf = 0; leaf < leaves; leaf++)
        {
            weights[leaf] = sorted[leaf] >> SymbolBits;
        }

        for (int node = leaves, leaf = 0, joined = leaves; node < weights.Length; node++)
        {
            for (int side = 0; side < 2; side++)
            {
                int child = leaf < leaves && (joined == node || weights[leaf] <= weights[joined]) ? leaf++ : joined++;
                weights[node] += weights[child];
                parents[child] = node;
            }
        }

        var depths = new int[weights.Length];
        var lengths = new int[leaves];
        for (int node = weights.Length - 2; node >= 0; node--)
        {
            depths[node] = depths[parents[node]] + 1;
            if (node < leaves)
            {
                lengths[(ushort)sorted[node]] = depths[node];
            }
        }

        return lengths;
    }
}
