import {
  type Component,
  computed,
  inject,
  type InjectionKey,
  markRaw,
  onUnmounted,
  provide,
  reactive,
  watch,
  type WritableComputedRef,
} from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { request, RequestError, showFailure } from '../api';
import type { FieldType, Values } from '../definitions';
import { focusFirstFault } from '../rows/saving';
import { settleEdits } from '../rows/settling';
import { guardUnsavedEdits } from '../rows/unsaved';
import type { PageLoaders } from './define';
import type { Shown } from './shown';

/** A value that the server lets the page write. A choice is its position among `choices`. */
export interface Input {
  id: number;
  type?: FieldType;
  value: unknown;
  required: boolean;
  disabled: boolean;
  choices?: Shown[];
  many?: boolean;
  /** The value is a default that the server does not have yet. */
  proposed?: boolean;
}

interface Screen {
  page: string | null;
  data: Values;
  token: string | null;
}

/** The page that a controller has shown, and what has been typed into it. */
export class PageState {
  screen?: Screen;
  component?: Component;
  /** Changes with each screen, so that its widgets start afresh. */
  serial = 0;
  typed: Record<number, unknown> = {};
  proposed: Record<number, unknown> = {};
  faults: Record<number, string | undefined> = {};
  isBusy = false;
  failure = '';

  constructor(
    private readonly loaders: PageLoaders,
    /** Makes the present screen a step of the browser's history. */
    private readonly remember: (isNewStep: boolean) => Promise<unknown>,
  ) {}

  /** A step of the history holds its page's token, so going back or reloading draws the page again and runs no action. */
  async load(entry: string, token?: string): Promise<void> {
    [this.screen, this.failure, this.typed] = [undefined, '', {}];
    try {
      await this.show(await request<Screen>(`_pages/${token ? 'show' : 'open'}`, { body: { entry, token } }));
      await this.remember(false);
    } catch (error) {
      this.failure = (error as Error).message;
    }
  }

  async fire(offer: number | undefined): Promise<void> {
    if (offer === undefined || this.isBusy || !this.screen) return;
    const { page, token } = this.screen;
    [this.isBusy, this.faults] = [true, {}];
    try {
      await settleEdits();
      const next = await request<Screen>('_pages/act', {
        body: { token, offer, values: { ...this.proposed, ...this.typed } },
      });
      await this.show(next);
      await this.remember(next.page !== page);
    } catch (error) {
      const errors = error instanceof RequestError ? error.errors : [];
      this.faults = Object.fromEntries(errors.map(({ field, message }) => [field, message]));
      if (errors.length === 0) showFailure(error);
    }
    this.isBusy = false;
    await focusFirstFault();
  }

  private async show(screen: Screen): Promise<void> {
    const component = screen.page ? (await this.loaders[screen.page]?.())?.default : undefined;
    Object.assign(this, {
      screen,
      component: component && markRaw(component),
      typed: {},
      proposed: {},
      faults: {},
      serial: this.serial + 1,
    });
  }
}

const PAGE: InjectionKey<PageState> = Symbol('page');

/** The state of the pages that follow from a default action, kept in step with the browser's history. */
export function providePage(entry: string, loaders: PageLoaders): PageState {
  const [route, router] = [useRoute(), useRouter()];
  const { path } = route;
  const tokenHere = (): string | undefined => (history.state as { token?: string } | null)?.token;
  const remember = async (isNewStep: boolean): Promise<unknown> => {
    const token = page.screen?.token;
    if (route.path !== path) return undefined;
    return isNewStep
      ? router.push({ path, query: { step: Date.now().toString(36) }, state: { token } })
      : history.replaceState({ ...(history.state as object), token }, '');
  };
  const page: PageState = reactive(new PageState(loaders, remember)) as PageState;
  provide(PAGE, page);
  onUnmounted(guardUnsavedEdits(() => Object.keys(page.typed).length > 0));
  watch(
    () => route.fullPath,
    () => route.path === path && (!page.screen || tokenHere() !== page.screen.token) && page.load(entry, tokenHere()),
    { immediate: true },
  );
  return page;
}

export function usePage(): PageState {
  const page = inject(PAGE);
  if (!page) throw new Error('A widget can only be used in a page');
  return page;
}

/** The value of a widget's input. With an offer, a change runs the widget's action unless `firesItself`. */
export function useInput<T = unknown>(
  props: { input?: Input; offer?: number },
  firesItself = false,
): WritableComputedRef<T> {
  const page = usePage();
  if (props.input?.proposed) page.proposed[props.input.id] = props.input.value;
  return computed({
    get: () => (props.input && props.input.id in page.typed ? page.typed[props.input.id] : props.input?.value) as T,
    set(value) {
      if (!props.input) return;
      // What is as it was is not sent, and so not written.
      if (value === props.input.value) delete page.typed[props.input.id];
      else page.typed[props.input.id] = value;
      page.faults[props.input.id] = undefined;
      if (!firesItself) void page.fire(props.offer);
    },
  });
}
