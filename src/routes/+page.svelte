<script lang="ts">
	import { page } from '$app/state';
	import Heading from '$lib/components/Heading.svelte';
	import Notice from '$lib/components/Notice.svelte';
	import SignedOut from '$lib/components/SignedOut.svelte';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
</script>

{#if data.user}
	<Heading title="You’re in" />
	<p>You are signed in as <strong>{data.shownEmail}</strong>, and your address is verified.</p>
	<div class="actions"><a class="button" href="/account">Manage your account</a></div>
{:else}
	<Heading title="Welcome" />
	{#if data.wasSignedOut}<SignedOut />{/if}
	{#if page.url.searchParams.has('deleted')}<Notice>Your account has been deleted.</Notice>{/if}
	<p>Create your {data.appName} account with an email address and a password, or sign in.</p>
	<div class="actions">
		<a class="button" href="/signup">Sign up</a>
		<a class="button secondary" href="/login">Sign in</a>
	</div>
{/if}
