<script lang="ts">
	import Heading from '$lib/components/Heading.svelte';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
</script>

<Heading title="Sign out?" />
<p>You are signed in as <strong>{data.shownEmail}</strong>.</p>
<form method="POST"><button type="submit" class="button">Sign out</button></form>
