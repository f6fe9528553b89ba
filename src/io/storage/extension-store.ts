import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

export interface StoredExtension {
  readonly id: string;
  readonly fileName: string;
  readonly source: string;
  readonly enabled: boolean;
}

interface Schema extends DBSchema {
  extensions: { key: string; value: StoredExtension };
}

/** The installed extensions, in a database of their own. */
export class ExtensionStore {
  private opened: Promise<IDBPDatabase<Schema>> | undefined;

  async list(): Promise<StoredExtension[]> {
    return (await this.database()).getAll('extensions');
  }

  async put(extension: StoredExtension): Promise<void> {
    await (await this.database()).put('extensions', extension);
  }

  async remove(id: string): Promise<void> {
    await (await this.database()).delete('extensions', id);
  }

  private database(): Promise<IDBPDatabase<Schema>> {
    return (this.opened ??= openDB<Schema>('ithaca-extensions', 1, {
      upgrade: (database) => void database.createObjectStore('extensions', { keyPath: 'id' }),
    }));
  }
}
