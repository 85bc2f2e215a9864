import {
	ANN,
	BO,
	expect,
	OTHER_PASSWORD,
	PASSWORD,
	smtpError,
	test,
	times,
	until
} from '../support/built.ts';
import { inspector } from '../support/built/inspector.ts';

const LONG = 'a.rather.long.address.that.must.wrap.on.a.phone@gmial.com';

test('the pages of signing up are valid and accessible', async ({ app, browser }) => {
	const { visit, submit } = await inspector(browser, app);
	app.inbox.onRecipient = (to) => to === LONG && Promise.reject(smtpError(550, 'No such user'));

	await visit('welcome', '/');
	await visit('not found', '/nowhere', 404);
	await visit('link incomplete', '/email-verification/abc', 400);
	await visit('sign up', '/signup');
	await submit('sign up refused', '', { email: 'ann@example,com' }, 400);
	await submit('waiting', '', { email: LONG, password: PASSWORD }, 200);
	await app.outboxEmptied();
	await visit('waiting refused', '/email-verification');
	await app.rows("update outbox set fate = 'bounced'");
	await visit('waiting bounced', '/email-verification');
	await app.rows("update outbox set domain_problem = 'no-domain'");
	await visit('waiting no domain', '/email-verification');
	await submit('correction refused', '?/address', { email: 'ann' }, 400);
	await submit('waiting corrected', '?/address', { email: ANN }, 200);
	await submit('code refused', '?/code', { code: '1234' }, 400);
	await app.inbox.stop();
	await submit('resent', '?/resend', {}, 200);
	await app.mailTried();
	await submit('resend limited', '?/resend', {}, 429);
	await visit('link dead', `/email-verification/${'a'.repeat(40)}`, 400);
	await app.inbox.start();
	await app.signUp(BO);
	await visit('confirm', (await app.inbox.next(BO)).link);
	await submit('confirm refused', '', { password: 'short' }, 400);
	await submit('confirm typo', '', { password: OTHER_PASSWORD }, 400);
	await submit('home', '', { password: PASSWORD }, 200);
	await visit('sign out', '/logout');
	await app.rows('delete from session');
	await visit('sign in', '/account');
	await submit('sign in refused', '', { email: BO, password: OTHER_PASSWORD }, 400);

	const lock = await app.db.transaction('write');
	await submit('unavailable', '', { password: PASSWORD }, 503);
	await lock.rollback();
	await app.restart({ SMTP_URL: undefined });
	await app.signUp('cy@example.com');
	await until('mail', async () => (await app.stranger().get('/dev/inbox')).text.includes('Code'));
	await visit('inbox', '/dev/inbox');
});

test('the pages that lead past a limit are valid and accessible', async ({ app, browser }) => {
	const { visit, submit } = await inspector(browser, app);
	await times(5, () => app.signUp(ANN));
	await times(10, () => app.stranger().signIn(ANN, 'a guess'));

	await visit('cookies needed', '/login?cookies', 400);
	await visit('sign in', '/login');
	await submit('sign in limited', '', { email: ANN, password: PASSWORD }, 429);
	await visit('sign up', '/signup');
	await submit('sign up limited', '', { email: ANN, password: PASSWORD }, 429);
	await visit('finish', (await app.resetMail(ANN, /No account/)).link);
});

test('the pages of an account are valid and accessible', async ({ app, browser }) => {
	const { visit, submit } = await inspector(browser, app);
	await app.verifiedUser(ANN);

	await visit('reset', '/password-reset');
	await submit('reset refused', '', {}, 400);
	await submit('reset sent', '', { email: ANN }, 200);
	await visit('reset link dead', '/password-reset/abc', 400);
	await visit('new password', (await app.inbox.next(ANN)).link);
	await submit('new password refused', '', { password: 'password' }, 400);
	await submit('home after reset', '', { password: PASSWORD }, 200);
	const phone = await app.signIn(ANN);
	await visit('account', '/account');
	await app.outboxEmptied();
	await app.rows("update outbox set fate = 'bounced'");
	await visit('account bounced', '/account');
	await submit('password refused', '?/password', { password: PASSWORD }, 400);
	await submit('change refused', '?/email', { email: LONG, password: 'wrong' }, 400);
	await submit('change waiting', '?/email', { password: PASSWORD }, 200);
	await visit('account pending', '/account');
	const { link } = await app.inbox.next(LONG);
	await visit('confirm change', `${link}/confirm`);
	await submit('changed', '', { password: PASSWORD }, 200);
	await visit('account changed', '/account?done=password');
	await submit('delete refused', '?/delete', { password: PASSWORD }, 400);
	await visit('undo', (await app.undoMail(ANN)).link);
	await submit('undo refused', '', {}, 400);
	expect(await phone.verifiedAs()).toBeUndefined();
});

test('the pages of signing in by link are valid and accessible', async ({ startApp, browser }) => {
	const app = await startApp({ SIGN_IN_BY_LINK: 'true' });
	const { visit, submit } = await inspector(browser, app);

	await visit('sign in with link offered', '/login');
	await visit('sign up with link offered', '/signup');
	await visit('by link', '/login/link');
	await submit('by link waiting', '', { email: ANN }, 200);
	await app.stranger().post('/login/link', { email: LONG });
	await visit('by link code', (await app.inbox.next(LONG)).link);
	await submit('by link code refused', '', { code: '000000000000' }, 400);
	await visit('by link home', (await app.inbox.next(ANN)).link);
	await visit('account with no password', '/account');
	await submit('first password sent', '/password-reset?next=%2Faccount', {}, 200);
	await visit('first password', (await app.inbox.next(ANN)).link);
});
