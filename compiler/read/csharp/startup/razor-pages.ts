/** Finds the `.cshtml` files of Razor Pages, which give their page models a route. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { cached } from "../../cached.js";
import type { RazorPage } from "../../dotnet/application.js";
import type { TypeDeclaration } from "../../dotnet/declarations.js";
import { qualifiedNameOf } from "../../dotnet/types/named.js";
import type { SourceFiles } from "../../source-files.js";
import type { Project } from "../project/project.js";

interface PageFile extends RazorPage {
  readonly file: string;
  /** What follows `@model`. */
  readonly model: string | undefined;
}

export class PageFinder {
  readonly #sources: SourceFiles;
  readonly #pages = new Map<string, PageFile[]>();

  constructor(sources: SourceFiles) {
    this.#sources = sources;
  }

  pagesOf(pageModel: TypeDeclaration, project: Project | undefined): RazorPage[] {
    const { file } = pageModel.source;
    const folder = project?.path
      ? dirname(project.path)
      : file.replace(/[\\/](?:Areas[\\/].*|Pages[\\/].*|[^\\/]*)$/, "");
    const pages = this.pagesIn(folder);
    const name = `.${qualifiedNameOf(pageModel)}`;
    const named = pages.filter(({ model }) => model !== undefined && name.endsWith(`.${model}`));
    // Many folders have an `EditModel`. Each page means the one beside it, if there is one.
    const beside = named.filter((page) => dirname(page.file) === dirname(file));
    return beside.length > 0
      ? beside
      : named.filter((page) => this.#sources.observe(page.file, () => !existsSync(`${page.file}.cs`)));
  }

  pagesIn(folder: string): readonly PageFile[] {
    return cached(this.#pages, folder, () => this.#pagesBelow(folder));
  }

  #pagesBelow(folder: string): PageFile[] {
    const look = (): string[] => globSync(["Pages/**/*.cshtml", "Areas/*/Pages/**/*.cshtml"], { cwd: folder }).sort();
    return this.#sources.observe(`pages in ${folder}`, look).flatMap((path) => {
      const file = join(folder, path);
      const text = this.#sources.read(file) ?? "";
      const page = /^\s*@page\b[ \t]*(?:"(.*)")?/m.exec(text);
      const model = /^\s*@model\s+(?:global::)?([\p{L}\p{N}_.]+)/mu.exec(text)?.[1];
      const route = path.replace(/^(?:Areas\/([^/]+\/))?Pages\/(.*)\.cshtml$/, "/$1$2");
      const area = /^Areas\/([^/]+)/.exec(path)?.[1];
      return page ? { file, model, path: route, area, template: page[1] ?? "" } : [];
    });
  }
}
