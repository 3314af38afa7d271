using System.ComponentModel;

public class Movie : IDataErrorInfo
{
    public string Title { get; set; }

    public string Director { get; set; }

    public int Year { get; set; }

    public string Error => Title == Director ? "A film is not named after its director." : string.Empty;

    public string this[string column]
    {
        get
        {
            string message = null;
            if (column == nameof(Year) && Year < 1888) message = "There were no films then.";
            switch (column)
            {
                case "Title":
                    return string.IsNullOrEmpty(Title) ? "Give a title." : null;
                default:
                    return message;
            }
        }
    }
}
