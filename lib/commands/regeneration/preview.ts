import { FOLDERS } from '../../cartridges/cartridge.js';
import { decode } from '../../readers/decode.js';
import { UserError } from '../../support/errors.js';
import { readFromDisk, type Write } from '../../workspace/disk.js';
import type { Invocation } from '../command.js';
import { Questions } from '../questions.js';

export async function unifiedDiff(
  [oldName, oldText]: [string, string],
  [newName, newText]: [string, string],
  context = 4,
): Promise<string> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff');
  return createTwoFilesPatch(oldName, newName, oldText, newText, undefined, undefined, {
    context,
    headerOptions: FILE_HEADERS_ONLY,
  });
}

function textOf(bytes: Buffer | undefined): string {
  const decoded = bytes && decode(bytes);
  return decoded && 'text' in decoded ? decoded.text.replaceAll('\r\n', '\n') : '';
}

export async function showModelChange(root: string, edits: Write[], { out }: Invocation): Promise<void> {
  for (const { path, content } of edits.filter((edit) => edit.path.startsWith(FOLDERS.model)))
    out(await unifiedDiff([path, textOf(readFromDisk(root, path))], [path, textOf(content)]));
}

export async function confirmModelChange(invocation: Invocation): Promise<void> {
  const agreed = await new Questions(invocation).confirm({
    name: 'write',
    message: 'Write this change?',
    default: true,
  });
  if (!agreed) throw new UserError('Nothing was written.');
}
