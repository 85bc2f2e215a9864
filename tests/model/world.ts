import { assert, expect } from 'vitest';
import { sweep } from '../../src/lib/server/flows/operator/sweep.ts';
import type { LeasedRow } from '../../src/lib/server/mail/outbox.ts';
import type { Row } from '../support/app.ts';
import type { InProcessApp } from '../support/in-process/app.ts';
import { smtpError } from '../support/inbox.ts';
import { Model, type Account } from './model.ts';
import { Person, type Choices } from './person.ts';
import type { Reach } from './runs.ts';

/** The methods that can play a step. */
type StepsOf<Player> = {
	[Name in keyof Player]: Player[Name] extends (choices: Choices) => Promise<void> ? Name : never;
}[keyof Player];

interface Step {
	does: StepsOf<Person> | StepsOf<World>;
	who: 'owner' | 'stranger';
	browser: number;
	address: number;
	mail: number;
	/** Whether the person types an older password. */
	forgets: boolean;
	minutes: number;
}

/** Plays steps on the real app and on the model, and compares the two after each. */
export class World {
	readonly model: Model;
	readonly people: Record<Step['who'], Person>;
	#heldMail: LeasedRow[] = [];

	constructor(
		readonly app: InProcessApp,
		reach: Reach
	) {
		this.model = new Model(reach);
		this.people = {
			owner: new Person(app, this.model, 'owner'),
			stranger: new Person(app, this.model, 'stranger')
		};
	}

	/** A step's numbers pick from what its person has at that moment, so any step can follow any. */
	async play(step: Step): Promise<void> {
		const person = this.people[step.who];
		const other = this.people[step.who === 'owner' ? 'stranger' : 'owner'];
		const browser = person.browsers[step.browser];
		const choices: Choices = {
			person,
			other,
			browser,
			account: await person.accountIn(browser),
			email: [...person.addresses, ...other.addresses][step.address],
			link: person.links[step.mail % person.links.length],
			oldPassword: step.forgets ? person.passwords[1] : undefined,
			minutes: step.minutes
		};
		const { does } = step;
		await (isPersonStep(does) ? person[does](choices) : this[does](choices));
		await this.#check();
	}

	wait({ minutes }: Choices): Promise<void> {
		return this.app.passTime({ minutes });
	}

	async sweep(): Promise<void> {
		await sweep(this.app.services);
	}

	/** A sender leases mail and stalls. It goes on at the next `sendMail`, however late that is. */
	async stallSender(): Promise<void> {
		this.#heldMail.push(...(await this.app.leaseMail()));
	}

	async sendMail(): Promise<void> {
		await this.#send(this.#heldMail.splice(0));
		await this.#send();
	}

	/** Mail to all other addresses is deferred. */
	async sendMailTo({ email }: Pick<Choices, 'email'>): Promise<void> {
		this.app.inbox.onRecipient = (to) => {
			if (to !== email) throw smtpError(451, 'Try again later');
		};
		await this.#send();
		this.app.inbox.onRecipient = () => {};
	}

	async #send(rows?: LeasedRow[]): Promise<void> {
		for (const mail of await this.app.sendMail(rows)) {
			if (!mail.token) continue;
			const link = this.model.delivered(mail);
			const reader = Object.values(this.people).find((person) => person.reads(link.to));
			assert(reader, 'mail goes only to an address that somebody typed');
			reader.links.unshift(link);
		}
	}

	// Single steps would rarely line up into a whole story, so these play several.

	async join(choices: Choices): Promise<void> {
		await choices.person.signUp(choices);
		await this.#answerMail(choices);
	}

	async move(choices: Choices): Promise<void> {
		await choices.person.askToChange(choices);
		await this.#answerMail(choices);
	}

	async recover(choices: Choices): Promise<void> {
		await choices.person.askForReset(choices);
		await this.#answerMail(choices);
	}

	async #answerMail({ person, browser, email, link: picked }: Choices): Promise<void> {
		const known = person.links.length;
		await this.sendMailTo({ email });
		if (person.links.length === known) return;
		const [link, older] = person.links;
		// Any mix of the two ways would do. This one follows from the step, so a seed repeats it.
		const prefersCode = picked === older && known % 2 === 1;
		if (link.code && prefersCode) await person.enterCode({ browser, link });
		else await person.openMail({ browser, link });
	}

	/** The other person's password leaks. */
	async steal({ person, other, browser }: Choices): Promise<void> {
		const account = [...this.model.accounts.values()].find(
			({ owner, password }) => owner === other && other.passwords.includes(password)
		);
		if (!account) return;
		account.isExposed = true;
		person.passwords.unshift(account.password);
		await person.signIn({ browser, email: account.email });
	}

	/** Whoever can still reach an account signs in to it, wherever it has moved. */
	async follow({ person, browser }: Choices): Promise<void> {
		const account = [...this.model.accounts.values()].find(
			({ isVerified, password }) => isVerified && person.passwords.includes(password)
		);
		if (account) await person.signIn({ browser, email: account.email });
	}

	/** Ends every run: an owner with the first undo link gets the account back, and keeps it. */
	async reclaim(): Promise<void> {
		for (const account of [...this.model.accounts.values()]) {
			const [undo] = this.model.undosOf(account);
			const { owner } = account;
			if (!undo || !owner?.reads(undo.email)) continue;
			const [browser] = owner.browsers;
			await owner.askForReset({ browser, email: undo.email });
			await this.sendMail();
			const link = owner.links.find((each) => each.kind === 'undo' && each.undo === undo);
			expect(link, 'the undo link reaches the old address').toBeDefined();
			if (account.isExposed && !owner.reads(account.email)) this.model.reach('a theft undone');
			await owner.openMail({ browser, link });
			expect(account.isExposed).toBe(false);
			await this.#check();
		}
		for (const person of Object.values(this.people)) await this.#tryOldLinks(person);
	}

	async #tryOldLinks(person: Person): Promise<void> {
		for (const link of person.links) {
			await person.openMail({ browser: person.browsers[1], link });
		}
		await this.#check();
	}

	async #check(): Promise<void> {
		const verified = [...this.model.accounts.values()].filter(({ isVerified }) => isVerified);
		const stored = await this.app.rows('select id, email from user where email_verified');
		const asText = (users: (Row | Account)[]) =>
			users.map(({ id, email }) => `${email} ${id}`).sort();
		expect(asText(stored)).toEqual(asText(verified));
		expect(new Set(stored.map(({ email }) => email)).size).toBe(stored.length);

		for (const person of Object.values(this.people)) {
			for (const browser of person.browsers) {
				const user = await this.app.userOf(browser);
				if (user) this.model.holds(person, user);
			}
		}
	}
}

function isPersonStep(does: Step['does']): does is StepsOf<Person> {
	return does in Person.prototype;
}
