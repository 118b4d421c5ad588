import { shallowReactive } from 'vue';

export interface Loading<Answer> {
  answer?: Answer;
  /** Why there is no answer. */
  failure: string;
  load(): Promise<void>;
}

/** Asks at once. Each tile does so by itself, so that a slow or a failing one does not hold up the others. */
export function useAnswer<Answer>(ask: () => Promise<Answer>): Loading<Answer> {
  const state: Loading<Answer> = shallowReactive({
    answer: undefined,
    failure: '',
    async load() {
      state.failure = '';
      try {
        state.answer = await ask();
      } catch (error) {
        state.failure = (error as Error).message;
      }
    },
  });
  void state.load();
  return state;
}
