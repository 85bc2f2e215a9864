// `mailproof/drizzle`. An app's drizzle.config.ts imports this file, with no bundler.
import { getTableName, isTable } from 'drizzle-orm';
import * as schema from './schema.ts';

const tables = Object.values<unknown>(schema).filter(isTable);

export const TABLE_NAMES: string[] = [...tables.map((table) => getTableName(table)), 'migration'];

/** `drizzle-kit push` drops every table that is not in the app's schema. This hides ours from it. */
export const tablesFilter: string[] = TABLE_NAMES.map((name) => `!${name}`);
