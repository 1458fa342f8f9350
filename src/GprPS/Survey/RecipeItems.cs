using System.Collections;
using System.Globalization;
using GprPS.Core.Processing;
using GprPS.Survey.Results;
using static GprPS.Commands.ScriptValue;

namespace GprPS.Commands;

/// <summary>Turns a recipe's output into plain objects that the survey can save.</summary>
internal static class RecipeItems
{
    public static List<RecipeItem> From(IEnumerable<PSObject> emitted, StepContext context)
    {
        var flat = emitted.SelectMany(item => Flatten(item, null)).ToList();
        var items = new List<RecipeItem>();
        for (int i = 0; i < flat.Count; i++)
        {
            if (flat[i] is (GprTrace first, var label))
            {
                GprTrace[] run = [.. flat.Skip(i).TakeWhile(item => item.Label == label
                    && (item.Value as GprTrace)?.Owner == first.Owner).Select(item => (GprTrace)item.Value!)];
                items.Add(new RecipeItem(TraceRun.ToProfile(run, context), label));
                i += run.Length - 1;
            }
            else
            {
                items.Add(flat[i]);
            }
        }

        return items;
    }

    private static IEnumerable<RecipeItem> Flatten(object? item, string? label) => Unwrap(item) switch
    {
        null => [],
        IDictionary labelled => labelled.Keys.Cast<object>()
            .OrderBy(key => labelled is Hashtable ? key.ToString() : "", StringComparer.Ordinal)
            .SelectMany(key => Flatten(labelled[key], key.ToString()).DefaultIfEmpty(new RecipeItem(null, key.ToString()))),
        FileSystemInfo file => [new($"The recipe also wrote {file.FullName}.", label)],
        var plain and (string or ValueType) => [new(Convert.ToString(plain, CultureInfo.InvariantCulture), label)],
        IEnumerable list => list.Cast<object?>().SelectMany(inner => Flatten(inner, label)),
        var known when known is GprTrace || ResultKinds.Of(known) is not null => [new(known, label)],
        _ =>
        [
            new(
                new PropertyRow(
                    [.. PSObject.AsPSObject(item).Properties.Where(property => property.IsGettable).Select(Cell)]),
                label),
        ],
    };

    private static KeyValuePair<string, object?> Cell(PSPropertyInfo property) => new(property.Name, Unwrap(property.Value) switch
    {
        IEnumerable list and not string => string.Join(
            "; ", list.Cast<object?>().Select(item => Convert.ToString(Unwrap(item), CultureInfo.InvariantCulture))),
        var value => value,
    });
}
