import { createContext, useContext } from 'react';
import type { ShellServices } from './services';

export const ShellContext = createContext<ShellServices | undefined>(undefined);

export function useShell(): ShellServices {
  const shell = useContext(ShellContext);
  if (!shell) throw new Error('This component has to be inside a toolkit window.');
  return shell;
}
