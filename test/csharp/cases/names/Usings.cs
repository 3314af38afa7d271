global using System.ComponentModel.DataAnnotations;
global using Names = System.Collections.Generic.List<string>;
