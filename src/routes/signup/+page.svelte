<script lang="ts">
	import EmailField from '$lib/components/EmailField.svelte';
	import FinishByReset from '$lib/components/FinishByReset.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import PasswordField from '$lib/components/PasswordField.svelte';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
</script>

<Heading title="Sign up" {form} />
<p>We will send you a link to check that the address is yours.</p>
<Form {form} startsSession>
	{#snippet resetAdvice()}<FinishByReset href={data.links.reset} />{/snippet}
	<EmailField autocomplete="username" />
	<PasswordField label="Password" minLength={data.passwordMinLength} />
	<button type="submit" class="button">Sign up</button>
</Form>
<p class="aside">Already have an account? <a href={data.links.signIn}>Sign in</a></p>
