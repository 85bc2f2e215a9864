import type { Phone } from '../../support/authenticator.ts';

const STEP_MS = 30_000;

/** An authenticator as the docs describe it: which of its codes ought to work now. */
export class Factor {
	/** Newest first. They all stay here, so that people can try them again. */
	readonly usedCodes: string[] = [];
	replacedCodes: string[] = [];
	#usedSteps = new Set<number>();

	constructor(readonly phone: Phone) {}

	/** The codes of now, and of 30 seconds before and after, work once each. */
	get appCodes(): string[] {
		return this.#unusedSteps().map((steps) => this.phone.codeIn(steps));
	}

	get recoveryCodes(): string[] {
		return this.phone.recoveryCodes.filter((code) => !this.usedCodes.includes(code));
	}

	accepts(code: string): boolean {
		return [...this.appCodes, ...this.recoveryCodes].includes(code);
	}

	use(code: string): void {
		const steps = this.#unusedSteps().find((steps) => this.phone.codeIn(steps) === code);
		if (steps !== undefined) this.#usedSteps.add(stepIn(steps));
		this.usedCodes.unshift(code);
	}

	renew(recoveryCodes: string[]): void {
		this.replacedCodes = this.recoveryCodes;
		this.phone.recoveryCodes = recoveryCodes;
	}

	#unusedSteps(): number[] {
		return [0, 1, -1].filter((steps) => !this.#usedSteps.has(stepIn(steps)));
	}
}

function stepIn(steps: number): number {
	return Math.floor(Date.now() / STEP_MS) + steps;
}
