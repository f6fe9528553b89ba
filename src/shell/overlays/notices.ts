import { createStore } from 'zustand';

export interface Notice {
  readonly text: string;
  readonly kind: 'info' | 'problem';
}

const MOST_AT_ONCE = 3;
const LEAST_MS = 4000;
const MS_PER_CHARACTER = 70;

/** Short messages that go away by themselves, after the time that it takes to read them. */
export class Notices {
  readonly store = createStore<readonly Notice[]>(() => []);

  show(text: string, kind: Notice['kind'] = 'info'): void {
    const notice = { text, kind };
    this.store.setState(
      (shown) => [...shown.filter((other) => other.text !== text), notice].slice(-MOST_AT_ONCE),
      true,
    );
    setTimeout(() => this.dismiss(notice), LEAST_MS + text.length * MS_PER_CHARACTER);
  }

  dismiss(notice: Notice): void {
    this.store.setState((shown) => shown.filter((other) => other !== notice), true);
  }
}
