import { onUnmounted, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { AddressBar } from '../navigation';
import { attendTo, type ViewState } from '../rows/saving';

/** The state of a grid or a form, kept in step with the address. */
export function useView<State extends ViewState>(open: (bar: AddressBar) => State): State {
  const [route, router] = [useRoute(), useRouter()];
  const { path } = route;
  const state = open({
    current: () => ({ path, query: route.query }),
    go: async (address, replace) => !(await router.push({ ...address, replace })),
  });
  onUnmounted(attendTo(state));
  watch(
    () => route.fullPath,
    () => route.path === path && state.load(),
    { immediate: true },
  );
  return state;
}
