namespace GprPS.Commands;

/// <summary>A value as a script hands it over.</summary>
internal static class ScriptValue
{
    /// <summary>
    /// The object inside PowerShell's wrapper; a property bag stays wrapped, or its properties would be lost.
    /// </summary>
    public static object? Unwrap(object? item) =>
        item is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : item;
}
