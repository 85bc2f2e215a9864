<script lang="ts">
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import OtherSession from '$lib/components/OtherSession.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
</script>

<Heading title={data.isChange ? 'Confirm your new address' : 'Finish signing up'} {form} />
<OtherSession signedInAs={data.shownEmail} linkFor={data.email} />

{#if data.isChange}
	<p>To move your account to <strong>{data.email}</strong>, enter its current password.</p>
	<Form {form} startsSession>
		<PasswordField label="Current password" />
		<button type="submit" class="button">Use this address</button>
	</Form>
	<p class="aside">
		Forgotten it? <a href="/password-reset">Reset it with your old address</a>, then ask for this
		change again. If you didn’t ask for this, close the page.
	</p>
{:else}
	<p>
		To verify <strong>{data.email}</strong> in this browser, enter the password that you signed up with.
		Forgotten it? Enter a new one, and we will ask you to repeat it.
	</p>
	<Form {form} startsSession>
		<input type="hidden" name="typedBefore" value={form?.values.typedBefore ?? 'nothing'} />
		<PasswordField label="Password" account={data.email} />
		<button type="submit" class="button">Verify and sign in</button>
	</Form>
	<p class="aside">If you didn’t sign up, close this page. Nothing has changed.</p>
{/if}
