import { expect } from 'vitest';
import type { InProcessApp } from '../../support/in-process/app.ts';
import type { Visitor } from '../../support/visitor.ts';
import type { Reach } from '../runs.ts';
import { Account } from './account.ts';
import { readLink, type Link } from './link.ts';
import { Person, type CodeKind } from './person.ts';

/** What the thief of a run can steal. */
export type Loot = 'the password' | 'the old mailbox' | 'a session';

/** A step's random choices. They pick from what its person has, so any step can follow any. */
export interface Picks {
	code: CodeKind;
	/** 0 picks the newest link or half sign-in. */
	age: number;
	address: number;
	/** Whether the person gets something wrong that is not the factor. */
	slips: boolean;
	/** How a link is used. */
	how: 'click' | 'waitingPage' | 'elsewhere' | 'scanner';
	minutes: number;
}

export type Turn = Picks & { world: World; account: Account; person: Person };

/** The real app beside the model, and the two people who use it. */
export class World {
	readonly owner = new Person('owner');
	readonly thief = new Person('thief');
	readonly account = new Account(this.owner.ownAddresses[0], undefined);
	userId = '';
	/** Newest first. */
	links: Link[] = [];
	/** Wrong codes so far, by way in. */
	readonly guesses = new Map<string, number>();
	/** The thief has got in by one of the documented limits. */
	needsOperator = false;
	/** Browsers that were out at the last check, and have not been used since. */
	readonly #idle = new Set<Visitor>();

	constructor(
		readonly app: InProcessApp,
		readonly loot: Loot,
		readonly reach: Reach
	) {}

	/** By default, a turn is a person's best try. */
	turn(person: Person, picks: Partial<Picks> = {}): Turn {
		const best: Picks = { code: 'app', age: 0, address: 0, slips: false, how: 'click', minutes: 1 };
		return { ...best, ...picks, world: this, account: this.account, person };
	}

	newBrowser(person: Person): Visitor {
		person.browsers.unshift(this.app.stranger());
		return person.browsers[0];
	}

	linksOf(person: Person): Link[] {
		return this.links.filter(({ to }) => person.mailboxes.has(to));
	}

	/** Sends all mail, and returns the links in it. */
	async deliver(): Promise<Link[]> {
		const mails = await this.app.sendMail();
		for (const { subject, recipients, code = '' } of mails) {
			if (!subject.startsWith('Your code to add')) continue;
			expect(recipients, 'a set-up’s code goes to the current address').toEqual([
				this.account.email
			]);
			for (const person of [this.owner, this.thief]) {
				if (person.mailboxes.has(recipients[0])) person.mailedCode = code;
			}
		}
		const links = mails.filter(({ token }) => token).map((mail) => readLink(this.account, mail));
		this.links.unshift(...links);
		return links;
	}

	/** Exactly the browsers that the model names are signed in. */
	async check({ evenIdle = false } = {}): Promise<void> {
		const { account } = this;
		await this.deliver();
		for (const { name, browsers } of [this.owner, this.thief]) {
			for (const browser of browsers) {
				const isIn = account.sessions.has(browser);
				if (!isIn && !evenIdle && this.#idle.has(browser)) continue;
				expect(await browser.verifiedAs(), `who the ${name} is signed in as`).toBe(
					isIn ? account.email : undefined
				);
				if (isIn || account.isHalfIn(browser)) this.#idle.delete(browser);
				else this.#idle.add(browser);
			}
		}
	}
}
