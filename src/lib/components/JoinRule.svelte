<!-- States who may join, and shows nothing if anyone may. It is the same for every visitor. -->
<script lang="ts">
	import type { JoinRule } from '$lib/words/values';
	import { getWords } from './context';

	let { rule, isChange }: { rule: JoinRule | undefined; isChange?: boolean } = $props();
	const { joining } = getWords();
</script>

{#if rule}<p>{isChange ? joining.toChange(rule) : joining.toJoin(rule)}</p>{/if}
