import { changeWords } from '../../src/lib/words/changes.ts';
import { english } from '../../src/lib/words/english.ts';
import { ANN, expect, test } from '../support/test.ts';

test('a changed word reaches pages, refusals and mail, and the rest stay', async ({ startApp }) => {
	const en = {
		signUp: { title: 'Join <us>' },
		fields: { passwordHint: (length) => `${length} or more` },
		signIn: { noMatch: 'Try again' },
		mail: { verification: { button: 'Count me in' } }
	};
	const app = await startApp({}, { options: { words: { en } } });

	expect((await app.stranger().get('/signup')).text).toMatch(/Join <us>.*Email address.*8 or more/);
	expect((await app.stranger().signIn(ANN)).text).toContain('Try again');
	await app.signUp(ANN);
	expect((await app.inbox.next(ANN)).text).toContain('Count me in');
	expect(english.signUp.title).not.toContain('Join');
});

test.each([
	[{ signUp: { titel: 'Join' } }, 'There is no message called words.signUp.titel.'],
	[{ signUp: 'Join' }, 'words.signUp must be a group'],
	[{ fields: { passwordHint: 'Long' } }, 'words.fields.passwordHint must be a function'],
	[{ notices: { signedOut: 'Bye' } }, 'words.notices.signedOut must be a list of parts']
])('%j is refused by name', (changes, message) => {
	expect(() => changeWords(english, changes)).toThrow(message);
});
