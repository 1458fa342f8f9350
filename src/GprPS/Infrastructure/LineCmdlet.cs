namespace GprPS.Commands;

/// <summary>A command that works a line at a time, on items that arrive one line after another.</summary>
/// <typeparam name="T">The type of the items: channels, gathers or spectra.</typeparam>
public abstract class LineCmdlet<T> : PipelineCmdlet
    where T : class
{
    private T? first;
    private bool isStarted;

    private protected LineCmdlet()
    {
    }

    private protected abstract T Accept(object item);

    private protected abstract bool Continues(T first, T next);

    /// <summary>A failure here is the line's one error: the rest of its items are dropped.</summary>
    private protected abstract void StartLine(T first);

    private protected abstract void Add(T item);

    private protected abstract void EndLine();

    private protected sealed override void Process(object item)
    {
        T next = Accept(item);
        if (first is null || !Continues(first, next))
        {
            Complete();
            first = next;
            isStarted = Guard(next, () => StartLine(next));
        }

        if (isStarted)
        {
            Add(next);
        }
    }

    private protected sealed override void Complete()
    {
        if (isStarted)
        {
            isStarted = false;
            Guard(first, EndLine);
        }
    }
}
