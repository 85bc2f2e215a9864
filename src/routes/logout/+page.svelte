<script lang="ts">
	import Heading from '$lib/components/Heading.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import { getWords } from '$lib/components/context';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
	const { signOut } = getWords();
</script>

<Heading title={signOut.title} />
<p><Parts of={signOut.intro(data.shownEmail ?? '')} /></p>
<form method="POST"><button type="submit" class="button">{signOut.submit}</button></form>
