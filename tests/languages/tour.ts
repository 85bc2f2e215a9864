// Goes through our pages and mail in one language. No step depends on a word of that language.
import type { Answer } from '../support/answer.ts';
import type { App } from '../support/app.ts';
import { FACTOR_KEYS, PAGE, Phone, SECOND_STEP } from '../support/authenticator.ts';
import { ANN, BO, CY, OTHER_PASSWORD, PASSWORD } from '../support/people.ts';
import type { Visitor } from '../support/visitor.ts';

export const TOUR_SETTINGS = {
	SIGN_IN_BY_LINK: 'true',
	FACTOR_KEYS,
	ALLOWED_DOMAINS: 'example.com,gmial.com',
	IP_LIMIT_FACTOR: '100'
};

/** Among words that run from right to left, its digits would jump to the other end. */
export const DIGITS_FIRST = '123@example.com';

const FIREFOX = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';

/** Returns each page by a name. The mail is in the app's inbox. */
export async function tour(app: App, language: string): Promise<Record<string, Answer>> {
	const pages: Record<string, Answer> = {};
	const browser = () => app.stranger({ 'accept-language': language, 'user-agent': FIREFOX });
	const newest = async (email: string) => {
		await app.outboxEmptied();
		return app.inbox.to(email).at(-1);
	};
	const member = async (email: string): Promise<Visitor> => {
		const visitor = browser();
		await visitor.signUp(email);
		await visitor.get((await newest(email)).link);
		return visitor;
	};

	const ann = browser();
	pages['welcome'] = await ann.get('/');
	pages['not found'] = await ann.get('/nowhere');
	pages['incomplete link'] = await ann.get('/email-verification/abc');
	pages['dead link'] = await ann.get(`/password-reset/${'a'.repeat(40)}`);
	pages['too large'] = await ann.signUp('a'.repeat(20_000));
	pages['cookies needed'] = await browser().get('/login?cookies');
	pages['sign up'] = await ann.get('/signup');
	pages['address refused'] = await ann.signUp('123@example');
	pages['password refused'] = await ann.signUp(ANN, 'short');
	await ann.signUp('ann@gmial.com');
	pages['waiting with a typo'] = await ann.get('/email-verification');
	await ann.correctAddress(DIGITS_FIRST);
	const { link } = await newest(DIGITS_FIRST);
	pages['code refused'] = await ann.enterCode('00000000');
	await ann.resend();
	pages['resend limited'] = await ann.resend();
	pages['confirm'] = await browser().open(link);
	pages['confirm refused'] = await browser().submit(link, 'short');
	await app.outboxEmptied();
	await ann.get(link);
	pages['home'] = await ann.get('/');
	pages['used link'] = await ann.open(link);
	pages['sign out'] = await ann.get('/logout');
	pages['sign in refused'] = await browser().signIn(DIGITS_FIRST, OTHER_PASSWORD);
	await browser().signUp(DIGITS_FIRST);
	await browser().signUp('outsider@example.org');

	pages['reset'] = await ann.get('/password-reset');
	pages['reset sent'] = await browser().fillIn('/password-reset', { email: CY });
	pages['finish'] = await browser().get((await newest(CY)).link);
	await browser().askForReset(DIGITS_FIRST);
	const reset = await newest(DIGITS_FIRST);
	pages['new password'] = await browser().get(reset.link);
	await browser().submit(reset.link);
	pages['signed out'] = await ann.open('/account');
	await ann.signIn(DIGITS_FIRST);

	await ann.askToChange(ANN);
	const change = await newest(ANN);
	pages['account'] = await ann.get('/account');
	pages['confirm change'] = await browser().open(change.link);
	await ann.get(change.link);
	pages['undo'] = await browser().get((await newest(DIGITS_FIRST)).link);
	pages['delete refused'] = await ann.deleteAccount();

	const bo = await member(BO);
	pages['authenticator'] = await bo.get(PAGE);
	pages['set-up'] = await bo.post(`${PAGE}?/start`, { password: PASSWORD });
	const phone = new Phone(pages['set-up']);
	const { code = '' } = await newest(BO);
	await bo.formOn(pages['set-up'], '?/finish').send({ code, factor: phone.code() });
	pages['manage authenticator'] = await bo.get(PAGE);
	const half = browser();
	await half.signIn(BO);
	pages['second step'] = await half.post(SECOND_STEP, { factor: phone.wrongCode() });
	pages['second step ended'] = await browser().open(SECOND_STEP);
	const withCode = () => ({ password: PASSWORD, factor: phone.code() });
	pages['recovery codes'] = await bo.post(`${PAGE}?/recoveryCodes`, withCode());
	await bo.post(`${PAGE}?/remove`, withCode());
	await app.outboxEmptied();
	await bo.deleteAccount();

	const byLink = browser();
	pages['by link'] = await byLink.get('/login/link');
	pages['by link waiting'] = await byLink.fillIn('/login/link', { email: CY });
	const signIn = await newest(CY);
	pages['by link code'] = await browser().get(signIn.link);
	await byLink.get(signIn.link);
	pages['account with no password'] = await byLink.get('/account');
	await app.outboxEmptied();
	return pages;
}
