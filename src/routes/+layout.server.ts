import { commonData } from '$lib/server/http/common-data';
import type { LayoutServerLoad } from './$types';

// No page ships JavaScript. One of your own can turn it on with `export const csr = true`.
export const csr = false;

export const load: LayoutServerLoad = (event) => commonData(event);
