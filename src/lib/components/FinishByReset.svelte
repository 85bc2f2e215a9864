<script lang="ts">
	import { at } from '$lib/site';
	import Parts from './Parts.svelte';
	import { getWords } from './context';

	let { href = at('/password-reset') }: { href?: string } = $props();
	const { notices } = getWords();
</script>

<Parts of={notices.finishByReset(href)} />
