using System.Buffers;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Imaging;

/// <summary>
/// Stolt migration of a zero-offset section. No echo moves farther than half the velocity times the record's length, so
/// the line goes through in overlapping blocks; and as the operator is real, two blocks ride in one complex transform.
/// </summary>
internal sealed class StoltTransform
{
    // The floats in a cache line.
    private const int CacheLine = 16;
    private const int RowsPerTask = 64;

    private readonly int samples;
    private readonly int traces;
    private readonly int overlap;
    private readonly Fft fft;
    private readonly StoltMapping mapping;
    private readonly double cutoffPerPair;

    public StoltTransform(string subject, Sampling travelTimes, int traceCount, double spacing, double velocity)
    {
        const int RoomForTails = 16;
        samples = travelTimes.Count;
        traces = traceCount;
        double reach = Math.Ceiling(velocity * Math.Max(travelTimes.Last, 0) / 2 / spacing) + RoomForTails;
        Limits.RequireProfileFits(subject, 8 * reach, samples, "Thin the line with Set-GprTraceSpacing, or use -Method Kirchhoff with an -Aperture.");
        overlap = (int)reach;
        fft = Fft.AtLeast((2 * overlap) + Math.Min((traces + 1) / 2, 4 * overlap));
        mapping = new StoltMapping(travelTimes);
        cutoffPerPair = velocity / 2 * 2 * Math.PI / (fft.Length * spacing);
    }

    private int Kept => fft.Length - (2 * overlap);

    public float[] Run(float[] section, StepContext context)
    {
        float[] image = Kernel.Uninitialized(section.Length);
        float[] real = ArrayPool<float>.Shared.Rent(fft.Length * samples), imaginary = ArrayPool<float>.Shared.Rent(fft.Length * samples);
        StepContext quiet = context.Muted;
        for (int start = 0; start < traces; start += 2 * Kept)
        {
            quiet.For(samples, 2 * CacheLine, (first, end) => ToWavenumbers(section, start, first, end, real, imaginary));
            quiet.For(fft.Length, RowsPerTask, (first, end) => MapRows(real, imaginary, first, end));
            quiet.For(samples, 2 * CacheLine, (first, end) => ToTraces(real, imaginary, start, first, end, image));
            context.Progress((start + (2.0 * Kept)) / traces);
        }

        ArrayPool<float>.Shared.Return(real);
        ArrayPool<float>.Shared.Return(imaginary);
        return image;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(ReadOnlySpan<float> from, Span<float> to, int count)
    {
        if (count == Lanes.Count)
        {
            to.Vectors()[0] = from.Vectors()[0];
        }
        else
        {
            from[..count].CopyTo(to);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void ToWavenumbers(float[] section, int start, int firstSample, int endSample, float[] real, float[] imaginary)
    {
        int width = Lanes.Count, size = fft.Length * width;
        float[] buffer = ArrayPool<float>.Shared.Rent((2 * size) + CacheLine);
        Span<float> re = buffer.AsSpan(0, size), im = buffer.AsSpan(size + CacheLine, size);
        for (int sample = firstSample; sample < endSample; sample += width)
        {
            int count = Math.Min(width, endSample - sample);
            Gather(section, start - overlap, sample, count, re);
            Gather(section, start + Kept - overlap, sample, count, im);
            fft.ForwardScrambled(re.Vectors(), im.Vectors());
            for (int i = 0; i < fft.Length; i++)
            {
                int at = (RowOf(i) * samples) + sample;
                Copy(re[(i * width)..], real.AsSpan(at), count);
                Copy(im[(i * width)..], imaginary.AsSpan(at), count);
            }
        }

        ArrayPool<float>.Shared.Return(buffer);
    }

    [MethodImpl(Kernel.Hot)]
    private void Gather(float[] section, int firstTrace, int sample, int count, Span<float> lanes)
    {
        lanes.Clear();
        for (int trace = Math.Max(firstTrace, 0); trace < Math.Min(firstTrace + fft.Length, traces); trace++)
        {
            Copy(section.AsSpan((trace * samples) + sample), lanes[((trace - firstTrace) * Lanes.Count)..], count);
        }
    }

    private void MapRows(float[] real, float[] imaginary, int first, int end)
    {
        if (first == 0)
        {
            real.Row(1, samples).Clear();
            imaginary.Row(1, samples).Clear();
        }

        float[] scratch = ArrayPool<float>.Shared.Rent(mapping.ScratchLength * Lanes.Count);
        for (int row = first; row < end; row += Lanes.Count)
        {
            int length = Math.Min(Lanes.Count, end - row) * samples;
            mapping.Apply(real.AsSpan(row * samples, length), imaginary.AsSpan(row * samples, length), row / 2, cutoffPerPair, scratch.AsSpan().Vectors()[..mapping.ScratchLength]);
        }

        ArrayPool<float>.Shared.Return(scratch);
    }

    [MethodImpl(Kernel.Hot)]
    private void ToTraces(float[] real, float[] imaginary, int start, int firstSample, int endSample, float[] image)
    {
        int width = Lanes.Count, size = fft.Length * width;
        float[] buffer = ArrayPool<float>.Shared.Rent((2 * size) + CacheLine);
        Span<float> re = buffer.AsSpan(0, size), im = buffer.AsSpan(size + CacheLine, size);
        for (int sample = firstSample; sample < endSample; sample += width)
        {
            int count = Math.Min(width, endSample - sample);
            if (count < width)
            {
                buffer.AsSpan().Clear();
            }

            for (int i = 0; i < fft.Length; i++)
            {
                int at = (RowOf(i) * samples) + sample;
                Copy(real.AsSpan(at), re[(i * width)..], count);
                Copy(imaginary.AsSpan(at), im[(i * width)..], count);
            }

            fft.InverseScrambled(re.Vectors(), im.Vectors());
            Scatter(re, start, sample, count, image);
            Scatter(im, start + Kept, sample, count, image);
        }

        ArrayPool<float>.Shared.Return(buffer);
    }

    [MethodImpl(Kernel.Hot)]
    private void Scatter(Span<float> lanes, int firstTrace, int sample, int count, float[] image)
    {
        for (int i = 0; i < Math.Min(Kept, traces - firstTrace); i++)
        {
            var values = lanes[((overlap + i) * Lanes.Count)..];
            values.Vectors()[0] *= 1f / fft.Length;
            Copy(values, image.AsSpan(((firstTrace + i) * samples) + sample), count);
        }
    }

    /// <summary>Puts the wavenumbers ±k in rows 2k and 2k + 1. The Nyquist row has no partner: it takes row 1 and is dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RowOf(int scrambled)
    {
        int bin = fft.Scrambled(scrambled), half = fft.Length / 2;
        return bin < half ? 2 * bin : (2 * ((fft.Length - bin) & (half - 1))) + 1;
    }
}
