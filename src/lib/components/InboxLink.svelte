<script lang="ts">
	import { at } from '$lib/site';
	import Notice from './Notice.svelte';
	import Parts from './Parts.svelte';
	import { getWords } from './context';

	let { canOpen }: { canOpen: boolean } = $props();
	const { notices } = getWords();
</script>

<Notice>
	<Parts of={canOpen ? notices.inboxOpen(at('/dev/inbox')) : notices.inboxClosed} />
</Notice>
