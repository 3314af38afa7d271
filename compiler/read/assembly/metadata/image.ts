/** The Portable Executable file around the metadata (ECMA-335, II.25). */
import { type Bytes, damaged } from "./bytes.js";

export interface Image {
  /** The metadata's tables and heaps, by name. */
  readonly streams: ReadonlyMap<string, Bytes>;
  /** The bytes from a relative virtual address to the end of its section. */
  at(address: number): Bytes;
  /** Where the offsets of embedded resources count from. */
  resources(): Bytes;
}

const signatures = { dos: 0x5a4d, pe: 0x4550, pe64: 0x20b, metadata: 0x424a5342 };
const cliDirectory = 14;
const cliFields = { metadata: 8, resources: 24 };

/** Gives nothing for a file that holds no .NET code. */
export function readImage(file: Bytes): Image | undefined {
  if (file.remaining < 2 || file.unsigned(2) !== signatures.dos) return undefined;
  const header = file.at(file.at(0x3c).unsigned(4));
  if (header.unsigned(4) !== signatures.pe) return undefined;
  const coff = header.take(20);
  const optional = header.take(coff.at(16).unsigned(2));
  const sections = header.list(coff.at(2).unsigned(2), () => {
    const section = header.take(40).at(12);
    return { address: section.unsigned(4), size: section.unsigned(4), offset: section.unsigned(4) };
  });

  function at(address: number): Bytes {
    const section = sections.find((entry) => entry.address <= address && address < entry.address + entry.size);
    if (!section) damaged("an address lies in no section");
    return file.at(section.offset, section.size).at(address - section.address);
  }

  const directories = optional.at(optional.unsigned(2) === signatures.pe64 ? 108 : 92);
  if (directories.unsigned(4) <= cliDirectory) return undefined;
  const cliHeader = directories.at(4 + cliDirectory * 8).unsigned(4);
  if (cliHeader === 0) return undefined;
  const section = (field: number): Bytes => at(at(cliHeader).at(field).unsigned(4));
  return { streams: readStreams(section(cliFields.metadata)), at, resources: () => section(cliFields.resources) };
}

function readStreams(root: Bytes): Map<string, Bytes> {
  if (root.unsigned(4) !== signatures.metadata) damaged("its metadata has no signature");
  root.skip(8);
  const versionLength = root.unsigned(4);
  root.skip(versionLength + 2);
  return new Map(
    root.list(root.unsigned(2), () => {
      const stream = root.at(root.unsigned(4), root.unsigned(4));
      const name = root.zeroTerminated();
      root.skip(-root.position & 3);
      return [name, stream];
    }),
  );
}
