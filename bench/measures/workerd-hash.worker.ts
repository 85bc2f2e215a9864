// The Worker that workerd-hash.ts times. It answers with one hash, made in the way that the path names.
import { COST } from '../../src/lib/server/auth/hashes/cost.ts';
import { argon2id as inJavaScript } from '../../src/lib/server/auth/hashes/portable.ts';
import { argon2id as inWebAssembly } from '../../src/lib/server/auth/hashes/workerd.ts';

const PASSWORD = new TextEncoder().encode('correct horse battery staple');
const SALT = new Uint8Array(16);

export default {
	async fetch({ url }: Request): Promise<Response> {
		const argon2id = url.endsWith('/WebAssembly') ? inWebAssembly : inJavaScript;
		return new Response((await argon2id(PASSWORD, SALT, COST, 32)).join());
	}
};
