using System.ComponentModel.DataAnnotations;

namespace Linq
{
    using System.Data.Linq.Mapping;

    public class Customer
    {
        [Column(DbType = "Int NOT NULL IDENTITY", IsDbGenerated = true)] public int? CustomerID { get; set; }
        [Column(DbType = "NVarChar(5) NOT NULL")] public string FirstName { get; set; }
        [Column(DbType = "NVarChar(MAX)", CanBeNull = false), Display(Name = "givenAsItIs")] public string Notes { get; set; }
    }
}

namespace Entities
{
    using System.ComponentModel.DataAnnotations.Schema;

    public class Product
    {
        [Column(TypeName = "varchar(3)"), Required] public string HTTPCode { get; set; }
        [Column(TypeName = "varbinary(2)")] public byte[] RowHash { get; set; }
        [Column(TypeName = "decimal(18, 2)")] public decimal UnitPrice { get; set; }
    }
}
