namespace GprPS.Core.Formats;

/// <summary>
/// Finds the damaged traces of an IDS file by their codes. Records have one length, so the others keep their places.
/// </summary>
internal static class IdsDamage
{
    // After bytes were lost or added, every record starts with a piece of a sample. This many show that it was so.
    private const int LeastStrayCodes = 3;

    // Such a piece is a trace's code once in 256 times, so a sound code outweighs several stray ones.
    private const int SoundCodeWeight = 4;

    /// <summary>The traces to blank, with a warning if there are any.</summary>
    public static int[] Find(InputFile file, byte[] codes, ReadLog log)
    {
        var end = EndOfSoundRecords(codes);
        int[] damaged =
            [.. Enumerable.Range(0, codes.Length).Where(trace => trace >= end || codes[trace] != IdsRecords.TraceCode)];
        if (damaged.Length == codes.Length)
        {
            throw IdsRecords.Damaged(file, "none of its traces is whole");
        }

        if (damaged.Length > 0)
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"{damaged.Length} of the {codes.Length} traces are damaged, the first being trace {damaged[0]}, and were "
                + $"blanked. The others keep their positions. Copy the file from the instrument again.");
        }

        return damaged;
    }

    // Zeros are what a failed copy leaves in place, and say nothing of a shift.
    private static int EndOfSoundRecords(byte[] codes)
    {
        var (end, most, balance) = (codes.Length, LeastStrayCodes, 0);
        for (var trace = codes.Length - 1; trace >= 0; trace--)
        {
            balance += codes[trace] switch { IdsRecords.TraceCode => -SoundCodeWeight, 0 => 0, _ => 1 };
            if (balance >= most)
            {
                // The shift began inside the trace before.
                (end, most) = (trace - 1, balance);
            }
        }

        return end;
    }
}
