<script lang="ts">
	import FactorField from '$lib/components/FactorField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import OtherSession from '$lib/components/OtherSession.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import { getWords } from '$lib/components/context';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
	const { fields, secondFactor, undoEmailChange } = getWords();
</script>

<Heading title={undoEmailChange.title} {form} />
<OtherSession signedInAs={data.shownEmail} linkFor={data.email} />
<p><Parts of={undoEmailChange.intro(data.email)} /></p>
<Form {form} startsSession>
	<PasswordField
		label={fields.newPassword}
		minLength={data.passwordMinLength}
		account={data.email}
	/>
	{#if data.hasFactor}<FactorField hint={secondFactor.field.undoHint} />{/if}
	<button type="submit" class="button">{undoEmailChange.submit}</button>
</Form>
{#if data.hasFactor}<p class="aside">{secondFactor.lostBoth(data.appName)}</p>{/if}
<p class="aside">{undoEmailChange.ifMeant}</p>
