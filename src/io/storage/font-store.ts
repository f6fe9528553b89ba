import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

interface Schema extends DBSchema {
  fonts: { key: string; value: Uint8Array };
}

/** The font files that the user has added, by name, in a database of their own. */
export class FontStore {
  private opened: Promise<IDBPDatabase<Schema>> | undefined;

  async names(): Promise<string[]> {
    return (await this.database()).getAllKeys('fonts');
  }

  async get(name: string): Promise<Uint8Array | undefined> {
    return (await this.database()).get('fonts', name);
  }

  async put(name: string, file: Uint8Array): Promise<void> {
    await (await this.database()).put('fonts', file, name);
  }

  async remove(name: string): Promise<void> {
    await (await this.database()).delete('fonts', name);
  }

  private database(): Promise<IDBPDatabase<Schema>> {
    return (this.opened ??= openDB<Schema>('ithaca-fonts', 1, {
      upgrade: (database) => void database.createObjectStore('fonts'),
    }));
  }
}
