import { FACTOR_KEYS, SECOND_STEP, userWithFactor } from '../support/authenticator.ts';
import { ANN, expect, test, times } from '../support/built.ts';

test('of eight browsers with one code, on two servers, one gets in', async ({ startApp }) => {
	const app = await startApp({ FACTOR_KEYS });
	const servers = [app.server, await app.addServer()];
	const [, phone] = await userWithFactor(app, ANN);
	const halves = await times(8, () => app.signIn(ANN));

	for (const factor of [phone.code(), phone.recoveryCodes[0]]) {
		const answers = await times(8, (n) =>
			halves[n].twin(servers[n % 2]).post(SECOND_STEP, { factor })
		);

		expect(answers.flatMap(({ sessions }) => sessions)).toHaveLength(1);
		expect(answers.filter(({ status }) => status >= 500)).toEqual([]);
	}
	expect(await app.rows('select 1 from session')).toHaveLength(3);
});
