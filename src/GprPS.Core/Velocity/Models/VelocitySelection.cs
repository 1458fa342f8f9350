namespace GprPS.Core.Velocity;

/// <summary>Chooses a line's velocity from the best source that it has, and says which that was.</summary>
internal static class VelocitySelection
{
    /// <summary>
    /// The measured model, else the given one, else that of the permittivity in the header; null when there is none.
    /// </summary>
    /// <param name="profile">The line.</param>
    /// <param name="context">The caller.</param>
    /// <param name="wasTried">Whether its diffractions were measured, with or without a result.</param>
    /// <param name="measured">What they gave.</param>
    /// <param name="given">The user's value for lines that give none.</param>
    public static GprVelocityModel? Select(
        GprProfile profile, StepContext context, bool wasTried, VelocityChoice measured, VelocityChoice? given)
    {
        Step step = context.Begin("Select-GprVelocity", profile);
        if (measured.Find(profile.Line) is { } own)
        {
            if (given is not null)
            {
                step.Warn(
                    NoticeKinds.NoEffect,
                    "The given Velocity was not used, since the line has diffractions to measure. "
                    + "To use it in the Depth recipe, set SkipDiffractions.");
            }

            return own;
        }

        string reason = wasTried ? "No usable diffractions" : "Diffractions were skipped";
        if (given is not null)
        {
            GprVelocityModel model = given.For(profile.Line);
            if (!LineInputs.WarnIfUnmeasured(step, model))
            {
                step.Warn(NoticeKinds.GivenVelocity, $"{reason}: the depths rest on the velocity that was given.");
            }

            return model.With(step.With("Velocity", VelocityChoice.Describe(model)).Record(model.Provenance));
        }

        if (LineInputs.HeaderVelocity(profile) is not { } velocity)
        {
            step.Warn(
                NoticeKinds.NoVelocity,
                $"{reason}, and no permittivity in the header: the line stays in time. Give a Velocity in m/ns.");
            return null;
        }

        step.Warn(
            NoticeKinds.AssumedVelocity,
            $"{reason}: the depths assume a velocity of {velocity:G3} m/ns, {LineInputs.FromPermittivity(profile)}.");
        return new(profile.Line, GprVelocityKind.Rms, [0], [0], [velocity], confidences: [0], step.Record(Provenance.Empty));
    }
}
