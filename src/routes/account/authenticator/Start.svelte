<script lang="ts">
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import Notice from '$lib/components/Notice.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import { getWords } from '$lib/components/context';
	import type { FormError } from '$lib/components/form-error';
	import { at } from '$lib/site';

	interface Props {
		isRequired?: boolean;
		email: string;
		next?: string;
		form: FormError | null;
	}

	let { isRequired, email, next, form }: Props = $props();
	const { account, fields, secondFactor } = getWords();
	const words = secondFactor.start;
</script>

<Heading title={words.title} {form} />
{#if form?.action === '?/finish'}<Notice tone="error">{form.message}</Notice>{/if}
{#if isRequired}<Notice tone="warning">{words.required}</Notice>{/if}
<p>{words.intro}</p>
<Form action="?/start" {form}>
	{#if next}<input type="hidden" name="next" value={next} />{/if}
	<PasswordField label={fields.currentPassword} account={email} />
	<button type="submit" class="button">{words.submit}</button>
</Form>
<div class="aside">
	<p><Parts of={account.changePassword.forgotten(at('/password-reset'))} /></p>
	{#if !isRequired}<p><a href={at('/account')}>{secondFactor.backToAccount}</a></p>{/if}
</div>
