using System.Collections;
using System.Management.Automation.Language;

namespace GprPS.Commands;

/// <summary>Completes -Recipe with the built-in names. When none fits, PowerShell goes on to complete a path.</summary>
internal sealed class RecipeCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters) =>
        RecipeScript.BuiltInNames
            .Where(name => name.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name, name, CompletionResultType.ParameterValue, name));
}
