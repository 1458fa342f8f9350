using System.Numerics;
using GprPS.Core.Geometry;
using GprPS.Core.Processing;
using GprPS.Core.Signal;

namespace GprPS.Core.Hyperbolas;

/// <summary>
/// The measures of a line that its grid is laid by. Neither depends on polarity, and they hardly do on gain.
/// </summary>
/// <param name="Period">The dominant period of the echoes, in ns. The ground takes the treble, so it is often a third
/// longer than the antenna's name says.</param>
/// <param name="Origin">The time of the direct wave's centre, in ns after the surface's.</param>
internal readonly record struct EchoScale(double Period, double Origin)
{
    private const int RowsPerPeriod = 8;

    // In periods below the direct wave, or the start of a record that was cut later. Earlier rows change with the
    // coupling, and later ones are mostly noise.
    private const double FirstEcho = 0.5, LastEcho = 16;

    // A long line is sampled in this many stretches of this many columns.
    private const int Stretches = 8, StretchColumns = 192;

    // As shares of the antenna's period, and in samples.
    private const double Shortest = 0.6, Longest = 2.2, FewestSamples = 2.5;

    // The band follows the period, so the period is measured again until it moves by less than this share.
    private const double Settled = 0.004;
    private const int MostRounds = 6;

    // A row's power, in squares of the line's peak, that single precision leaves of a level one.
    private const double Rounding = 1e-10;

    // In coherent rows. With less the antenna's period stands.
    private const double LeastEvidence = 0.05;

    // Noise reaches about this coherence between neighbouring columns of a row, so such a row has no say.
    private const double NoiseCoherence = 0.25;

    /// <summary>That of ordinary ground, in m.</summary>
    public double Wavelength => Physics.UsualVelocity * Period;

    /// <summary>For the line of a profile, whose antenna has a period in ns.</summary>
    public static EchoScale Of(EchoLine line, GprProfile profile, double period, bool countsLevel = false)
    {
        var surface = Surface.Of(profile);
        double directWave =
            (surface.DirectWave - surface.Time) ?? (AntennaGap.Of(profile).Metres / Physics.SpeedOfLight);
        return Of(line, new(period, directWave), countsLevel);
    }

    /// <param name="line">The line.</param>
    /// <param name="nominal">The antenna's period, and the direct wave's time.</param>
    /// <param name="countsLevel">For layers, of which taking out what is level would leave only the treble.</param>
    public static EchoScale Of(EchoLine line, EchoScale nominal, bool countsLevel = false)
    {
        double shortest = Math.Max(Shortest * nominal.Period, FewestSamples * line.Times.Interval);
        double longest = Math.Max(Longest * nominal.Period, shortest);
        EchoScale scale = nominal with { Period = Math.Max(nominal.Period, shortest) };
        for (int round = 0; round < MostRounds; round++)
        {
            double cut = Math.Max(0, line.Times.Start - scale.Origin) / scale.Period;
            var grid = new EchoGrid(line, scale, RowsPerPeriod, periods: cut + LastEcho);
            var rows = new RowSums(grid, line.Traces.Interval, countsLevel);
            double period = Math.Clamp(rows.Period() ?? scale.Period, shortest, longest), before = scale.Period;
            scale = scale with { Period = period };
            if (Math.Abs((period / before) - 1) < Settled)
            {
                break;
            }
        }

        return scale;
    }

    /// <summary>Sums along each row, over a sample of the line.</summary>
    private sealed class RowSums
    {
        private readonly EchoGrid grid;
        private readonly double[] powers;
        private readonly double[] agreements;
        private readonly Complex[] turns;

        public RowSums(EchoGrid grid, double traceSpacing, bool countsLevel)
        {
            int rows = grid.Times.Count, columns = grid.Along.Count;
            (this.grid, powers, agreements, turns) = (grid, new double[rows], new double[rows], new Complex[rows]);

            // Columns nearer than the traces share their noise.
            int apart = (int)Math.Ceiling((traceSpacing / grid.Along.Interval) + 0.25);
            bool isShort = columns <= Stretches * StretchColumns;
            for (int stretch = 0; stretch < (isShort ? 1 : Stretches); stretch++)
            {
                int first = (int)((long)stretch * (columns - StretchColumns) / (Stretches - 1));
                using EchoSection section = isShort ? grid.Cut(0, columns) : grid.Cut(first, first + StretchColumns);
                if (!countsLevel)
                {
                    new Level(section).Subtract();
                }

                Add(section, apart);
            }
        }

        /// <summary>
        /// From the turn of the phase between one row and the next. A row counts by its coherence, and by its strength
        /// only against that of the rows beside it, which a gain does not change.
        /// </summary>
        public double? Period()
        {
            float[] around = RunningWindow.Mean([.. powers.Select(value => (float)value)], RowsPerPeriod);
            Complex sum = Complex.Zero;
            for (int row = 1; row < turns.Length; row++)
            {
                double below = (grid.Times[row] - Math.Max(grid.Scale.Origin, grid.Times.Start)) / grid.Scale.Period;
                double weight = Math.Clamp(below - FirstEcho + 0.5, 0, 1) * Math.Pow(1 - (below / LastEcho), 2);
                double coherent = Math.Max(0, agreements[row] - (NoiseCoherence * powers[row]));
                sum += Complex.FromPolarCoordinates(weight * coherent / (around[row] + Rounding), turns[row].Phase);
            }

            return sum.Phase > 0 && sum.Magnitude > LeastEvidence
                ? 2 * Math.PI * grid.Times.Interval / sum.Phase
                : null;
        }

        private void Add(EchoSection section, int apart)
        {
            for (int column = 0; column + apart < section.Along.Count; column++)
            {
                if (!section.IsLive[column] || !section.IsLive[column + apart])
                {
                    continue;
                }

                for (int row = 1; row < turns.Length; row++)
                {
                    // Strong cells that their neighbour repeats count most, so noise drops out.
                    Complex here = section[column, row], there = section[column + apart, row];
                    double agreement = (here * Complex.Conjugate(there)).Real;
                    agreements[row] += agreement;
                    powers[row] += (here.Power() + there.Power()) / 2;
                    turns[row] += Math.Max(agreement, 0) * ((here * Complex.Conjugate(section[column, row - 1]))
                        + (there * Complex.Conjugate(section[column + apart, row - 1])));
                }
            }
        }
    }
}
