namespace GprPS;

/// <summary>What every result has, so that errors can name it and writers can name its file.</summary>
internal interface IGprObject
{
    /// <summary>The stem of its file name, with a suffix for its type where that is not a profile: "LINE01.velocity".</summary>
    string FileStem { get; }

    /// <summary>How a message refers to it.</summary>
    string Subject { get; }
}
