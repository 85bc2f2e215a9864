// Vitest runs this once, before the tests that add Mailproof to another app.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { makeReady } from '../../support/built/make-build.ts';
import { ROOT } from '../../support/process.ts';
import { run } from '../../support/shell.ts';

declare module 'vitest' {
	interface ProvidedContext {
		tarball: string;
	}
}

export default async function setup({ provide }: TestProject): Promise<() => void> {
	makeReady('build', 'browser');
	const folder = mkdtempSync(join(tmpdir(), 'mailproof-tarball-'));
	const packed = await run(ROOT, 'npm', 'pack', '--json', '--pack-destination', folder);
	provide('tarball', join(folder, JSON.parse(packed)[0].filename));
	return () => rmSync(folder, { recursive: true, force: true });
}
