using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>
/// Time-zero alignment of receivers that each have their own delay (Angelis et al. 2022, Geophysics 87(4), equation 2).
/// </summary>
internal static class ReceiverCalibration
{
    // In air nothing follows the air wave; on the ground, the ground wave and echoes rival it at the far receivers.
    private const double GroundEchoShare = 0.4;

    // In m, and in periods.
    private const double SameLayout = 0.005;
    private const double LargestLikelyDelay = 6;

    public static GprCalibration Measure(IReadOnlyList<GprProfile> channels, StepContext context)
    {
        Step step = context.Begin("Measure-GprTimeZero", channels[0].Line);
        step.WarnOfMissingChannels(channels);
        return Measure(channels, step, isAirShot: null);
    }

    /// <summary>Aligns a line by its own stacked traces.</summary>
    public static GprProfile[] Estimate(IReadOnlyList<GprProfile> channels, StepContext context)
    {
        GprCalibration calibration = Measure(channels, context.Begin("Set-GprTimeZero", channels[0].Line), isAirShot: false);
        return [.. channels.Select(channel => Shift(channel, calibration, context.Begin("Set-GprTimeZero", channel)))];
    }

    public static GprProfile Apply(GprProfile channel, GprCalibration calibration, StepContext context)
    {
        Step step = context.Begin("Set-GprTimeZero", channel).With("Calibration", calibration);
        step.RequireTime(channel);
        return channel.Header.TimeZero is null ? Shift(channel, calibration, step) : throw step.Fail(
            "TimeZeroAlreadySet",
            GprErrorKind.InvalidOperation,
            "Its time zero is set already, and a calibration would shift it a second time.",
            "Apply the calibration to the channels as imported.");
    }

    private static GprCalibration Measure(IReadOnlyList<GprProfile> channels, Step step, bool? isAirShot)
    {
        GprProfile nearest = channels.OrderBy(step.RequireOffset).First();
        double period = Physics.Period(step.Frequency(nearest));
        AirWave[] waves = [.. channels.OrderBy(channel => channel.Channel)
            .Select(channel => new AirWave(step, channel, period))];
        AirWave first = waves.First(wave => wave.Channel == nearest);

        // The first lobe, of either sign: on the ground, the ground wave overlaps the later ones.
        int polarity = first.PeakTime(1) <= first.PeakTime(-1) ? 1 : -1;
        double rise = first.PeakTime(polarity) - first.BreakTime;
        double[] shifts = [.. waves.Select(wave => (wave.Offset / Physics.SpeedOfLight) - wave.PeakTime(polarity) + rise)];

        bool isEstimate = !(isAirShot ?? waves.OrderBy(wave => wave.Offset).Last().LaterEchoShare() < GroundEchoShare);
        if (isEstimate)
        {
            step.Warn(
                NoticeKinds.UncertainTimeZero,
                "There is no air shot, so each receiver's time zero is estimated from the line's stacked traces. For "
                + "velocities to rely on, record one and use Measure-GprTimeZero and Set-GprTimeZero -Calibration.");
        }

        if (shifts.Max() - shifts.Min() > LargestLikelyDelay * period)
        {
            step.Warn(
                NoticeKinds.UncertainTimeZero,
                $"Uncertain time zero: the receivers' delays differ by {shifts.Max() - shifts.Min()} ns, so a later "
                + $"arrival may have been taken for an air wave. Check the offsets, and look at a gather.");
        }

        if (first.StartsBeforeRecord)
        {
            step.Warn(
                NoticeKinds.UncertainTimeZero,
                $"Uncertain time zero: on {nearest.Name} the air wave starts before the record does, so all times may "
                + $"be early.");
        }

        step.Note(
            $"Shifts: {ScriptText.Literal(shifts.Select(shift => Math.Round(shift, 3)))} ns. "
            + $"The wavelet peaks {first.WaveletDelay:0.###} ns after its onset.");
        return new(
            nearest.Line, [.. waves.Select(wave => wave.Channel.Channel)], [.. waves.Select(wave => wave.Offset)],
            shifts, first.WaveletDelay, isEstimate, step.Record(Provenance.Empty));
    }

    // Only the axis moves, so a shift is exact however fine it is.
    private static GprProfile Shift(GprProfile channel, GprCalibration calibration, Step step)
    {
        int row = calibration.Receivers.ToList().IndexOf(channel.Channel);
        if (row < 0)
        {
            throw step.Fail(
                "ReceiverNotCalibrated",
                GprErrorKind.ObjectNotFound,
                $"The calibration has no receiver {channel.Channel}, only {ReceiverChannels.List(calibration.Receivers)}.",
                "Give Measure-GprTimeZero every channel of the air shot.");
        }

        double offset = calibration.Offsets[row], shift = calibration.Shifts[row];
        if (Math.Abs((channel.AntennaSeparation ?? offset) - offset) > SameLayout)
        {
            throw step.Fail(
                "CalibrationOfOtherLayout",
                GprErrorKind.InvalidData,
                $"Receiver {channel.Channel} is {channel.AntennaSeparation} m from the transmitter, but was {offset} "
                + $"m from it in the calibration.",
                "Use an air shot of the same layout, or correct the offsets with Set-GprGeometry -AntennaSeparation.");
        }

        step.Note(
            $"Receiver {channel.Channel} is shifted by {shift:0.###} ns, as "
            + $"{(calibration.IsEstimate ? "estimated" : "measured")} on {calibration.Line}.");
        return step.Finish(channel.With(
            axis: channel.Axis with { Start = channel.SampleStart + shift },
            header: channel.Header with
            {
                TimeZero = GprTimeZeroMethod.FirstBreak,
                WaveletDelay = calibration.WaveletDelay,
                AntennaSeparation = offset,
            },
            provenance: channel.Provenance.Append(new([], calibration.Provenance.Notices))));
    }
}
