using System.Text;

namespace GprPS.Core.Formats;

/// <summary>Decodes every header, log and table, however an instrument, editor or spreadsheet saved it.</summary>
internal static class TextFile
{
    public static Encoding CodePage(int number) =>
#if NET
        CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number);
#else
        Encoding.GetEncoding(number);
#endif

    /// <summary>The file's text, with each line ending in one LF and without padding characters.</summary>
    public static string Read(InputFile file, long limit = FormatLimits.TextBytes) =>
        file.Length <= limit
            ? Decode(file.Read(0, (int)file.Length))
            : throw FormatFault.TooLarge(
                file.Label,
                $"It has {file.Length >> 20} MB, and the limit for this kind of text file is {limit >> 20} MB.",
                "Check that it is the right file.");

    public static string[] ReadLines(InputFile file, long limit = FormatLimits.TextBytes) => Lines(Read(file, limit));

    public static string[] Lines(string text) => text.Split(['\n'], StringSplitOptions.RemoveEmptyEntries);

    public static string Decode(byte[] bytes) =>
        Characters(bytes).Replace("\0", "").Replace("\u001A", "").Replace("\uFEFF", "")
            .Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');

    /// <summary>Whether bytes from the start of a file are text rather than binary data.</summary>
    public static bool IsText(byte[] start) => Decode(start) is { Length: > 0 } text && !text.Any(c => c is < ' ' and not ('\t' or '\n' or '\f'));

    private static string Characters(byte[] bytes)
    {
        if (WideEncoding(bytes) is { } wide)
        {
            return wide.GetString(bytes);
        }

        // Code page 1252 is almost never valid UTF-8 by chance, so the accents that decode outvote a stray byte.
        var text = Encoding.UTF8.GetString(bytes);
        var isUtf8 = Encoding.UTF8.GetByteCount(text) == bytes.Length || bytes is [0xEF, 0xBB, 0xBF, ..] || 2 * text.Count(c => c == '\uFFFD') < text.Count(c => c > 127);
        return isUtf8 ? text : CodePage(1252).GetString(bytes);
    }

    private static Encoding? WideEncoding(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, > 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };
}
