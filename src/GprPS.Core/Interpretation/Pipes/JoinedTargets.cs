namespace GprPS.Core.Interpretation;

/// <summary>
/// Joining makes new targets, with corrected depths. A map or figure that is given both shows each once, as it was
/// joined. That holds for those on no pipe too, since a slanted pipe made their line too fast.
/// </summary>
internal static class JoinedTargets
{
    /// <summary>The items in their order, with each target as it was joined. Anything else stays as it is.</summary>
    public static T[] Prefer<T>(IReadOnlyCollection<T> items)
        where T : class
    {
        var joined = items.OfType<GprPipe>().Select(pipe => pipe.Site).Distinct().SelectMany(site => site)
            .Concat(items.OfType<GprTarget>().Where(target => target.Pipe is not null)).ToLookup(IdentityOf);
        var shown = new HashSet<GprTarget>();
        T? Shown(T item) => item is GprTarget target && joined[IdentityOf(target)].FirstOrDefault() is { } final
            ? shown.Add(final) ? final as T : null
            : item;
        return [.. items.Select(Shown).OfType<T>()];
    }

    // What joining leaves alone. It changes no depth from a table, and two of those may lie above each other.
    private static object IdentityOf(GprTarget target) => (
        target.Line, target.Channel, target.Position, target.Amplitude, target.Latitude, target.Longitude,
        target.Source is null ? target.Depth : double.NaN);
}
