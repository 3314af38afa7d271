// No member has two rules, since Mono runs them in an order of its own.
#nullable disable
using System.Collections.Generic;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Newtonsoft.Json;

namespace Legacy
{
    public class Contact
    {
        [EmailAddress]
        public string Email { get; set; }

        [Phone]
        public string Phone { get; set; }

        [Url]
        public string Website { get; set; }

        [CreditCard]
        public string Card { get; set; }
    }

    public class Account
    {
        [StringLength(8, MinimumLength = 3), Display(Name = "User name")]
        public string UserName { get; set; }

        [MinLength(4), DisplayName("Pass phrase")]
        public string Password { get; set; }

        [Compare("Password")]
        public string Confirmation { get; set; }

        [Range(18, 120), JsonProperty("years")]
        public int? Age { get; set; }

        [Range(0.5, 2.5)]
        public double Height { get; set; }

        [Required]
        public int Rank { get; set; }

        [Required]
        public int? Floor { get; set; }

        [Required]
        public string Country { get; set; }
    }

    public class Hotel
    {
        [Required]
        public Room Lobby { get; set; }

        [MaxLength(2)]
        public Room[] Suites { get; set; }

        public Dictionary<string, Room> Rooms { get; set; }
    }

    [MetadataType(typeof(Metadata))]
    public class Stock
    {
        public string Code { get; set; }

        [Range(0.1, double.MaxValue)]
        public decimal? Price { get; set; }

        [Range(1, long.MaxValue)]
        public long? Id { get; set; }

        [MaxLength(2)]
        public List<int> Uncountable { get; set; }

        class Metadata
        {
            [StringLength(4, MinimumLength = 2)]
            public object Code { get; set; }
        }
    }

    public class Room
    {
        [RegularExpression(@"[A-Z]\d{2}")]
        public string Label { get; set; }
    }
}
