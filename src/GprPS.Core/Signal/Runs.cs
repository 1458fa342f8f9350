namespace GprPS.Core.Signal;

internal static class Runs
{
    /// <summary>Each stretch of true values, from First up to, but without, End.</summary>
    public static List<(int First, int End)> Of(bool[] flags)
    {
        var runs = new List<(int, int)>();
        for (int first = Array.IndexOf(flags, true), end; first >= 0; first = Array.IndexOf(flags, true, end))
        {
            end = Array.IndexOf(flags, false, first) is >= 0 and var next ? next : flags.Length;
            runs.Add((first, end));
        }

        return runs;
    }
}
