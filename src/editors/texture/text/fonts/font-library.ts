import { createStore } from 'zustand';
import type { Font } from '@/engine/vector/text';
import type { KeyedStore } from '@/io/storage/keyed-store';
import { messageOf } from '@/ui/error-message';
import { BUNDLED_FONTS } from './bundled-fonts';
import { type InstalledFont, permittedInstalledFonts, requestInstalledFonts } from './installed-fonts';

interface FontLists {
  readonly added: readonly string[];
  readonly installed: readonly InstalledFont[];
}

const LARGEST_FILE_MB = 100;

async function readFont(file: Uint8Array, postScriptName?: string): Promise<Font> {
  const { Font } = await import('@/engine/vector/text');
  return Font.load(file, postScriptName);
}

const bytesOf = async (source: Blob | Response): Promise<Uint8Array> =>
  new Uint8Array(await source.arrayBuffer());

/** The fonts that can be chosen, by name. Each is read when it is first needed. */
export class FontLibrary {
  readonly lists = createStore<FontLists>(() => ({ added: [], installed: [] }));
  private readonly fonts = new Map<string, Promise<Font>>();
  private listed: Promise<unknown> | undefined;

  constructor(private readonly store: KeyedStore<Uint8Array>) {}

  /** Fills the lists. A browser that refuses storage or its fonts leaves that list empty. */
  async list(): Promise<void> {
    await (this.listed ??= Promise.allSettled([
      this.store.names().then((added) => this.lists.setState({ added })),
      permittedInstalledFonts().then((installed) => this.lists.setState({ installed })),
    ]));
  }

  async listInstalled(): Promise<void> {
    this.lists.setState({ installed: await requestInstalledFonts() });
  }

  async has(name: string): Promise<boolean> {
    if (BUNDLED_FONTS.has(name)) return true;
    await this.list();
    return this.isAdded(name) || this.installed(name) !== undefined;
  }

  /** Takes the place of a font of the same name. One that cannot be stored lasts for this visit. */
  async add(file: File): Promise<{ name: string; isStored: boolean }> {
    try {
      if (file.size > LARGEST_FILE_MB * 2 ** 20)
        throw new Error(
          `A font can be ${LARGEST_FILE_MB} MB at most, not ${Math.ceil(file.size / 2 ** 20)} MB.`,
        );
      const bytes = await bytesOf(file);
      const font = await readFont(bytes);
      const name = font.name.trim() || file.name;
      await this.list();
      const [{ status }] = await Promise.allSettled([this.store.put(name, bytes)]);
      this.fonts.set(name, Promise.resolve(font));
      this.lists.setState(({ added }) => ({ added: [...new Set(added).add(name)].sort() }));
      return { name, isStored: status === 'fulfilled' };
    } catch (cause) {
      throw new Error(`"${file.name}" could not be added. ${messageOf(cause)}`, { cause });
    }
  }

  async remove(name: string): Promise<void> {
    await this.list();
    if (!this.isAdded(name)) throw new Error(`"${name}" is not one of the fonts that you have added.`);
    this.fonts.delete(name);
    this.lists.setState(({ added }) => ({ added: added.filter((other) => other !== name) }));
    await this.store.remove(name);
  }

  /** An added font goes before a bundled one of its name, and that before an installed one. */
  async ownFont(name: string): Promise<Font | undefined> {
    await this.list();
    if (this.isAdded(name)) return this.once(name, () => this.readAdded(name));
    if (BUNDLED_FONTS.has(name)) return undefined;
    const installed = this.installed(name);
    if (!installed) throw new Error('It is not among the fonts here.');
    return this.once(name, async () =>
      readFont(await bytesOf(await installed.blob()), installed.postscriptName),
    );
  }

  bundledFile(url: string): Promise<Font> {
    return this.once(url, async () => {
      const response = await fetch(url).catch(() => undefined);
      if (!response?.ok) throw new Error('A font could not be downloaded. Check the connection.');
      return readFont(await bytesOf(response));
    });
  }

  private isAdded(name: string): boolean {
    return this.lists.getState().added.includes(name);
  }

  private installed(name: string): InstalledFont | undefined {
    return this.lists.getState().installed.find(({ fullName }) => fullName === name);
  }

  private async readAdded(name: string): Promise<Font> {
    const file = await this.store.get(name);
    if (!file) throw new Error('It has been removed from this browser.');
    return readFont(file);
  }

  /** A failure is not kept, so the next use tries again. */
  private once(key: string, read: () => Promise<Font>): Promise<Font> {
    const font = this.fonts.get(key) ?? read();
    this.fonts.set(key, font);
    font.catch(() => this.fonts.delete(key));
    return font;
  }
}
