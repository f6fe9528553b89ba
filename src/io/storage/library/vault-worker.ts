import { expose } from 'comlink';
import { Vault } from './vault';

expose(new Vault());
