import { redrawSoon } from '../framework';

type Settle = () => void | Promise<void>;

const unsettled = new Set<Settle>();

/** For an edit that has not reached its row yet, such as a file that is being read. It returns what ends that. */
export function settleBeforeSave(settle: Settle): () => void {
  unsettled.add(settle);
  return () => unsettled.delete(settle);
}

export async function settleEdits(): Promise<void> {
  await Promise.all([...unsettled].map((settle) => settle()));
  redrawSoon();
}
