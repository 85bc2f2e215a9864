// svelte.config.js imports this file, so it is JavaScript. It is in this folder because the
// platforms' adapters are installed here, and only when they are needed.
import { readTarget } from './target.js';

export default await importAdapter();

/** @returns {Promise<() => import('@sveltejs/kit').Adapter>} */
async function importAdapter() {
	switch (readTarget().name) {
		case 'node':
			return (await import('@sveltejs/adapter-node')).default;
		case 'cloudflare': {
			const { default: adapter } = await import('@sveltejs/adapter-cloudflare');
			return () => adapter({ config: 'deploy/cloudflare/adapter.jsonc' });
		}
		case 'vercel': {
			const { default: adapter } = await import('@sveltejs/adapter-vercel');
			return () => adapter({ runtime: 'nodejs22.x' });
		}
		case 'netlify':
			return (await import('@sveltejs/adapter-netlify')).default;
	}
}
