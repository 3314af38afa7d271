using System;
using System.ComponentModel.DataAnnotations;

public class NeededAttribute : RequiredAttribute
{
    public override string FormatErrorMessage(string name) => $"Please fill in {name}.";
}

public class NeededHereAttribute : RequiredAttribute
{
    public override string FormatErrorMessage(string name) => $"{Environment.MachineName} needs {name}.";
}

public class Visit
{
    [Needed] public string? Name { get; set; }
    [NeededHere] public string? Badge { get; set; }
}
