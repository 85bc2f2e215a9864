import { createHmac } from 'node:crypto';
import { base32 } from 'oslo/encoding';
import type { Answer } from './answer.ts';
import type { App } from './app.ts';
import { PASSWORD } from './people.ts';
import type { Visitor } from './visitor.ts';

export const FACTOR_KEYS = 'a key for second factors in these tests';
export const PAGE = '/account/authenticator';
export const SECOND_STEP = '/login/second-step';

/** An authenticator app, and the recovery codes that were saved with it. */
export class Phone {
	readonly secret: string;
	recoveryCodes: string[];
	#usedSteps = new Set<number>();

	constructor(setUpPage: Answer) {
		const secret = setUpPage.html.match(/secret=([A-Z2-7]+)/)?.[1];
		if (!secret) throw new Error(`There is no key on this page: ${setUpPage.text}`);
		this.secret = secret;
		this.recoveryCodes = recoveryCodesOn(setUpPage);
	}

	/** The code of this many steps of 30 seconds from now. It shares no code with the server. */
	codeIn(steps: number): string {
		const counter = Buffer.alloc(8);
		counter.writeBigUInt64BE(BigInt(currentStep() + steps));
		const mac = createHmac('sha1', base32.decode(this.secret)).update(counter).digest();
		const number = mac.readUInt32BE(mac[19] & 15) & 0x7fffffff;
		return String(number % 1e6).padStart(6, '0');
	}

	/** A right code that this phone has not given yet. There are three, until time passes. */
	code(): string {
		const steps = [0, 1, -1].find((steps) => !this.#usedSteps.has(currentStep() + steps));
		if (steps === undefined) throw new Error('The phone has no code left. Let time pass.');
		this.#usedSteps.add(currentStep() + steps);
		return this.codeIn(steps);
	}

	wrongCode(): string {
		const right = [-1, 0, 1, 2].map((steps) => this.codeIn(steps));
		return ['0', '1', '2', '3', '4'].map((d) => d.repeat(6)).filter((c) => !right.includes(c))[0];
	}
}

function currentStep(): number {
	return Math.floor(Date.now() / 30_000);
}

export function recoveryCodesOn({ text }: Answer): string[] {
	return text.match(/\b[a-z2-7]{4}(-[a-z2-7]{4}){5}\b/g) ?? [];
}

/** Goes as far as the page with the QR code, and fetches the mailed code. */
export async function startSetUp(app: App, visitor: Visitor, email: string, password = PASSWORD) {
	const page = await visitor.post(`${PAGE}?/start`, { password });
	const phone = new Phone(page);
	const { code = '' } = await app.inbox.next(email, /Your code to add/);
	return { page, phone, code, form: visitor.formOn(page, '?/finish') };
}

export async function addAuthenticator(
	app: App,
	visitor: Visitor,
	email: string,
	password = PASSWORD
): Promise<Phone> {
	const { phone, code, form } = await startSetUp(app, visitor, email, password);
	const { status, text } = await form.send({ code, factor: phone.code() });
	if (status !== 302) throw new Error(`Adding the authenticator was answered ${status}: ${text}`);
	return phone;
}

/** A browser that is signed in to a new account with an authenticator. */
export async function userWithFactor(app: App, email: string): Promise<[Visitor, Phone]> {
	const visitor = await app.verifiedUser(email);
	return [visitor, await addAuthenticator(app, visitor, email)];
}

/** Changes the address of an account that has an authenticator. */
export async function moveWithFactor(
	app: App,
	visitor: Visitor,
	email: string,
	factor: string
): Promise<void> {
	await visitor.post('/account?/email', { email, password: PASSWORD, factor });
	await visitor.get((await app.inbox.next(email, /Verify your new/)).link);
}
