// Why a row is listed in the report. The keys are part of the `--json` output.

/** Why a row is skipped. */
export const CAUSES = {
	'bad-row': 'The row can’t be read.',
	'bad-address': 'The address can’t be used.',
	'bad-id': 'The id can’t be used.',
	'bad-value': 'A value can’t be read.',
	deleted: 'The user is deleted.',
	anonymous: 'The user is anonymous.',
	banned: 'The user is banned.',
	inactive: 'The user is not active.',
	'second-factor': 'The user had a second factor. --drop-second-factor imports them without it.',
	'duplicate-id': 'Another row has the same id.',
	'duplicate-address': 'Another row has the same address, or one that differs only in case.',
	unverified: 'The address is not verified.',
	'id-taken': 'A user here has this id, with another address.',
	'address-taken': 'A user here has this address.',
	'address-reserved': 'A user here has just left this address, and can still undo that.'
};

/** Why a user is imported with no password. */
export const PASSWORD_PROBLEMS = {
	'no-hash': 'The row has no password hash.',
	'unreadable-hash': 'The hash is in no format that Mailproof reads.',
	'too-costly-hash': 'The hash would take too long to check.'
};

export type Cause = keyof typeof CAUSES;
export type PasswordProblem = keyof typeof PASSWORD_PROBLEMS;
