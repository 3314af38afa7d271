module Library.Models

open System
open System.ComponentModel.DataAnnotations

type Format =
    | Paper = 0
    | Audio = 1

[<CLIMutable>]
type Book =
    { [<Required; StringLength(80)>]
      Title: string
      [<Range(1450, 2100)>]
      Year: Nullable<int>
      Format: Format }

type Loan =
    { [<Range(1, 28)>]
      Days: int }

type Reader() =
    [<EmailAddress>]
    member val Email = "" with get, set

    [<Range(0, 10)>]
    member val Books = 3 with get, set
