<script lang="ts">
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import OtherSession from '$lib/components/OtherSession.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
</script>

<Heading title={data.isNewUser ? 'Finish signing up' : 'Choose a new password'} {form} />
<OtherSession signedInAs={data.shownEmail} linkFor={data.email} />
{#if data.isNewUser}
	<p><strong>{data.email}</strong> has no account yet. Choose a password to make one.</p>
{:else}
	<p>This is for <strong>{data.email}</strong>. Every other device will be signed out.</p>
{/if}
<Form {form} startsSession>
	<PasswordField label="New password" minLength={data.passwordMinLength} account={data.email} />
	<button type="submit" class="button">Save and sign in</button>
</Form>
<p class="aside">
	If you didn’t ask for this, close the page.
	{data.isNewUser ? 'No account is made.' : 'Your password stays as it is.'}
</p>
