<script lang="ts">
	import EmailField from '$lib/components/EmailField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import SignedOut from '$lib/components/SignedOut.svelte';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
</script>

<Heading title="Sign in" {form} />
{#if data.wasSignedOut && !form}<SignedOut />{/if}
<Form {form} startsSession>
	{#snippet resetAdvice()}Or <a href={data.links.reset}>reset your password</a>, which gets you in
		at once.{/snippet}
	<EmailField value={data.shownEmail} autocomplete="username" />
	<PasswordField label="Password" />
	<button type="submit" class="button">Sign in</button>
</Form>
<div class="aside">
	<p>Forgotten your password? <a href={data.links.reset}>Reset it</a></p>
	<p>New here? <a href={data.links.signUp}>Sign up</a></p>
</div>
