<script lang="ts">
	import { page } from '$app/state';
	import Heading from '$lib/components/Heading.svelte';
	import Notice from '$lib/components/Notice.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import SignedOut from '$lib/components/SignedOut.svelte';
	import { getWords } from '$lib/components/context';
	import { at } from '$lib/site';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
	const { home, welcome } = getWords();
</script>

{#if data.user}
	<Heading title={home.title} />
	<p><Parts of={home.intro(data.shownEmail ?? '')} /></p>
	<div class="actions"><a class="button" href={at('/account')}>{home.manageAccount}</a></div>
{:else}
	<Heading title={welcome.title} />
	{#if data.wasSignedOut}<SignedOut />{/if}
	{#if page.url.searchParams.has('deleted')}<Notice>{welcome.accountDeleted}</Notice>{/if}
	<p>{welcome.intro(data.appName)}</p>
	<div class="actions">
		<a class="button" href={at('/signup')}>{welcome.signUp}</a>
		<a class="button secondary" href={at('/login')}>{welcome.signIn}</a>
	</div>
{/if}
