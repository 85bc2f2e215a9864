<script lang="ts">
	import EmailField from '$lib/components/EmailField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import Notice from '$lib/components/Notice.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import SignedOut from '$lib/components/SignedOut.svelte';
	import { getWords } from '$lib/components/context';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
	const { fields, signIn, signInByLink, welcome } = getWords();
</script>

<Heading title={signIn.title} {form} />
{#if data.wasSignedOut && !form}<SignedOut />{/if}
{#if data.wasDeleted && !form}<Notice>{welcome.accountDeleted}</Notice>{/if}
<Form {form} startsSession>
	{#snippet resetAdvice()}<Parts of={signIn.resetAdvice(data.links.reset)} />{/snippet}
	<EmailField value={data.shownEmail} autocomplete="username" />
	<PasswordField label={fields.password} />
	<button type="submit" class="button">{signIn.submit}</button>
</Form>
<div class="aside">
	{#if data.links.byLink}<p><Parts of={signInByLink.offer.signIn(data.links.byLink)} /></p>{/if}
	<p><Parts of={signIn.forgotten(data.links.reset)} /></p>
	<p><Parts of={signIn.newHere(data.links.signUp)} /></p>
</div>
