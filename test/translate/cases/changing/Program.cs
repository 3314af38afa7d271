using static Tables;

Imported.Add("lb");
