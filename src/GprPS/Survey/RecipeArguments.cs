using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using GprPS.Survey.Lines;
using GprPS.Survey.Running;
using GprPS.Survey.State;
using static GprPS.Commands.ScriptValue;

namespace GprPS.Commands;

/// <summary>
/// The values of -RecipeParameter and -LineTable as the recipe gets them, with a digest of all that they stand for.
/// </summary>
internal sealed class RecipeArguments(
    RecipeScript script, SurveyCatalog catalog, TimeSpan settleTime, Func<string, string> resolvePath,
    StepContext context)
{
    private const int DeepestNesting = 8;

    // A line that a value names is read once, however many lines of the survey are given that value.
    private readonly Dictionary<(string Name, object Value), Argument> known = [];
    private readonly SortedDictionary<string, Argument> shared = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> digests = [];
    private string? delay;

    /// <summary>The files that the values name.</summary>
    public HashSet<string> Files { get; } = [];

    /// <summary>Takes the values of -RecipeParameter, which hold for every line.</summary>
    public void Bind(IDictionary given)
    {
        foreach (object key in given.Keys.Cast<object>().OrderBy(key => key.ToString(), StringComparer.OrdinalIgnoreCase))
        {
            string name = script.Parameters.Keys.FirstOrDefault(
                declared =>
                    declared.Equals(key.ToString(), StringComparison.OrdinalIgnoreCase)) ?? throw script.Invalid(
                $"The recipe has no parameter '{key}'.",
                script.Parameters.Count == 0
                    ? "It takes none; a script declares them with param()."
                    : $"It takes {string.Join(", ", script.Parameters.Keys)}.");
            shared[name] = ArgumentOf(name, Unwrap(given[key]));
        }
    }

    /// <summary>The recipe with those values and, over them, a line's own.</summary>
    public Recipe ToRecipe(RecipeRunspaces runspaces, LineSettings? own = null)
    {
        var all = new SortedDictionary<string, Argument>(shared, StringComparer.OrdinalIgnoreCase);
        foreach (var pair in own is { Skip: false } ? own.Parameters : new Dictionary<string, object>())
        {
            all[pair.Key] = known.TryGetValue((pair.Key, pair.Value), out Argument? earlier)
                ? earlier
                : known[(pair.Key, pair.Value)] = ArgumentOf(pair.Key, pair.Value);
        }

        object? Find(string name) => all.TryGetValue(name, out Argument? argument) ? argument.Value : null;
        var values = all.ToDictionary(pair => pair.Key, pair => pair.Value.Value);
        return new(
            script.Name,
            all.ToDictionary(pair => pair.Key, pair => pair.Value.Text, StringComparer.OrdinalIgnoreCase),
            Digest.Of([script.Name, script.Text.Replace("\r\n", "\n"), .. all.Values.SelectMany(each => each.Digests)]),
            (channels, cancellation) => runspaces.Run(values, channels, cancellation))
        {
            Delay = all.Values.Select(argument => argument.Delay).FirstOrDefault(cause => cause is not null),
            Site = new(
                PickReader.AsNumber(Find(nameof(SiteOptions.LineSpacing)) ?? 0) is > 0 and var spacing ? spacing : null,
                IsYes(Find(nameof(SiteOptions.Zigzag)))),
            Skip = own?.Skip ?? false,
            Ends = own?.Ends,
        };
    }

    private Argument ArgumentOf(string name, object? given)
    {
        digests.Clear();
        delay = null;
        object? value = Bind(name, given);
        return new(value, catalog.WithoutRoot(Describe(given)), [name, .. digests], delay);
    }

    private static string Describe(object? value) => Unwrap(value) switch
    {
        null => "",
        string text => text,
        IFormattable number and not PSObject => number.ToString(null, CultureInfo.InvariantCulture),
        IDictionary table => "@{" + string.Join("; ", table.Keys.Cast<object>()
            .OrderBy(Describe, StringComparer.Ordinal)
            .Select(key => $"{Describe(key)}={Describe(table[key] is IDictionary ? "..." : table[key])}")) + "}",
        IEnumerable items => string.Join(", ", items.Cast<object?>().Take(12).Select(Describe)),
        var other => other.ToString() ?? "",
    };

    // PowerShell takes any text but the empty one for true, where a runbook that passes 'false' means no.
    private static bool IsYes(object? value) =>
        value is string text ? text.TrimStart('$').ToUpperInvariant() is "TRUE" or "1" : LanguagePrimitives.IsTrue(value);

    /// <summary>PowerShell drops every comma from a number, so '0,5' would be 5. Only whole groups of thousands may pass.</summary>
    private void RefuseDecimalComma(string name, Type type, object? value)
    {
        bool isNumber = Type.GetTypeCode(Nullable.GetUnderlyingType(type) ?? type) is >= TypeCode.SByte and <= TypeCode.Decimal;
        if (isNumber && value is string text && text.Contains(',') && !Regex.IsMatch(text, @"^\s*-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?\s*$"))
        {
            throw script.Invalid($"{name} is '{text}', and a number may not have a decimal comma.", "Write it with a point, as in 0.5.");
        }
    }

    private object? Bind(string name, object? value)
    {
        Type type = script.Parameters[name];
        RefuseDecimalComma(name, type, value);
        type = type.IsArray ? type.GetElementType()! : type;
        if (value is string or FileInfo && (type == typeof(GprProfile) || type == typeof(object)))
        {
            // An untyped parameter may mean a path, so only a typed one reads a radar file from outside the survey.
            string text = (value as FileInfo)?.FullName ?? (string)value;
            string? file = type == typeof(GprProfile) ? PathArgument.ExistingFile(text, resolvePath) : null;
            if (ReferenceLine.Find(catalog, text, file, settleTime, context) is { } line)
            {
                digests.Add(line.Fingerprint);
                delay = line.Channels is null ? $"It needs {text}, which is locked or still being copied." : null;
                return line.Channels is [var only] ? only : line.Channels?.ToArray();
            }

            if (type == typeof(GprProfile))
            {
                throw script.Invalid(
                    $"{name} names '{text}', and the survey has no such line.",
                    "Give a line's name without its channel suffix, or the path of a radar file.");
            }
        }

        AddDigest(value, DeepestNesting);

        // A script block belongs to the caller's runspace, which is busy with this command.
        return value is ScriptBlock block ? ScriptBlock.Create(block.ToString()) : value;
    }

    private void AddDigest(object? value, int depth)
    {
        switch (value = Unwrap(value))
        {
            case var _ when PathArgument.ExistingFile(value, resolvePath) is { } file:
                Files.Add(file);
                digests.Add($"{Path.GetFileName(file)} {Digest.OfFile(file, context.Cancellation)}");
                break;
            case GprProfile or GprVelocityModel:
                digests.Add(ObjectDigest.Of(value));
                break;
            case null or string or ValueType or ScriptBlock or FileSystemInfo:
            case var _ when depth == 0:
                digests.Add(Describe(value));
                break;
            case IDictionary table:
                AddDigests(
                    table.Keys.Cast<object>().OrderBy(Describe, StringComparer.Ordinal)
                        .SelectMany(key => new[] { key, table[key] }),
                    depth);
                break;
            case IEnumerable items:
                AddDigests(items.Cast<object?>(), depth);
                break;
            default:
                AddDigests(
                    PSObject.AsPSObject(value).Properties
                        .SelectMany(property => new[] { property.Name, property.Value }),
                    depth);
                break;
        }
    }

    private void AddDigests(IEnumerable<object?> items, int depth)
    {
        digests.Add("(");
        foreach (object? item in items)
        {
            AddDigest(item, depth - 1);
        }

        digests.Add(")");
    }

    /// <param name="Value">As the recipe gets it.</param>
    /// <param name="Text">As the report shows it.</param>
    /// <param name="Digests">Of everything that it stands for.</param>
    /// <param name="Delay">Set when a line that it names is not ready.</param>
    private sealed record Argument(object? Value, string Text, string[] Digests, string? Delay);
}
