import type { IHttpResponse, IHttpService, IPromise, IRootScopeService } from 'angular';

// What the part of the runtime that knows no framework needs of AngularJS.

export interface PageSource {
  /** Names its controller and its template. */
  view: string;
}

/** A piece of `<code>` stands in its view's template. */
export type CodeSource = object;

let $rootScope: IRootScopeService;
let $http: IHttpService;
let redrawing: Promise<void> | undefined;

export function connect(rootScope: IRootScopeService, http: IHttpService): void {
  [$rootScope, $http] = [rootScope, http];
}

/** AngularJS finds changes by looking, so state needs no wrapper. */
export function reactive<State extends object>(state: State): State {
  return state;
}

export function ref<Value>(value: Value): { value: Value } {
  return { value };
}

/** Not `$applyAsync`: a digest in progress would take that along, before the code that awaits has run. */
export function redrawSoon(): void {
  void nextTick();
}

/** Resolves in the task that redraws, so that no key is typed between a fault's showing and its getting the focus. */
export function nextTick(): Promise<void> {
  return (redrawing ??= new Promise((resolve) =>
    setTimeout(() => {
      redrawing = undefined;
      resolve();
      $rootScope?.$apply();
    }),
  ));
}

/** Goes through `$http`, so that the application's interceptors see every request. */
export async function send(url: string, { method = 'GET', headers, body, signal }: RequestInit): Promise<Response> {
  const aborted = new Promise((resolve) => signal?.addEventListener('abort', resolve));
  const formType = body instanceof URLSearchParams && { 'Content-Type': 'application/x-www-form-urlencoded' };
  const answer = await $http<string>({
    url,
    method,
    headers: { ...(headers as Record<string, string>), ...formType },
    data: body?.toString(),
    timeout: aborted as unknown as IPromise<unknown>,
    transformResponse: [],
  }).catch((failure: IHttpResponse<string>) => failure);
  if (signal?.aborted || !(answer.status > 0)) throw new Error('There was no answer.');
  return new Response(answer.data || null, { status: answer.status, headers: answer.headers() });
}
