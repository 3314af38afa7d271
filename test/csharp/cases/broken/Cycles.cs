using System.ComponentModel.DataAnnotations;

public class Hen : Egg { [MinLength(First)] public string? Name { get; set; } const int First = Second, Second = First; }
public class Egg : Hen { }
