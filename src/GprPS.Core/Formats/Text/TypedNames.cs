using System.Text;

namespace GprPS.Core.Formats;

/// <summary>Names that look alike are one name, however a person or a spreadsheet typed them.</summary>
internal static class TypedNames
{
    /// <summary>
    /// The same for any case, width, kind of space or way to compose an accent, and with a full stop after it.
    /// </summary>
    public static string Key(string name)
    {
        // Normalize throws on half a surrogate pair and on the code points that are no characters.
        var isOdd = name.Any(c => char.IsSurrogate(c) || c is (>= '\uFDD0' and <= '\uFDEF') or >= '\uFFFE');
        return (isOdd ? name : name.Normalize(NormalizationForm.FormKC)).TrimEnd('.').ToUpperInvariant();
    }
}
