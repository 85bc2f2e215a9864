// The operator's commands.
import { expect } from 'vitest';
import { disableUser, enableUser } from '../../../src/lib/server/flows/operator/disable-user.ts';
import { setUserAddress } from '../../../src/lib/server/flows/operator/set-address.ts';
import { removeFactors as remove } from '../../../src/lib/server/flows/second-factor/remove-by-operator.ts';
import type { World } from './world.ts';

export async function removeFactors({ app, account, userId, reach }: World): Promise<void> {
	if (![account, ...account.undos].some(({ factor }) => factor)) return;
	expect(await remove(app.services, userId)).toMatchObject({ ok: true });
	account.removeFactors();
	reach('remove-factors');
}

/** The command keeps a factor, and warns of it. The operator removes one that is the thief's. */
export async function setAddress(world: World, email: string): Promise<void> {
	const { app, account, thief, userId } = world;
	expect(await setUserAddress(app.services, userId, email)).toMatchObject({ ok: true });
	account.setAddress(email);
	if (!account.factor) return;
	const isThiefs = thief.factors.includes(account.factor);
	world.reach(`set-address with the ${isThiefs ? 'thief' : 'owner'}’s factor`);
	if (isThiefs) await removeFactors(world);
}

export async function whileDisabled(world: World, meanwhile: () => Promise<void>): Promise<void> {
	const { app, account, userId } = world;
	expect(await disableUser(app.services, userId)).toMatchObject({ ok: true });
	account.disable();
	await world.check();
	await meanwhile();
	expect(await enableUser(app.services, userId)).toMatchObject({ ok: true });
	account.enable();
	await world.deliver();
}
