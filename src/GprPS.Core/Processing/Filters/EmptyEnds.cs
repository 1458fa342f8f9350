namespace GprPS.Core.Processing;

/// <summary>
/// In a depth section, zeros at a trace's ends lie above the ground or below the record, and no step may fill them.
/// </summary>
internal static class EmptyEnds
{
    /// <summary>Clears in the result of a step what was empty in its input, and returns it.</summary>
    public static float[] Restore(GprProfile input, float[] result)
    {
        for (int i = 0; i < input.TraceCount && input.Domain != GprDomain.Time; i++)
        {
            var before = input.Trace(i);
            var after = result.Row(i, input.SampleCount);
            for (int k = 0; k < before.Length && before[k] == 0; k++)
            {
                after[k] = 0;
            }

            for (int k = before.Length - 1; k >= 0 && before[k] == 0; k--)
            {
                after[k] = 0;
            }
        }

        return result;
    }
}
