import { type Bytes, damaged } from "./bytes.js";
import type { Image } from "./image.js";
import { type Column, rowOf, schema, type Table, type Token, tableNames, tableOf, tokenOf } from "./schema.js";

type Columns<T extends Table> = (typeof schema)[T];

/** A blob stays an offset until `Metadata.blob` is asked for it. A pointer into a table is a token. */
export type Row<T extends Table> = { readonly token: Token } & {
  readonly [Name in keyof Columns<T>]: Columns<T>[Name] extends "string" ? string : number;
};

type OwnedTable = { [T in Table]: Columns<T> extends { owner: unknown } ? T : never }[Table];

interface Layout {
  readonly count: number;
  readonly bytes: Bytes;
  readonly cells: readonly { readonly name: string; readonly column: Column; readonly width: 2 | 4 }[];
}

const wideHeaps = { string: 0x1, guid: 0x2, blob: 0x4 };
const hasExtraData = 0x40;
/** Only a debugger's edit-and-continue leaves these, through which the lists of members would have to be read. */
const indirections: readonly Table[] = ["FieldPtr", "MethodPtr", "ParamPtr", "PropertyPtr"];

const tagBits = (tables: readonly string[]): number => Math.ceil(Math.log2(tables.length));

/** The tables and heaps of one file (ECMA-335, II.24). A table is decoded when it is first asked for. */
export class Metadata {
  readonly #layouts = new Map<Table, Layout>();
  readonly #rows = new Map<Table, readonly unknown[]>();
  readonly #byOwner = new Map<Table, ReadonlyMap<Token, unknown[]>>();

  constructor(readonly image: Image) {
    const stream = image.streams.get("#~") ?? this.#stream("#-");
    const heapFlags = stream.take(8).at(6).unsigned(1);
    const present = stream.take(16).integer(8);
    const counts = new Map<string, number>(
      tableNames.map((table, number) => [table, (present >> BigInt(number)) & 1n ? stream.unsigned(4) : 0]),
    );
    if (present >> BigInt(tableNames.length) || indirections.some((table) => counts.get(table))) {
      damaged("it has tables that no compiler writes");
    }
    if (heapFlags & hasExtraData) stream.skip(4);

    const widthOf = (column: Column): 2 | 4 => {
      if (typeof column === "number") return column;
      if (typeof column === "string") return heapFlags & wideHeaps[column] ? 4 : 2;
      return column.some((table) => (counts.get(table) ?? 0) >= 2 ** (16 - tagBits(column))) ? 4 : 2;
    };
    for (const table of tableNames) {
      const cells = Object.entries<Column>(schema[table]).map(([name, column]) => ({
        name,
        column,
        width: widthOf(column),
      }));
      const count = counts.get(table) ?? 0;
      const bytes = stream.take(count * cells.reduce((sum, { width }) => sum + width, 0));
      this.#layouts.set(table, { count, bytes, cells });
    }
  }

  rows<T extends Table>(table: T): readonly Row<T>[] {
    const rows = this.#rows.get(table) ?? this.#decode(table);
    this.#rows.set(table, rows);
    return rows as readonly Row<T>[];
  }

  row<T extends Table>(table: T, token: Token): Row<T> {
    const row = tableOf(token) === table ? this.rows(table)[rowOf(token) - 1] : undefined;
    return row ?? damaged(`a row of its ${table} table is missing`);
  }

  /** The rows that name a token as their owner. */
  ownedBy<T extends OwnedTable>(table: T, owner: Token): readonly Row<T>[] {
    const groups = this.#byOwner.get(table) ?? groupByOwner(this.rows<OwnedTable>(table));
    this.#byOwner.set(table, groups);
    return (groups.get(owner) ?? []) as Row<T>[];
  }

  /** A row points at the first of its members, and the next row at the end of them. */
  members<T extends Table, M extends Table & keyof Columns<T>>(table: T, token: Token, members: M): readonly Row<M>[] {
    const start = (row: Row<T>): number => rowOf(row[members] as Token) - 1;
    const next = this.rows(table)[rowOf(token)];
    const [first, end] = [start(this.row(table, token)), next && start(next)];
    if (first < 0 || (end !== undefined && end < first)) damaged(`its ${members} table is out of order`);
    return this.rows(members).slice(first, end);
  }

  blob(offset: number): Bytes {
    return this.#stream("#Blob").at(offset).blob();
  }

  /** The operand of `ldstr`. Its odd last byte is a flag, which decoding drops. */
  userString(token: Token): string {
    return this.#stream("#US").at(rowOf(token)).blob().text("utf16le");
  }

  #stream(name: string): Bytes {
    return this.image.streams.get(name) ?? damaged(`its ${name} stream is missing`);
  }

  #decode(table: Table): unknown[] {
    const layout = this.#layouts.get(table);
    if (!layout) return [];
    const bytes = layout.bytes.at(0);
    return Array.from({ length: layout.count }, (_, index) => {
      const row: Record<string, string | number> = { token: tokenOf(table, index + 1) };
      for (const { name, column, width } of layout.cells) row[name] = this.#value(column, bytes.unsigned(width));
      return row;
    });
  }

  #value(column: Column, raw: number): string | number {
    if (column === "string") return this.#stream("#Strings").at(raw).zeroTerminated();
    if (typeof column !== "object") return raw;
    const bits = tagBits(column);
    return tokenOf(column[raw % 2 ** bits] || damaged("a row points into no table"), raw >>> bits);
  }
}

function groupByOwner(rows: readonly { readonly owner: Token }[]): Map<Token, unknown[]> {
  const groups = new Map<Token, unknown[]>();
  for (const row of rows) {
    const group = groups.get(row.owner);
    if (group) group.push(row);
    else groups.set(row.owner, [row]);
  }
  return groups;
}
