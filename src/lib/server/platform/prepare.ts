// A server's adapter runs this file before its own code: see `src/vite/before-adapter.ts`.
import { prepare } from './server';

prepare();
