// This is adapter-node, unless ADAPTER names another. To use any other adapter, install it and
// import it here instead: `import adapter from 'svelte-adapter-bun'`. See docs/deploying.md.
import adapter from './deploy/adapter.js';

/** @type {import('@sveltejs/kit').Config} */
export default {
	kit: {
		adapter: adapter(),
		csp: {
			directives: {
				'default-src': ['none'],
				'script-src': ['self'],
				'connect-src': ['self'],
				'style-src': ['self'],
				// The one inline style that SvelteKit itself writes, on pages that turn `csr` on.
				'style-src-attr': ['unsafe-hashes', 'sha256-S8qMpvofolR8Mpjy4kQvEm7m1q8clzU4dfDH0AmvZjo='],
				'img-src': ['self'],
				'font-src': ['self'],
				// The built-in inbox shows each mail in a frame.
				'frame-src': ['self'],
				'form-action': ['self'],
				'base-uri': ['none'],
				'frame-ancestors': ['none']
			}
		}
	}
};
