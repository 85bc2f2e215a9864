export interface Argon2Cost {
	memoryKiB: number;
	passes: number;
	lanes: number;
}

/** For every new hash. */
export const COST: Argon2Cost = { memoryKiB: 19 * 1024, passes: 2, lanes: 1 };

export interface ScryptCost {
	N: number;
	r: number;
	p: number;
}
