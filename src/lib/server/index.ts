// `mailproof/server`: what an app's server code can import.
export { commit } from './db/commit';
export { readForm } from './http/form';
export { mailproof } from './http/hooks';
export type { MailproofLocals } from './http/locals';
export { requireVisitor } from './http/visitor';
export { nextOf } from './next';
export type { MailTransport, Options } from './options';
