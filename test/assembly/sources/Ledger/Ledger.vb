Imports System.ComponentModel.DataAnnotations

Public Enum Side As Short
    Debit = -1
    Credit = 1
End Enum

Public Class Entry
    Private _memo As String = "none"

    <Required, StringLength(12, MinimumLength:=3)>
    Public Property Account As String = "cash"

    <Range(GetType(Decimal), "0.01", "5000")>
    Public Property Amount As Decimal = 10D

    Public Property Side As Side = Side.Debit
    Public Property Tags As New List(Of String)
    Public ReadOnly Property Booked As Date?

    <MaxLength(20)>
    Public Property Memo As String
        Get
            Return _memo
        End Get
        Set
            _memo = Value
        End Set
    End Property

    <Postcode>
    Public Property Postcode As String

    Public Sub Book(Optional fee As Decimal = 0.5D)
    End Sub
End Class

Public Class PostcodeAttribute
    Inherits RegularExpressionAttribute

    Public Sub New()
        MyBase.New("[0-9]{5}")
        ErrorMessage = "Five digits, please."
    End Sub
End Class
