import type { InProcessApp } from './in-process/app.ts';
import { ANN } from './people.ts';
import type { Visitor } from './visitor.ts';

export const THIEF = 'thief@example.com';

/** Ann signs up, and someone with her password moves the account. Her notice is still queued. */
export async function stealAccount(app: InProcessApp): Promise<{ id: string; thief: Visitor }> {
	await app.verifiedUser(ANN);
	const thief = await app.signIn(ANN);
	await app.changeAddress(thief, THIEF);
	return { id: (await app.userOf(thief))?.id ?? '', thief };
}
