import { type IDBPDatabase, openDB } from 'idb';

/** Values by name, in a database of their own: for what is too large for the preferences. */
export class KeyedStore<Value> {
  private opened: Promise<IDBPDatabase> | undefined;

  constructor(private readonly kind: 'fonts' | 'brushes') {}

  async names(): Promise<string[]> {
    return (await (await this.database()).getAllKeys(this.kind)).map(String);
  }

  async get(name: string): Promise<Value | undefined> {
    return (await (await this.database()).get(this.kind, name)) as Value | undefined;
  }

  async put(name: string, value: Value): Promise<void> {
    await (await this.database()).put(this.kind, value, name);
  }

  async remove(name: string): Promise<void> {
    await (await this.database()).delete(this.kind, name);
  }

  private database(): Promise<IDBPDatabase> {
    return (this.opened ??= openDB(`ithaca-${this.kind}`, 1, {
      upgrade: (database) => void database.createObjectStore(this.kind),
    }));
  }
}
