import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import ours from '../../../package.json' with { type: 'json' };
import { serverAt } from '../../support/built/port-server.ts';
import { freePort } from '../../support/port.ts';
import { ROOT, serve, type Env, type Running } from '../../support/process.ts';
import { COMMIT, run, SHELL_ENV } from '../../support/shell.ts';
import { Visitor } from '../../support/visitor.ts';
import { until } from '../../support/wait.ts';
import { findNode22 } from './node-22.ts';

const KIT_3 = { '@sveltejs/kit': '3.5.3', '@sveltejs/adapter-node': '6.0.6' };

// `sv` writes ranges. We pin the tools that matter most, so that a run depends little on its date.
const PINNED = /^(@sveltejs\/|svelte$|svelte-check$|vite$|vitest$|typescript$|drizzle-kit$)/;

export interface Site {
	origin: string;
	server: Running;
	stranger(): Visitor;
	/** Signs up, and clicks the link in the built-in inbox. */
	verifiedUser(email: string): Promise<Visitor>;
	linkInInbox(): Promise<string>;
}

/** An app that `sv create` has made, in a git repository of its own. */
export class SvApp {
	private constructor(
		readonly cwd: string,
		readonly env: Env
	) {}

	static async create(kit: 2 | 3, choices: string): Promise<SvApp> {
		const PATH = [...(kit === 3 ? [await findNode22()] : []), process.env.PATH].join(delimiter);
		// On SvelteKit 3, the built app refuses to start unless the shell has each variable that it
		// declares. That is so without Mailproof too.
		const declared = kit === 3 && { DATABASE_URL: 'file:local.db' };
		const app = new SvApp(mkdtempSync(join(tmpdir(), 'mailproof-app-')), {
			...SHELL_ENV,
			...declared,
			PATH
		});
		const sv = join(ROOT, 'node_modules/.bin/sv');
		const kit3 = kit === 3 ? ['experimental=versions:kit+features:none'] : [];
		await app.run(sv, 'create', '.', '--no-install', ...choices.split(' '), ...kit3);

		const manifest = JSON.parse(app.read('package.json'));
		const versions: Record<string, string> = { ...ours.devDependencies, ...(kit === 3 && KIT_3) };
		for (const name of Object.keys(manifest.devDependencies)) {
			if (PINNED.test(name))
				manifest.devDependencies[name] = versions[name] ?? manifest.devDependencies[name];
		}
		app.write('package.json', JSON.stringify(manifest, null, '\t'));
		await app.run('npm', 'install');
		await app.run('git', 'init');
		await app.commit();
		return app;
	}

	run(...command: string[]): Promise<string> {
		return run(this, ...command);
	}

	read(file: string): string {
		return readFileSync(join(this.cwd, file), 'utf8');
	}

	write(file: string, text: string): void {
		mkdirSync(dirname(join(this.cwd, file)), { recursive: true });
		writeFileSync(join(this.cwd, file), text);
	}

	/** Removes one file or folder, or the whole app. */
	remove(file = ''): void {
		rmSync(join(this.cwd, file), { recursive: true, force: true });
	}

	async commit(): Promise<void> {
		await this.run('git', 'add', '--all');
		await this.run('git', ...COMMIT);
	}

	async changedFiles(): Promise<string[]> {
		const status = await this.run('git', 'status', '--porcelain', '--untracked-files=all');
		return (status.match(/(?<=^...).+/gm) ?? []).sort();
	}

	/** Runs what `npm run dev`, `npm run preview` or `node build` runs, until the test ends. */
	async start(how: 'dev' | 'preview' | 'build', settings: Env = {}): Promise<Site> {
		const port = await freePort();
		const vite = ['node_modules/vite/bin/vite.js', how, `--port=${port}`, '--host=127.0.0.1'];
		const env = {
			...this.env,
			...(how === 'build' && { PORT: String(port), HOST: '127.0.0.1' }),
			...settings
		};
		const command = ['node', ...(how === 'build' ? ['build'] : vite)];
		const server = await serve(command, port, { cwd: this.cwd, env });
		onTestFinished(async () => void (await server.stop()));
		// Vite opens the port for a moment to see that it is free, well before it serves.
		await until('the server', () => /Local:|Listening on/.test(server.output), 120_000);
		return siteAt(port, server);
	}
}

function siteAt(port: number, server: Running): Site {
	const origin = `http://localhost:${port}`;
	const stranger = () => new Visitor(serverAt(origin, port));
	const seen = new Set<string>();

	async function linkInInbox(): Promise<string> {
		const link = await until('the mail', async () => {
			const { html } = await stranger().get('/dev/inbox');
			return html.match(/http:[^"\s]*verification\/\w{40}/g)?.find((link) => !seen.has(link));
		});
		seen.add(link);
		return link;
	}

	async function verifiedUser(email: string): Promise<Visitor> {
		const visitor = stranger();
		await visitor.signUp(email);
		await visitor.get(await linkInInbox());
		if ((await visitor.verifiedAs()) !== email) throw new Error(`Not verified:\n${server.output}`);
		return visitor;
	}

	return { origin, server, stranger, verifiedUser, linkInInbox };
}
