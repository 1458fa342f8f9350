using System.Globalization;
using GprPS.Rendering;

namespace GprPS.Survey.Report;

/// <summary>Breaks text into rows that fit a width. Nothing is ever cut off.</summary>
internal static class WordWrap
{
    public static List<string> Rows(string text, float size, float width)
    {
        text = Lettering.Printable(text);
        if (Lettering.Measure(text, size) <= width)
        {
            return [text];
        }

        var rows = new List<string>();
        string row = "";
        void Append(string piece, string separator)
        {
            string longer = row.Length == 0 ? piece : row + separator + piece;
            if (row.Length > 0 && Lettering.Measure(longer, size) > width)
            {
                rows.Add(row);
                longer = piece;
            }

            row = longer;
        }

        foreach (string word in text.Split([' '], StringSplitOptions.RemoveEmptyEntries))
        {
            if (Lettering.Measure(word, size) <= width)
            {
                Append(word, " ");
                continue;
            }

            // A path or a long name has no space to break at.
            string separator = " ";
            for (TextElementEnumerator letters = StringInfo.GetTextElementEnumerator(word); letters.MoveNext();)
            {
                Append(letters.GetTextElement(), separator);
                separator = "";
            }
        }

        rows.Add(row);
        return rows;
    }
}
