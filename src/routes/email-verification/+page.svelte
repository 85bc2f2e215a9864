<script lang="ts">
	import EmailField from '$lib/components/EmailField.svelte';
	import Field from '$lib/components/Field.svelte';
	import FinishByReset from '$lib/components/FinishByReset.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import InboxLink from '$lib/components/InboxLink.svelte';
	import Notice from '$lib/components/Notice.svelte';
	import type { PageProps } from './$types';
	import Delivery from './Delivery.svelte';

	let { data, form }: PageProps = $props();
	const isClaim = $derived(!data.user?.emailVerified);
	const isSurelyWrong = $derived(
		data.delivery.state === 'refused' || Boolean(data.impossibleEnding && !data.suggestion)
	);
</script>

{#snippet finishByReset()}<FinishByReset />{/snippet}

<Heading title="Check your mail" {form} />
<p>Open the link in our message to <strong>{data.email}</strong>, or enter its code here.</p>

{#if data.suggestion}
	<Notice tone="warning">
		Did you mean <strong>{data.suggestion}</strong>?
		{#if isClaim}
			<form method="POST" action="?/address">
				<input type="hidden" name="email" value={data.suggestion} />
				<button type="submit" class="button secondary">Yes, use that address</button>
			</form>
		{:else}
			<a href="/account">Correct it</a>
		{/if}
	</Notice>
{:else if data.impossibleEnding}
	<Notice tone="warning">
		No address ends in <strong>.{data.impossibleEnding}</strong>, so our message can’t arrive. Check
		the spelling, and correct it below.
	</Notice>
{/if}
{#if data.inbox}
	<InboxLink {...data.inbox} />
{:else}
	<Delivery delivery={data.delivery} />
{/if}

<Form action="?/code" {form} startsSession>
	<Field
		name="code"
		label="8-digit code"
		type="text"
		class="code"
		inputmode="numeric"
		autocomplete="one-time-code"
	/>
	<button type="submit" class="button">Verify</button>
</Form>

<section>
	<h2>Nothing there?</h2>
	<Form action="?/resend" {form} resetAdvice={isClaim ? finishByReset : undefined}>
		<p>
			Look in your spam folder.
			{data.resendIn
				? `You can ask for another message in ${data.resendIn}.`
				: 'You can ask for another message now.'}
		</p>
		<button type="submit" class="button secondary">Send it again</button>
	</Form>

	{#if isClaim}
		<details open={form?.action === '?/address' || isSurelyWrong}>
			<summary>Wrong address?</summary>
			<Form action="?/address" {form} resetAdvice={finishByReset}>
				<EmailField label="Your correct address" value={data.email} />
				<button type="submit" class="button secondary">Send to this address</button>
			</Form>
		</details>
	{:else if form?.action === '?/address'}
		<Notice tone="error">{form.message}</Notice>
	{/if}
</section>

<p class="aside">
	{#if isClaim}
		Already have an account? <a href="/login">Sign in</a> or
		<a href="/password-reset">reset your password</a>.
	{:else}
		Wrong address? <a href="/account">Correct or cancel the change</a>
	{/if}
</p>
