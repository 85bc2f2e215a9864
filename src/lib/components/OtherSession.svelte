<script lang="ts">
	import Notice from './Notice.svelte';
	import Parts from './Parts.svelte';
	import { getWords } from './context';

	let { signedInAs, linkFor }: { signedInAs: string | undefined; linkFor: string } = $props();
	const { notices } = getWords();
</script>

{#if signedInAs && signedInAs !== linkFor}
	<Notice tone="warning">
		<Parts of={notices.otherSession(signedInAs, linkFor)} />
	</Notice>
{/if}
