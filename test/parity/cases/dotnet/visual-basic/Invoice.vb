Imports System.ComponentModel
Imports System.ComponentModel.DataAnnotations
Imports System.Text.Json.Serialization

Public Enum Terms As Byte
    Cash = 1
    Net30 = 200
End Enum

Public MustInherit Class Document
    <Required, StringLength(8, MinimumLength:=3), DisplayName("Document no.")>
    Public Property Number As String
End Class

Public Class Invoice
    Inherits Document

    Private _copies As Integer = 1

    <Range(1, 5)>
    Public Property Copies As Integer
        Get
            Return _copies
        End Get
        Set
            _copies = Value
        End Set
    End Property

    <EnumDataType(GetType(Terms))>
    Public Property Terms As Terms = Terms.Net30

    <Postcode, JsonPropertyName("zip")>
    Public Property Postcode As String

    <MaxLength(2)>
    Public Property Lines As New List(Of InvoiceLine)
End Class

Public Class InvoiceLine
    <Range(GetType(Decimal), "0.01", "999.99")>
    Public Property Amount As Decimal = 9.5D

    <Required>
    Public Property Due As Date?
End Class

Public Class PostcodeAttribute
    Inherits RegularExpressionAttribute

    Public Sub New()
        MyBase.New("\d{5}")
        ErrorMessage = "{0} takes five digits."
    End Sub
End Class
