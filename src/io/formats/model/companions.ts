import type { Bytes } from '../bytes';

export const contentOf = async (file: Blob): Promise<Bytes> => new Uint8Array(await file.arrayBuffer());

export const fileNameIn = (path: string): string => path.split(/[\\/]/).at(-1)!;

function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Finds a file that a model refers to among those that came with it. A browser tells no folders, so only names count. */
export function findCompanion(files: readonly File[], path: string): File | undefined {
  const names = [path, unescaped(path)].map((each) => fileNameIn(each).normalize());
  return (
    files.find(({ name }) => names.includes(name.normalize())) ??
    files.find(({ name }) => names.some((each) => each.toLowerCase() === name.normalize().toLowerCase()))
  );
}

/** The content behind a glTF address. Nothing is ever fetched. */
export async function resolveUri(files: readonly File[], uri: string): Promise<Bytes> {
  if (uri.startsWith('data:')) {
    let text: string;
    try {
      text = atob(uri.slice(uri.indexOf(',') + 1));
    } catch {
      throw new Error('It is damaged: some of its embedded data is not valid Base64.');
    }
    return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  }
  const file = findCompanion(files, uri);
  if (file) return contentOf(file);
  throw new Error(
    /^(\w{2,}:)?\/\//.test(uri)
      ? `It refers to ${uri}, and Ithaca fetches nothing. Download that file, and open it together with the model.`
      : `It needs the file “${fileNameIn(unescaped(uri))}”. Open or drop the model together with all of its files.`,
  );
}
