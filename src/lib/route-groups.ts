/** A group, such as `(site)` in `/(site)/blog`, is in a route's id but not in its address. */
export function withoutGroups(routeId: string): string {
	return routeId.replace(/\/\([^/]*\)(?=\/|$)/g, '') || '/';
}
