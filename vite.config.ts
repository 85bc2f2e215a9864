import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { mailproof } from './src/vite/plugin.ts';

export default defineConfig(({ command }) => ({
	plugins: [mailproof(), sveltekit()],
	build: { reportCompressedSize: false, rolldownOptions: { checks: { bundlerTimings: false } } },
	// We use a small part of each of these. Bundled, they start faster and take less memory.
	ssr: {
		noExternal: command === 'build' ? ['drizzle-orm', '@lucia-auth/adapter-drizzle', 'valibot'] : []
	}
}));
