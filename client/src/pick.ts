import { window, workspace, type Uri } from 'vscode';

/** Asks only where there is a choice. */
export async function pickOne<T>(
  items: readonly T[],
  placeHolder: string,
  labelOf: (item: T) => string,
): Promise<T | undefined> {
  if (items.length < 2) return items[0];
  const picked = await window.showQuickPick(
    items.map((item) => ({ label: labelOf(item), item })),
    { placeHolder },
  );
  return picked?.item;
}

export function pickFile(files: readonly Uri[], placeHolder: string): Promise<Uri | undefined> {
  return pickOne(files, placeHolder, (file) => workspace.asRelativePath(file));
}
