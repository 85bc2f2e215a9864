// eslint-disable-next-line no-restricted-imports -- This is the build, not the command.
import { loadSvelteConfig, svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

const app = (await loadSvelteConfig()) as { kit?: { paths?: { base?: string } } } | undefined;

export default defineConfig({
	define: { 'import.meta.env.MAILPROOF_BASE': JSON.stringify(app?.kit?.paths?.base ?? '') },
	// The mail's HTML is a Svelte component.
	plugins: [svelte({ configFile: false })],
	// An installed copy has neither Svelte nor the packages that Svelte imports, so bundle them.
	ssr: { noExternal: ['svelte', 'clsx', 'devalue'] },
	publicDir: false,
	build: {
		ssr: true,
		outDir: 'dist',
		rolldownOptions: {
			input: { mailproof: 'src/cli/main.ts', testing: 'src/cli/testing.ts' },
			// All in one folder, so that `serve` finds ../build from whichever file it lands in.
			output: { entryFileNames: '[name].js', chunkFileNames: '[name].js' }
		}
	}
});
