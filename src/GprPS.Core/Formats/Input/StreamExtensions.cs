namespace GprPS.Core.Formats;

internal static class StreamExtensions
{
    /// <summary>Reads exactly <paramref name="count"/> bytes.</summary>
    /// <exception cref="EndOfStreamException">The stream ends first.</exception>
    public static void Fill(this Stream stream, byte[] buffer, int count)
    {
        for (var done = 0; done < count;)
        {
            var read = stream.Read(buffer, done, count - done);
            done += read > 0 ? read : throw new EndOfStreamException();
        }
    }

    public static void Put(this Stream stream, byte[] bytes) => stream.Write(bytes, 0, bytes.Length);
}
