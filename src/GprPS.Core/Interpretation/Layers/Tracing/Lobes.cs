using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>The lobes of a section that may belong to a reflector.</summary>
internal sealed class Lobes
{
    /// <summary>No lobe counts for more or less, so that length decides and not one bright spot.</summary>
    public const float MostEvidence = 1;

    // In nepers, or 4 dB. Clutter passes it in one lobe of four, and seldom in many that line up.
    private const float LeastContrast = 0.45f;

    // A chain passes a column without a lobe for what a lobe this poor would cost.
    private const float LeastEvidence = -MostEvidence;

    // A lobe loses what the envelope is stronger within this many rows: a side lobe then scores below the main one.
    private const int NearRows = 2;

    // In periods after the direct wave's centre. Earlier lobes show only how the antenna lay on the ground.
    private const double Earliest = 0.4;

    private const int BlockColumns = 128;

    private readonly int[] starts;

    public Lobes(HorizonSection section, StepContext context)
    {
        int columns = section.Along.Count;
        var blocks = new Lobe[(columns + BlockColumns - 1) / BlockColumns][];
        int[] counts = new int[columns + 1];
        context.For(
            columns, BlockColumns, (first, end) => blocks[first / BlockColumns] = Pick(section, first, end, counts));
        for (int column = 0; column < columns; column++)
        {
            counts[column + 1] += counts[column];
        }

        (starts, All) = (counts, new Lobe[counts[columns]]);
        for (int k = 0; k < blocks.Length; k++)
        {
            blocks[k].CopyTo(All, starts[k * BlockColumns]);
        }
    }

    /// <summary>By column, and then by time.</summary>
    public Lobe[] All { get; }

    /// <summary>The index of a column's first lobe; that of the next column is its end.</summary>
    public int Start(int column) => starts[column];

    private static Lobe[] Pick(HorizonSection section, int first, int end, int[] counts)
    {
        var found = new List<Lobe>((end - first) * section.Times.Count / 3);
        float[] powers = new float[section.Times.Count];
        for (int column = first; column < end; column++)
        {
            int before = found.Count;
            Add(section, column, powers, found);
            counts[column + 1] = found.Count - before;
        }

        return [.. found];
    }

    [MethodImpl(Kernel.Hot)]
    private static void Add(HorizonSection section, int column, float[] powers, List<Lobe> found)
    {
        ReadOnlySpan<float> real = section.Real(column), imaginary = section.Imaginary(column);
        for (int row = 0; row < powers.Length; row++)
        {
            powers[row] = (real[row] * real[row]) + (imaginary[row] * imaginary[row]);
        }

        // The last half period lacks what the record cut off.
        int top = (int)Math.Max(0, Math.Ceiling(section.Times.IndexOf(section.DirectTime + Earliest)));
        float faintest = (float)Math.Exp(2 * (LeastContrast + LeastEvidence));
        for (int row = top; row < powers.Length - 1 - NearRows; row++)
        {
            float turn = (real[row] * imaginary[row + 1]) - (imaginary[row] * real[row + 1]);
            bool isPeak = imaginary[row] < 0;
            if (isPeak == imaginary[row + 1] < 0 || turn <= 0 || powers[row] + powers[row + 1] < 2 * faintest)
            {
                continue;
            }

            // The phase turns evenly from row to row, which the samples themselves do not.
            float share = Rough.Angle(Math.Abs(imaginary[row]), isPeak ? real[row] : -real[row])
                / Rough.Angle(turn, (real[row] * real[row + 1]) + (imaginary[row] * imaginary[row + 1]));
            share = share < 1 ? share : 1;
            float power = powers[row] + (share * (powers[row + 1] - powers[row])), near = power;
            for (int k = Math.Max(0, row + 1 - NearRows); k <= row + NearRows; k++)
            {
                near = powers[k] > near ? powers[k] : near;
            }

            float level = Rough.Log(power) / 2;
            float evidence = Math.Min(level - LeastContrast, MostEvidence) + level - (Rough.Log(near) / 2);
            if (evidence > LeastEvidence)
            {
                found.Add(new(section.Times[row + share], level, evidence, isPeak));
            }
        }
    }
}
