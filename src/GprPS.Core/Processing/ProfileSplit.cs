using System.Globalization;
using GprPS.Core.Geometry;

namespace GprPS.Core.Processing;

/// <summary>Cuts a line into parts, each of which is a line of its own: Name-1, Name-2 and so on.</summary>
internal static class ProfileSplit
{
    private const string Command = "Split-GprProfile";

    // As a share of a part: stored positions blur a whole number of parts.
    private const double Slack = 1e-6;

    /// <summary>
    /// Parts of a length in m, from the first trace on. Positions keep their values, and no trace is lost.
    /// </summary>
    public static IEnumerable<GprProfile> ByLength(GprProfile profile, StepContext context, double length)
    {
        Step Begin() => context.Begin(Command, profile).With("Length", length);
        double[] positions = Begin().RequirePositions(profile);
        double whole = positions.Max(position => Math.Abs(position - positions[0]));
        if (length < 2 * whole / positions.Length)
        {
            throw Begin().Fail(
                "PartsTooShort",
                GprErrorKind.InvalidArgument,
                $"Parts of {length} m would hold fewer than two traces.",
                "Give -Length in m.");
        }

        // A last trace that would stand alone belongs to the part before it.
        var starts = new List<int> { 0 };
        double PartOf(int trace) => Math.Floor((Math.Abs(positions[trace] - positions[0]) / length) + Slack);
        for (int trace = 1; trace < positions.Length - 1; trace++)
        {
            if (PartOf(trace) > PartOf(starts[^1]))
            {
                starts.Add(trace);
            }
        }

        return starts.Count == 1
            ? [Begin().Skip(profile, $"the line is only {whole} m long.")]
            : Parts(
                profile, [.. starts.Zip(starts.Skip(1).Append(positions.Length), (first, end) => (first, end))], Begin);
    }

    /// <summary>The passes of a line, without the turns between them. Each counts its positions from 0.</summary>
    public static IEnumerable<GprProfile> AtTurns(GprProfile profile, StepContext context)
    {
        Step Begin() => context.Begin(Command, profile).With("AtTurn", true);
        var passes = Passes.Of(profile) ?? throw Begin().Fail(
            "NoTrack",
            GprErrorKind.InvalidOperation,
            "The line has no coordinates, so its turns cannot be seen.",
            "Give them with Set-GprGeometry -Track, or split it by -Length.");
        return passes.Length == 1
            ? [Begin().Skip(profile, "the line does not turn.")]
            : Parts(profile, passes, Begin).Select(FromZero);
    }

    private static IEnumerable<GprProfile> Parts(GprProfile profile, (int First, int End)[] parts, Func<Step> begin)
    {
        GprProfile whole = Sounding.WithOrigin(profile);
        string digits = "D" + parts.Length.ToString(CultureInfo.InvariantCulture).Length;
        for (int k = 0; k < parts.Length; k++)
        {
            var (first, end) = parts[k];
            Step step = begin();
            step.Context.Cancellation.ThrowIfCancellationRequested();
            step.Note($"Part {k + 1} of {parts.Length}: traces {first} to {end - 1}.");
            if (k + 1 < parts.Length && parts[k + 1].First - end is > 0 and var turning)
            {
                step.Note($"The {turning} traces of the turn after it are left out.");
            }

            string line = $"{profile.Line}-{(k + 1).ToString(digits, CultureInfo.InvariantCulture)}";
            GprProfile part = whole.SelectTraces([.. Enumerable.Range(first, end - first)]);
            yield return step.Finish(part.With(table: part.Table with { Extent = null }, header: Renamed(part, line)));
        }
    }

    /// <summary>The header with another name for the line. A channel keeps its suffix.</summary>
    public static ProfileHeader Renamed(GprProfile profile, string line) => profile.Header with
    {
        Line = line,
        Name = profile.Name == profile.Line ? line : InvariantText.Of($"{line}-CH{profile.Channel}"),
    };

    // Velocities belong to the positions that they were picked at, so a profile that carries some keeps those.
    private static GprProfile FromZero(GprProfile pass) => pass is { Table.Positions: { } positions, Velocity: null }
        ? pass.With(table: pass.Table with { Positions = [.. positions.Select(at => Math.Abs(at - positions[0]))] })
        : pass;
}
