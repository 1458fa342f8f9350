namespace GprPS.Commands;

/// <summary>A command that reads the files named by -Path or -LiteralPath.</summary>
public abstract class ReaderCmdlet : GprCmdlet
{
    private protected const string PathSet = "Path";

    private protected ReaderCmdlet()
    {
    }

    /// <summary>The files to read. Wildcards are allowed.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = PathSet)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    /// <summary>The files to read, exactly as named.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "SourcePath")]
    public string[] LiteralPath { get; set; } = [];

    /// <summary>Whether the user typed the path being read, rather than a wildcard or the pipeline bringing it.</summary>
    private protected bool IsNamedSingly { get; private set; }

    /// <inheritdoc/>
    protected sealed override void ProcessRecord()
    {
        bool isLiteral = ParameterSetName != PathSet;
        foreach (string given in isLiteral ? LiteralPath : Path)
        {
            IReadOnlyList<string> paths = [];
            Guard(given, () => paths = isLiteral ? [ResolveLiteral(given)] : ResolveWildcard(given));
            IsNamedSingly = paths.Count == 1 && !MyInvocation.ExpectingInput;
            foreach (string path in paths)
            {
                Guard(path, () => Read(path));
            }
        }
    }

    /// <summary>Reads one full path, which may be a folder or, from -LiteralPath, missing.</summary>
    private protected abstract void Read(string path);
}
