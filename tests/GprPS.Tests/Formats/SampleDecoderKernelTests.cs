using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

public sealed class SampleDecoderKernelTests
{
    [Fact]
    public void Every_encoding_matches_a_plain_conversion_at_every_length_and_alignment()
    {
        var random = new Random(1);
        foreach (SampleEncoding encoding in Enum.GetValues(typeof(SampleEncoding)))
        {
            int size = SampleDecoder.Size(encoding);
            for (int count = 1; count < 200; count++)
            {
                int start = count % 4;
                byte[] bytes = new byte[start + (count * size)];
                random.NextBytes(bytes);
                float[] plain = [.. Enumerable.Range(0, count).Select(i => Plain(bytes, start + (i * size), encoding))], samples = new float[count];
                int zeroed = SampleDecoder.Decode(bytes.AsSpan(start), encoding, samples);
                Assert.Equal(plain.Select(value => float.IsFinite(value) ? value : 0), samples);
                Assert.Equal(plain.Count(value => !float.IsFinite(value)), zeroed);
            }
        }
    }

    private static float Plain(byte[] bytes, int at, SampleEncoding encoding) => encoding switch
    {
        SampleEncoding.Offset8 => bytes[at] - 128,
        SampleEncoding.Offset16 => BitConverter.ToUInt16(bytes, at) - 32768,
        SampleEncoding.Signed8 => (sbyte)bytes[at],
        SampleEncoding.Signed16 => BitConverter.ToInt16(bytes, at),
        SampleEncoding.Signed32 => BitConverter.ToInt32(bytes, at),
        SampleEncoding.Float32 => BitConverter.ToSingle(bytes, at),
        SampleEncoding.Float64 => (float)BitConverter.ToDouble(bytes, at),
        _ => (float)((bytes[at + 3] < 128 ? 1 : -1) * (BitConverter.ToInt32(bytes, at) & 0xFFFFFF) / Math.Pow(2, 24) * Math.Pow(16, (bytes[at + 3] & 127) - 64)),
    };
}
