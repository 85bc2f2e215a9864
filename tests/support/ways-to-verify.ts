import type { Answer } from './answer.ts';
import type { InProcessApp } from './in-process/app.ts';
import { ANN, BO, OTHER_PASSWORD } from './people.ts';

/** Each way to verify gets mail to Ann. It gives the last request, and the page that a refusal offers. */
export const WAYS: Record<string, (app: InProcessApp) => Promise<[() => Promise<Answer>, string]>> =
	{
		async 'a sign-up link'(app) {
			const ann = await app.signUp(ANN);
			const { link } = await app.inbox.next(ANN);
			return [() => ann.get(link), '/email-verification'];
		},
		async 'a sign-up code'(app) {
			const ann = await app.signUp(ANN);
			const { code } = await app.inbox.next(ANN);
			return [() => ann.enterCode(code), '/email-verification'];
		},
		async 'the sign-up’s password'(app) {
			await app.signUp(ANN);
			const { link } = await app.inbox.next(ANN);
			return [() => app.stranger().submit(link), '/signup'];
		},
		async 'another password'(app) {
			await app.signUp(ANN);
			const { link } = await app.inbox.next(ANN);
			return [() => app.stranger().submit(link, OTHER_PASSWORD), '/signup'];
		},
		async 'a finish link'(app) {
			const { link } = await app.resetMail(ANN, /No account/);
			return [() => app.stranger().submit(link), '/signup'];
		},
		async 'a change’s link'(app) {
			const bo = await app.verifiedUser(BO);
			const { link } = await app.changeMail(bo, ANN);
			return [() => bo.get(link), '/account'];
		},
		async 'a change’s code'(app) {
			const bo = await app.verifiedUser(BO);
			const { code } = await app.changeMail(bo, ANN);
			return [() => bo.enterCode(code), '/account'];
		},
		async 'a change’s password'(app) {
			const { link } = await app.changeMail(await app.verifiedUser(BO), ANN);
			return [() => app.stranger().submit(link), '/account'];
		}
	};
