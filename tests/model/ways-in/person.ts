// What the owner or the thief has: mailboxes, passwords, phones and browsers.
import type { Form } from '../../support/browser.ts';
import type { Visitor } from '../../support/visitor.ts';
import type { Factor } from './factor.ts';

export type CodeKind = 'app' | 'recovery' | 'used' | 'replaced' | 'otherApp' | 'wrong' | 'empty';

/** A page with a QR code that is still open. */
interface SetUp {
	browser: Visitor;
	session: symbol | undefined;
	form: Form;
	factor: Factor;
	untilMs: number;
	canReadCode: boolean;
}

export class Person {
	readonly ownAddresses: string[];
	/** Those, and any that a thief has broken into. */
	readonly mailboxes: Set<string>;
	// These four lists have the newest first.
	readonly passwords: string[] = [];
	readonly factors: Factor[] = [];
	readonly browsers: Visitor[] = [];
	/** The browsers that got as far as the second step, however long ago. */
	readonly halves: Visitor[] = [];
	setUp?: SetUp;
	/** The newest code for adding an authenticator that this person could read. */
	mailedCode = '00000000';

	constructor(readonly name: string) {
		this.ownAddresses = [1, 2, 3].map((number) => `${name}${number}@example.com`);
		this.mailboxes = new Set(this.ownAddresses);
	}

	newPassword(): string {
		this.passwords.unshift(`${this.name}’s password number ${this.passwords.length}`);
		return this.passwords[0];
	}

	/** `right` if this person knows it and makes no slip, or else another. */
	password(right: string | undefined, slips = false): string {
		if (right && !slips && this.passwords.includes(right)) return right;
		return this.passwords.find((each) => each !== right) ?? 'a wild guess';
	}

	/** What this person types when `due` is asked for. Anyone may have seen a code that is used. */
	code(due: Factor | undefined, kind: CodeKind): string {
		const other = this.factors.find((each) => each !== due);
		const own = due && this.factors.includes(due) ? due : other;
		const codes = {
			app: own?.appCodes[0],
			recovery: own?.recoveryCodes[0],
			used: due?.usedCodes[0],
			replaced: own?.replacedCodes[0],
			otherApp: other?.appCodes[0],
			wrong: due?.phone.codeIn(2),
			empty: ''
		};
		return codes[kind] ?? due?.usedCodes[0] ?? '';
	}
}
