using GprPS.Core.Geometry;
using GprPS.Core.Processing;

namespace GprPS.Core.Velocity;

/// <summary>
/// What velocity analysis, migration and depth conversion must know of a profile, and say when they have to assume it.
/// </summary>
internal static class LineInputs
{
    /// <summary>
    /// The given model, else the profile's own, else the permittivity in its header; in time, on the profile's axis.
    /// </summary>
    public static GprVelocityModel Velocity(Step step, GprProfile profile, GprVelocityModel? given)
    {
        GprVelocityModel model = given ?? profile.Velocity ?? FromHeader(step, profile);
        step.With("Velocity", VelocityChoice.Describe(model));
        if (given is not null && given != profile.Velocity)
        {
            PickedGeometry.Check(step, profile, given);
        }

        return VelocityKinds.OnAxis(model, profile);
    }

    /// <summary>The antenna separation that still delays the echoes, in m.</summary>
    public static double Separation(Step step, GprProfile profile)
    {
        if (profile.Header.IsZeroOffset)
        {
            return 0;
        }

        AntennaGap gap = AntennaGap.Of(profile);
        if (!gap.IsAssumed)
        {
            string source = profile.AntennaSeparation is null ? $", as on the model {profile.Header.AntennaName}" : "";
            step.Note($"The antenna separation is {gap.Metres} m{source}.");
            AntennaGap.WarnIfUnlikely(step, profile, mayBeArray: profile.Name != profile.Line);
            return gap.Metres;
        }

        string assumed = InvariantText.Of(
            $"The antenna separation is unknown and assumed to be {gap.Metres:G2} m, so shallow depths are uncertain. "
            + $"Set it with Set-GprGeometry -AntennaSeparation.");
        if (profile.SourcePath is null)
        {
            step.Note($"{assumed}");
        }
        else
        {
            step.Warn(NoticeKinds.AssumedSeparation, $"{assumed}");
        }

        return gap.Metres;
    }

    /// <summary>Refuses what is not a line in time, and warns of a recording whose time zero was never set.</summary>
    public static void RequireLineInTime(Step step, GprProfile profile)
    {
        step.RequireTime(profile);
        if (profile.Header.IsSounding && !profile.Header.IsZeroOffset)
        {
            throw step.Fail(
                "Sounding",
                GprErrorKind.InvalidOperation,
                "This is a CMP or WARR sounding, not a line.",
                "Take its velocities with Get-GprCmpGather and Invoke-GprSemblance.");
        }

        if (profile.Axis.Last <= Surface.Of(profile).Time)
        {
            throw step.Fail(
                "NothingAfterTimeZero",
                GprErrorKind.InvalidOperation,
                "The traces end before the wave enters the ground.",
                "Check Set-GprTimeZero and Select-GprWindow.");
        }

        if (profile.Header.TimeZero is null && profile.SourcePath is not null && !profile.Header.IsMigrated)
        {
            step.Warn(
                NoticeKinds.UncertainTimeZero,
                "The time zero has not been set, so echoes are taken as deeper than they are. "
                + "Run Set-GprTimeZero first.");
        }
    }

    /// <summary>The same, and what has no positions, or holds other values than the echoes themselves.</summary>
    public static void RequireEchoes(Step step, GprProfile profile)
    {
        RequireLineInTime(step, profile);
        step.RequirePositions(profile);
        if (profile.Header.Quantity is { } quantity)
        {
            throw step.Fail(
                "NotAmplitudes",
                GprErrorKind.InvalidOperation,
                $"The samples are not signed amplitudes but: {quantity}.",
                "Search the profile that this one was made from.");
        }
    }

    /// <summary>
    /// That of the permittivity in its header, in m/ns; null unless that lies between air's and a little above water's.
    /// </summary>
    public static double? HeaderVelocity(GprProfile profile) => profile.Permittivity is > 1 and <= 100 and { } permittivity
        ? Physics.VelocityOf(permittivity)
        : null;

    /// <summary>Warns of a given model that was never measured.</summary>
    public static bool WarnIfUnmeasured(Step step, GprVelocityModel given)
    {
        if (given.IsUnmeasured)
        {
            step.Warn(
                NoticeKinds.AssumedVelocity,
                "The given velocity has a confidence of 0, so it was assumed and not measured. If it is known, give it as a number.");
        }

        return given.IsUnmeasured;
    }

    public static string FromPermittivity(GprProfile profile) =>
        InvariantText.Of($"from the permittivity of {profile.Permittivity} that was entered on the instrument");

    private static GprVelocityModel FromHeader(Step step, GprProfile profile)
    {
        double velocity = HeaderVelocity(profile) ?? throw step.Fail(
            "NoVelocity",
            GprErrorKind.InvalidArgument,
            "The profile has no velocity of its own.",
            "Give -Velocity: a number in m/ns, or a model from New-GprVelocity or Get-GprAutoVelocity.");
        step.Warn(
            NoticeKinds.AssumedVelocity,
            $"A velocity of {velocity} m/ns is assumed, {FromPermittivity(profile)}. "
            + $"Give -Velocity to use a measured one.");
        return VelocityModels.Constant(velocity);
    }
}
