import { messageOf } from '@/ui/error-message';

/** For a form that shows what its entries come to, or what is wrong with them, while they are typed. */
export function attempt<Value>(work: () => Value): { value?: Value; problem?: string } {
  try {
    return { value: work() };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}
