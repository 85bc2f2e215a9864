import { redirect } from '@sveltejs/kit';
import { at } from '$lib/site';
import type { RequestHandler } from './$types';

/** Password managers open this address when they offer to change a password. */
export const GET: RequestHandler = () => redirect(302, at('/account?change=password'));
