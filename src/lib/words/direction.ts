import type { Words } from './english';

/**
 * The `dir` of an address, a code or a link. Among words that run from right to left,
 * "123@example.com" would otherwise show as "example.com@123".
 */
export function leftToRightIn({ direction }: Words): 'ltr' | undefined {
	return direction === 'rtl' ? 'ltr' : undefined;
}
