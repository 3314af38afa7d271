// What the manual's examples take for granted, so that they can stay short.
import type * as http from "@angular/common/http";
import type * as core from "@angular/core";
import type * as forms from "@angular/forms";
import type * as signals from "@angular/forms/signals";
import type * as rxjs from "rxjs";

declare global {
  const inject: typeof core.inject;
  const signal: typeof core.signal;
  const HttpClient: typeof http.HttpClient;
  type HttpErrorResponse = http.HttpErrorResponse;
  const FormControl: typeof forms.FormControl;
  const FormGroup: typeof forms.FormGroup;
  const form: typeof signals.form;
  const submit: typeof signals.submit;
  const firstValueFrom: typeof rxjs.firstValueFrom;
  const $http: import("angular").IHttpService;
  const ko: typeof import("knockout");
  const vm: Record<string, unknown> & { order: { lines: unknown[] } };
  const request: { body: unknown; acceptsLanguages(): string[] };
  function isIban(text: string): boolean;
  function whyNotInStock(sku: string, signal: AbortSignal): Promise<string | undefined>;
}
