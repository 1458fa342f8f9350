namespace GprPS.Core.Velocity;

/// <summary>Turns the spectra of one line into a velocity model, without holding them all.</summary>
internal interface IVelocityPicker
{
    /// <summary>Spectra arrive in order along the line, all on the same grid.</summary>
    void Add(GprSpectrum spectrum);

    /// <summary>
    /// Records its settings in the step; the caller records the step. Null, after a warning, when nothing could be
    /// picked.
    /// </summary>
    GprVelocityModel? Finish(Step step);
}
