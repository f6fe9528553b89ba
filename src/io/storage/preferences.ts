const PREFIX = 'ithaca.';

/** Small JSON values that last across visits. Where the browser refuses storage, they last for this one. */
export class LocalPreferences {
  private readonly unsaved = new Map<string, unknown>();

  read(key: string): unknown {
    if (this.unsaved.has(key)) return this.unsaved.get(key);
    try {
      return JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null') ?? undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, value: unknown): boolean {
    try {
      localStorage.setItem(PREFIX + key, JSON.stringify(value));
      this.unsaved.delete(key);
    } catch {
      this.unsaved.set(key, value);
    }
    return !this.unsaved.has(key);
  }
}
