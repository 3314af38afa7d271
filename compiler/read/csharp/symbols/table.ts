import type { Project } from "../project/project.js";
import type { Block, TypeOutline } from "../text/outline.js";
import type { SourceFile } from "../text/source-file.js";
import {
  type Compilation,
  type Container,
  type FileScopes,
  innerScope,
  type LibraryType,
  metadataName,
  type NamespaceSymbol,
  type Scope,
  type SourceType,
  type Symbols,
  type TypePart,
  type TypeSymbol,
} from "./symbols.js";

export class SymbolTable implements Symbols {
  readonly root = newNamespace("");
  readonly sourceTypes = new Map<string, SourceType>();
  readonly libraryTypes = new Map<string, LibraryType>();

  /** `path` is its name as reflection spells it. An outer type comes before those in it. */
  addLibraryType(path: string, type: LibraryType): void {
    const names = path.split(/[.+]/);
    const name = names.pop() ?? "";
    const container = path.includes("+")
      ? this.libraryTypes.get(path.slice(0, -name.length - 1))
      : names.reduce((outer, part) => enterNamespace(outer, part, undefined), this.root);
    if (!container || this.libraryTypes.has(path)) return;
    this.libraryTypes.set(path, type);
    addType(container, name, type);
  }

  addFile(file: SourceFile, compilation: Compilation): FileScopes {
    const { usings } = file.outline;
    compilation.globalUsings.push(...usings.filter(({ isGlobal }) => isGlobal));
    const scope: Scope = {
      compilation,
      file,
      parent: undefined,
      container: this.root,
      usings: usings.filter(({ isGlobal }) => !isGlobal),
      typeParameters: [],
      imports: undefined,
    };
    return { scope, parts: this.#addBlock(file.outline, this.root, scope) };
  }

  #addBlock(block: Block, container: NamespaceSymbol, scope: Scope): TypePart[] {
    const own = block.types.flatMap((type) => this.#addType(type, container, scope));
    const nested = block.namespaces.flatMap((inner) => {
      let [namespace, inside] = [container, scope];
      for (const [index, name] of inner.names.entries()) {
        namespace = enterNamespace(namespace, name, scope.compilation.project);
        const usings = index === inner.names.length - 1 ? inner.usings : [];
        inside = innerScope(inside, namespace, { usings });
      }
      return this.#addBlock(inner, namespace, inside);
    });
    return [...own, ...nested];
  }

  #addType(outline: TypeOutline, container: NamespaceSymbol | SourceType, parent: Scope): TypePart[] {
    const { name, typeParameters } = outline;
    const key = metadataName(name, typeParameters.length);
    const outer = container.kind === "source" ? container : undefined;
    let type = container.types.get(key)?.find((other): other is SourceType => isPartOf(outline, parent, other));
    if (!type) {
      type = {
        kind: "source",
        name,
        fullName: this.#unusedName(qualify(container, key), parent.compilation.project),
        form: outline.kind,
        namespace: outer?.namespace ?? container.fullName,
        outer,
        typeParameters: [...(outer?.typeParameters ?? []), ...typeParameters],
        types: new Map(),
        position: () => parent.file.position({ start: outline.nameStart, end: outline.nameStart + name.length }),
        parts: [],
        bases: undefined,
        members: undefined,
      };
      this.sourceTypes.set(type.fullName, type);
      addType(container, key, type);
    }
    const scope = innerScope(parent, type, { typeParameters });
    const part = { outline, scope };
    type.parts.push(part);
    return [part, ...outline.types.flatMap((inner) => this.#addType(inner, type, scope))];
  }

  /** Where projects declare one name, the later types are told apart by assembly, as reflection does it. */
  #unusedName(fullName: string, project: Project): string {
    let name = fullName;
    while (this.sourceTypes.has(name)) name += `, ${project.name}`;
    return name;
  }
}

function isPartOf({ modifiers }: TypeOutline, scope: Scope, type: TypeSymbol): boolean {
  const first = type.kind === "source" ? type.parts[0] : undefined;
  if (!modifiers.includes("partial") || first?.scope.compilation !== scope.compilation) return false;
  return !modifiers.includes("file") || first.scope.file === scope.file;
}

function newNamespace(fullName: string): NamespaceSymbol {
  return { kind: "namespace", fullName, namespaces: new Map(), types: new Map(), owners: new Set() };
}

function enterNamespace(outer: NamespaceSymbol, name: string, owner: Project | undefined): NamespaceSymbol {
  const namespace = outer.namespaces.get(name) ?? newNamespace(qualify(outer, name));
  outer.namespaces.set(name, namespace);
  namespace.owners.add(owner);
  return namespace;
}

function addType(container: Container, key: string, type: TypeSymbol): void {
  container.types.set(key, [...(container.types.get(key) ?? []), type]);
}

function qualify({ kind, fullName }: Container, name: string): string {
  return fullName === "" ? name : `${fullName}${kind === "namespace" ? "." : "+"}${name}`;
}
