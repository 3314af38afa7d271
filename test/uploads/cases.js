// Payloads for the application in app/, whose culture is de-DE. `bound` is what the server must make of one that it accepts.
const file = (name, size = 1, type = "") => new File(["x".repeat(size)], name, { type });
const png = (name = "a.png", size = 1) => file(name, size, "image/png");
const pngs = (count, size = 1) => Array.from({ length: count }, (_, index) => png(`${index}.png`, size));
const shown = (...names) => names.map((name) => `${name} image/png 1`);

const contract = { Scan: png(), Annexes: [png()], Stamp: png() };
const names = ["a.tar.GZ", "plain", "end.", ".hidden", 'say "a".png', "two\nlines", "a\\b.c", "a/b.c/d", " é .png "];

export const cases = {
  "/album": [
    [{}, { Cover: null, Photos: null }],
    [
      { Cover: null, Photos: [], Pages: null, Sheets: [] },
      { Cover: null, Photos: null, Sheets: null },
    ],
    [
      { Cover: png("a.PNG", 4), Photos: pngs(2) },
      { Cover: "a.PNG image/png 4", Photos: shown("0.png", "1.png") },
    ],
    [{ Cover: png("a.png", 0) }, { Cover: "a.png image/png 0" }],
    [
      { Cover: file("", 0), Photos: [file("", 0)] },
      { Cover: null, Photos: null },
    ],
    [{ Cover: "/stored/cover.gif" }, { Cover: null }],
    [
      { Pages: pngs(3), Extras: pngs(2) },
      { Pages: shown("0.png", "1.png", "2.png"), Extras: shown("0.png", "1.png") },
    ],
    [{ Cover: png("a.png", 5) }],
    [{ Cover: png("a.gif") }],
    [{ Cover: file("a.png") }],
    [{ Cover: new Blob(["x"], { type: "image/png" }) }],
    [{ Photos: pngs(3) }],
    [{ Photos: pngs(2, 5) }],
    [{ Photos: [png(), file("b.txt", 1, "text/plain")] }],
    [{ Pages: pngs(1), Sheets: [png(), null], Extras: pngs(3) }],
    [{ Icon: png() }],
  ],
  "/contract": [
    [
      { ...contract, Signed: true, Signer: "Ann" },
      { Signed: true, Signer: "Ann" },
    ],
    [{}],
    [{ Scan: file("", 0), Annexes: [], Stamp: null }],
    [{ ...contract, Signed: true, Signer: null, Scan: png("a.png", 11) }],
    [{ ...contract, Scan: png("a.png", 0), Annexes: pngs(2, 3) }],
  ],
  "/names": [...names.map((name) => [{ File: file(name, 3) }]), [{ File: file("a", 1, "Text/Plain; charset=utf-8") }]],
  "/claim": [
    [{}, { Paid: true, Note: "none" }],
    [
      {
        claim_no: 7,
        Weight: 1234.5,
        Paid: false,
        Note: null,
        Urgency: 1,
        Day: "2024-02-03",
        At: "2024-02-03T09:00:00-08:00",
      },
      {
        Number: 7,
        Weight: 1234.5,
        Paid: false,
        Note: null,
        Urgency: 1,
        Day: "2024-02-03",
        At: "2024-02-03T09:00:00-08:00",
      },
    ],
    [
      { Weight: 1.5e-7, Note: "a\nb", Main: null, Urgency: null },
      { Weight: 1.5e-7, Note: "a\r\nb", Main: null, Urgency: null },
    ],
    [
      { Rates: [1.5, 2.25], Tags: ["a", null, "b,c"] },
      { Rates: [1.5, 2.25], Tags: ["a", null, "b,c"] },
    ],
    [{ Counts: { "a.b": 1, 0: 2 } }, { Counts: { "a.b": 1, 0: 2 } }],
    [{ Counts: { "a]b": 1, 'q"': 2 } }, { Counts: { "a]b": 1, 'q"': 2 } }],
    [{ Counts: { a: 1, A: 2 } }, { Counts: { a: 1, A: 2 } }],
    [
      {
        Main: { Scan: png() },
        Receipts: [
          { Amount: 1.5, Scan: png("b") },
          { Title: "t", Scan: png("c") },
        ],
      },
      {
        Main: { Scan: "a.png image/png 1" },
        Receipts: [
          { Amount: 1.5, Scan: "b image/png 1" },
          { Title: "t", Scan: "c image/png 1" },
        ],
      },
    ],
    [
      { ByCity: { Bonn: { Amount: 2.5, Scan: png() } } },
      { ByCity: { Bonn: { Amount: 2.5, Scan: "a.png image/png 1" } } },
    ],
    [{ Main: { Scan: null } }, { Main: null }],
    [{ Attachments: [{ File: png() }, { File: null }] }, { Attachments: [{ File: "a.png image/png 1" }] }],
    [{ Attachments: [{ File: png() }, { File: png() }] }],
    [{ Main: { Title: null, Scan: null } }],
    [{ Receipts: [{ Scan: png() }, { Title: "too long", Amount: 9.75, Scan: png("a", 5) }] }],
  ],
  "/remark": [
    [
      { Long: "ab\ncd", Remark: "r" },
      { Long: "ab\r\ncd", Text: "r" },
    ],
    [{ Short: "abc\r\n" }, { Short: "abc\r\n" }],
    [{ Short: "abcd\n" }],
    [{ Short: "abcd\r", Long: "ab\nc" }],
  ],
  "/mail": [
    [{ Letter: png("a.pdf"), Photo: png(), Files: pngs(2) }, { Letter: "a.pdf image/png 1" }],
    [{ Letter: null }],
    [{ Letter: png("a.doc", 5), Photo: file("a", 0) }],
    [{ Letter: png("a.pdf"), Photo: png("a", 5), Files: [png(), png("b.png", 5), png("longer.png")] }],
  ],
  "/Load": [
    [
      { Kilos: 1.5, Metres: 1000.25, Photo: png() },
      { kilos: 1.5, metres: 1000.25 },
    ],
    [{ Metres: "1.000" }, { metres: 1000 }],
    [{ Kilos: "1.5", Photo: png("a", 5), Papers: pngs(3) }],
  ],
  "/minimal/ticket": [
    [
      { Title: "a", Hours: 1.5, Open: true, Urgency: 1, Log: png(), Codes: [1, 2], Counts: { "a.b": 1 } },
      { Title: "a", Hours: 1.5, Open: true, Urgency: 1, Log: "a.png image/png 1", Codes: [1, 2], Counts: { "a.b": 1 } },
    ],
    [{ Hours: "1.5" }, { Hours: 1.5 }],
    [
      { Title: null, Hours: null, Urgency: null, Log: null },
      { Title: "", Hours: null, Urgency: null, Log: null },
    ],
    [
      { Shots: pngs(2), Dumps: pngs(2), Traces: pngs(1), Steps: [{ Title: "t" }, { Shot: png() }] },
      {
        Shots: shown("0.png", "1.png"),
        Dumps: shown("0.png", "1.png"),
        Traces: shown("0.png"),
        Steps: [{ Title: "t" }, { Shot: "a.png image/png 1" }],
      },
    ],
    [{ Title: "abcd\n", Log: png("a", 5), Shots: pngs(3), Dumps: pngs(3), Steps: [{ Shot: png("a", 5) }] }],
  ],
  "/minimal/batch": [[{ First: png(), All: pngs(1) }, { All: shown("a.png", "0.png") }]],
  "/minimal/drop": [
    [
      { t: "a", Codes: [1, 2], File: png() },
      { Title: "a", Codes: [1, 2], File: "a.png image/png 1" },
    ],
    [{ File: png("a", 5) }],
  ],
};
