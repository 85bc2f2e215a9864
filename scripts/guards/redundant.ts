// Checks whose removal changes no behaviour, and why. The run fails if a test notices one.
export const REDUNDANT: Partial<Record<string, string>> = {
	'verifyByCode > findLiveLink > eq(token.email, email)':
		'The code’s hash covers the address too. This lets the query use an index.',
	'takeProbeTurn > and > whereThePause':
		'The table has one row. This lets the query use its index.',
	'useUndoLink > whereLiveUndoLink > eq(token.userId, userId)':
		'A live undo link reserves its address, so no other user has one for it.',
	'removeFactor > ...started.when':
		'Whatever would fail these has also ended the session, which the batch checks.',
	'finishSetUp > ...proofOfNoFactor(db, userId).when':
		'Adding a factor ends every session, and the batch checks this one.',
	'finishSetUp > findLiveLink > eq(token.userId, userId)':
		'The code’s hash covers the address, which has one user. This lets the query use an index.',
	'repeatedSecondStep > config.factorKeys.length === 0':
		'It saves a query in an app that has no second factor.'
};
