using System.Management.Automation.Language;

namespace GprPS.Commands;

/// <summary>The script that -Recipe names: a built-in one, a file or a script block.</summary>
internal sealed class RecipeScript
{
    private RecipeScript(string name, string? path, string text)
    {
        (Name, FilePath, Text) = (name, path, text);
        ScriptBlockAst script = Parser.ParseInput(text, out _, out ParseError[] errors);
        if (errors.Length > 0)
        {
            throw Invalid(
                $"The recipe has a syntax error in line {errors[0].Extent.StartLineNumber}: {errors[0].Message}",
                "Correct the script.");
        }

        HasExit = script.Find(node => node is ExitStatementAst, searchNestedScriptBlocks: true) is not null;
        if (HasExit && path is null)
        {
            throw Invalid(
                "The recipe calls exit, whose code a script block cannot pass on.",
                "Use throw to fail a line, or return to end early.");
        }

        Parameters = (script.ParamBlock?.Parameters.ToList() ?? [])
            .ToDictionary(
                parameter => parameter.Name.VariablePath.UserPath,
                parameter => parameter.StaticType,
                StringComparer.OrdinalIgnoreCase);
    }

    public static string ModuleFolder { get; } = Path.GetDirectoryName(
        Path.GetDirectoryName(typeof(RecipeScript).Assembly.Location))!;

    public static IEnumerable<string> BuiltInNames =>
        Directory.GetFiles(BuiltInFolder, "*.ps1").Select(path => Path.GetFileNameWithoutExtension(path))
            .OrderBy(name => name, StringComparer.Ordinal);

    public string Name { get; }

    /// <summary>Null for a script block.</summary>
    public string? FilePath { get; }

    public string Text { get; }

    public bool HasExit { get; }

    public bool IsBuiltIn => Path.GetDirectoryName(FilePath) == BuiltInFolder;

    /// <summary>The declared parameters and their types.</summary>
    public IReadOnlyDictionary<string, Type> Parameters { get; }

    private static string BuiltInFolder => Path.Combine(ModuleFolder, "Recipes");

    public static RecipeScript Find(object recipe, Func<string, string> resolvePath)
    {
        recipe = (recipe as PSObject)?.BaseObject ?? recipe;
        if (recipe is ScriptBlock block)
        {
            return new RecipeScript("Custom", null, block.ToString());
        }

        string given = (recipe as FileInfo)?.FullName ?? recipe.ToString() ?? "";
        if (BuiltInNames.FirstOrDefault(name => name.Equals(given, StringComparison.OrdinalIgnoreCase)) is { } builtIn)
        {
            return Read(builtIn, Path.Combine(BuiltInFolder, builtIn + ".ps1"));
        }

        return given.EndsWith(".ps1", StringComparison.OrdinalIgnoreCase) && resolvePath(given) is var path
            && File.Exists(path)
            ? Read(Path.GetFileName(path), path)
            : throw new GprException(
                "RecipeNotFound",
                GprErrorKind.ObjectNotFound,
                given,
                "There is no such recipe.",
                $"Give one of {string.Join(", ", BuiltInNames)}, the path of a .ps1 file, or a script block.");
    }

    public GprException Invalid(string cause, string cure) =>
        new("InvalidRecipe", GprErrorKind.InvalidArgument, Name, cause, cure);

    private static RecipeScript Read(string name, string path) => new(name, path, File.ReadAllText(path));
}
