// `mailproof/testing`, for an app's own tests. It runs in plain Node, beside the app's server.
import { parseAddress } from '../lib/server/auth/address';
import { openToAll } from '../lib/server/auth/join-rule';
import { NO_PASSWORD } from '../lib/server/auth/password-hash';
import { proofOfNoFactor } from '../lib/server/auth/proof';
import { newSession } from '../lib/server/auth/session';
import { findVerifiedUser, generateUserId, type UserRow } from '../lib/server/auth/user';
import { readConfig, type Config } from '../lib/server/config';
import { commit } from '../lib/server/db/commit';
import { migrate } from '../lib/server/db/migrate';
import { user } from '../lib/server/db/schema';
import { queueEvent } from '../lib/server/events/queue';
import { markVerified } from '../lib/server/flows/common/complete-verification';
import { createServices, type Services } from '../lib/server/services';
import { now } from '../lib/server/time';
import { openDatabase } from './database';
import { refuse } from './output';
import { loadSettings } from './settings';

export interface SignedInUser {
	user: { id: string; email: string; emailVerified: boolean };
	/** For Playwright: `context.addCookies([{ ...cookie, url }])`. */
	cookie: { name: string; value: string };
	/** For `fetch(url, { headers })`. */
	headers: { cookie: string };
}

const TEST_RUNNER = { ip: '127.0.0.1', userAgent: 'mailproof/testing', user: null, session: null };

/**
 * Makes a verified user with a session, in the database that the environment and `./.env` name. If
 * the address has a user already, that user gets another session. A new user has no password.
 */
export async function signedInUser({
	email = `test-${generateUserId()}@example.com`
}: { email?: string } = {}): Promise<SignedInUser> {
	const config = readOwnConfig();
	// It opens any account with no password, so it must not run with a real site's settings.
	if (!config.isLocal) {
		throw new Error(
			`signedInUser is only for tests, but ORIGIN is ${config.origin}, not localhost.`
		);
	}
	const address = parseAddress(email);
	if (!address.ok) refuse(address);

	const connection = await openDatabase(config);
	try {
		await migrate(connection);
		// An app's tests need their users, whoever may join the app.
		const services = await createServices(openToAll(config), connection, () => {}, {});
		return await signIn(services, await findOrCreateUser(services, address.email));
	} finally {
		connection.close();
	}
}

/**
 * Loading the settings fills `process.env`, with a made-up SECRET_KEY too. We undo that, or a server
 * that the tests start afterwards would take those values for its own.
 */
function readOwnConfig(): Config {
	const { env } = process;
	const before = { ...env };
	try {
		return readConfig(loadSettings());
	} finally {
		for (const name of Object.keys(env)) if (!(name in before)) Reflect.deleteProperty(env, name);
		Object.assign(env, before);
	}
}

async function findOrCreateUser(services: Services, email: string): Promise<UserRow> {
	const { db } = services;
	const userId = generateUserId();
	const { when, write } = markVerified(services, { userId, email });
	// This changes nothing if the address has a user, even one that another test has only just made.
	await commit(db, {
		when,
		write: [
			db.insert(user).values({ id: userId, email, passwordHash: NO_PASSWORD, createdAt: now() }),
			...write,
			queueEvent(db, { name: 'verified', data: { userId, email } })
		]
	});
	const row = await findVerifiedUser(db, email);
	if (!row) throw new Error(`${email} is reserved: a user has left it, and can still undo that.`);
	return row;
}

async function signIn(services: Services, row: UserRow): Promise<SignedInUser> {
	const proof = proofOfNoFactor(services.db, row.id);
	const { session, when, write } = newSession(services, TEST_RUNNER, row, proof);
	if (!(await commit(services.db, { when, write }))) {
		throw new Error(
			row.disabledAt
				? `${row.email} is disabled. Run \`mailproof user enable ${row.id}\`.`
				: `${row.email} has a second factor, and must sign in with it.`
		);
	}
	const { name, value } = services.auth.createSessionCookie(session.sessionToken);
	const { id, email, emailVerified } = row;
	return {
		user: { id, email, emailVerified },
		cookie: { name, value },
		headers: { cookie: `${name}=${value}` }
	};
}
