namespace GprPS.Core.Steps;

/// <summary>Turns the times that a user gives into samples.</summary>
internal static class TimeWindows
{
    /// <summary>How many samples a centred window reaches to each side. Records the length that this really gives.</summary>
    public static int HalfWindow(this Step step, GprProfile profile, string parameter, double windowNs)
    {
        double samples = windowNs / profile.SampleInterval;
        if (samples < 2)
        {
            throw step.Fail(
                "WindowTooShort",
                GprErrorKind.InvalidArgument,
                $"A window of {windowNs} ns holds fewer than two samples of {profile.SampleInterval} ns.",
                $"Give -{parameter} in ns, at least one period of the antenna frequency.");
        }

        int half = (int)Math.Min(samples / 2, profile.SampleCount);
        step.With(parameter, ((2 * half) + 1) * profile.SampleInterval);
        return half;
    }

    /// <summary>The samples from one value of the vertical axis to another; there is at least one.</summary>
    public static (int First, int Count) SamplesBetween(this Step step, GprProfile profile, double from, double to)
    {
        var range = profile.Axis.Between(from, to);
        string unit = profile.Domain == GprDomain.Time ? "ns" : "m";
        return range.Count > 0 ? range : throw step.Fail(
            "EmptyRange",
            GprErrorKind.InvalidArgument,
            $"No sample lies from {from} to {to} {unit}; "
            + $"the traces run from {profile.SampleStart} to {profile.Axis.Last} {unit}.",
            $"Give a range inside that, in {unit}.");
    }
}
