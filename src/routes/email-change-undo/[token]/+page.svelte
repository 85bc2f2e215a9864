<script lang="ts">
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import OtherSession from '$lib/components/OtherSession.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
</script>

<Heading title="Undo the change of address" {form} />
<OtherSession signedInAs={data.shownEmail} linkFor={data.email} />
<p>
	This moves your account back to <strong>{data.email}</strong> and signs everyone else out. Whoever made
	the change knew your password, so choose one that you have never used here.
</p>
<Form {form} startsSession>
	<PasswordField label="New password" minLength={data.passwordMinLength} account={data.email} />
	<button type="submit" class="button">Restore my account</button>
</Form>
<p class="aside">If you meant to change your address, close this page. Nothing has been undone.</p>
