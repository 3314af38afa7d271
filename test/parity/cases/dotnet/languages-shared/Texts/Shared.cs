namespace Shop.Wording;

// The resources beside it take its name, not that of their folder.
public class Shared;
