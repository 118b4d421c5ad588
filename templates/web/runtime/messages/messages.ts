import { reactive, redrawSoon } from '../framework';
import { t } from '../language/texts';

export interface Message {
  title?: string | null;
  message: string;
  /** `error` (or `danger`), `warning`, `info` or `success`, in any case. */
  level?: string;
  /** `MODAL` makes `addMessage` show a dialog. */
  type?: string;
}

export interface ShownMessage extends Message {
  id: number;
  level: 'danger' | 'warning' | 'info' | 'success';
  /** Makes a dialog a question. */
  confirmLabel?: string;
  close(confirmed?: boolean): void;
}

/** A warning stays until it is dismissed, and an error until something else has succeeded. */
const GOOD_NEWS_MILLISECONDS = 6000;

export const DIALOG_TITLES = {
  get danger(): string {
    return t('Error');
  },
  get warning(): string {
    return t('Warning');
  },
  get info(): string {
    return t('Information');
  },
  get success(): string {
    return t('Done');
  },
};

export const alerts = reactive<ShownMessage[]>([]);
export const dialogs = reactive<ShownMessage[]>([]);
let nextId = 0;

function show(list: ShownMessage[], message: Message & { confirmLabel?: string }): Promise<boolean> {
  const written = message.level?.toLowerCase().replace('error', 'danger');
  const level = (['danger', 'warning', 'success'] as const).find((known) => known === written) ?? 'info';
  const id = nextId++;
  return new Promise((resolve) => {
    const close = (confirmed = false): void => {
      const index = list.findIndex((shown) => shown.id === id);
      if (index >= 0) list.splice(index, 1);
      resolve(confirmed);
      redrawSoon();
    };
    list.push({ ...message, id, level, close });
    redrawSoon();
    if (list === alerts && (level === 'info' || level === 'success')) setTimeout(close, GOOD_NEWS_MILLISECONDS);
  });
}

export function dismissAlert(text: string): void {
  alerts.find(({ message }) => message === text)?.close();
}

/** The errors that were on the screen when the user last did something. */
let oldErrors: ShownMessage[] = [];

export function noteGesture(): void {
  oldErrors = alerts.filter(({ level }) => level === 'danger');
}

/** To be called as an action begins. What it returns takes the old errors away, and is for when that has succeeded. */
export function errorsBefore(): () => void {
  const outdated = oldErrors;
  return () => outdated.forEach((shown) => shown.close());
}

export const messageService = {
  addAlertMessage(message: Message): void {
    dismissAlert(message.message);
    void show(alerts, message);
  },

  addModalMessage(message: Message): void {
    void show(dialogs, message);
  },

  addMessage(message: Message): void {
    if (message.type?.toUpperCase() === 'MODAL') messageService.addModalMessage(message);
    else messageService.addAlertMessage(message);
  },

  confirm(title: string, message: string, confirmLabel: string): Promise<boolean> {
    return show(dialogs, { title, message, confirmLabel, level: 'warning' });
  },
};
