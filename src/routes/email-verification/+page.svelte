<script lang="ts">
	import CodeField from '$lib/components/CodeField.svelte';
	import EmailField from '$lib/components/EmailField.svelte';
	import FinishByReset from '$lib/components/FinishByReset.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import InboxLink from '$lib/components/InboxLink.svelte';
	import JoinRule from '$lib/components/JoinRule.svelte';
	import Notice from '$lib/components/Notice.svelte';
	import Parts from '$lib/components/Parts.svelte';
	import { getWords } from '$lib/components/context';
	import { at } from '$lib/site';
	import type { PageProps } from './$types';
	import Delivery from './Delivery.svelte';

	let { data, form }: PageProps = $props();
	const { verification: words, signInByLink } = getWords();
	const code = $derived(data.isLinkRequest ? signInByLink.code : words.code);
	const isClaim = $derived(!data.user?.emailVerified);
	const hasImpossibleEnding = $derived(Boolean(data.impossibleEnding && !data.suggestion));
	const isSurelyWrong = $derived(
		['refused', 'bounced'].includes(data.delivery.state) ||
			hasImpossibleEnding ||
			Boolean(data.domainWithoutMail)
	);
</script>

{#snippet finishByReset()}
	{#if data.isLinkRequest}
		<Parts of={signInByLink.resetAdvice(at('/password-reset'))} />
	{:else}
		<FinishByReset />
	{/if}
{/snippet}

<Heading title={words.title} {form} />
<p><Parts of={words.intro(data.email)} /></p>
<JoinRule rule={data.joinRule} isChange={!isClaim} />

{#if data.suggestion}
	<Notice tone="warning">
		<Parts of={words.typo.didYouMean(data.suggestion)} />
		{#if isClaim}
			<form method="POST" action="?/address">
				<input type="hidden" name="email" value={data.suggestion} />
				<button type="submit" class="button secondary">{words.typo.accept}</button>
			</form>
		{:else}
			<a href={at('/account')}>{words.typo.correct}</a>
		{/if}
	</Notice>
{:else if data.impossibleEnding}
	<Notice tone="warning">
		<Parts of={words.typo.impossibleEnding(data.impossibleEnding)} />
	</Notice>
{/if}
{#if data.domainWithoutMail && !hasImpossibleEnding}
	<Notice tone="warning">
		<Parts of={words.typo.domainWithoutMail(data.domainWithoutMail)} />
	</Notice>
{/if}
{#if data.inbox && data.delivery.state !== 'expired'}
	<InboxLink {...data.inbox} />
{:else if !data.domainWithoutMail}
	<Delivery delivery={data.delivery} />
{/if}

<Form action="?/code" {form} startsSession>
	<CodeField label={code.label} />
	<button type="submit" class="button">{code.submit}</button>
</Form>

<section>
	<h2>{words.resend.title}</h2>
	<Form action="?/resend" {form} resetAdvice={isClaim ? finishByReset : undefined}>
		<p>
			{words.resend.lookInSpam}
			{data.resendIn ? words.resend.allowedIn(data.resendIn) : words.resend.allowedNow}
		</p>
		<button type="submit" class="button secondary">{words.resend.submit}</button>
	</Form>

	{#if isClaim}
		<details open={form?.action === '?/address' || isSurelyWrong}>
			<summary>{words.correctAddress.title}</summary>
			<Form action="?/address" {form} resetAdvice={finishByReset}>
				<EmailField label={words.correctAddress.label} value={data.email} />
				<button type="submit" class="button secondary">{words.correctAddress.submit}</button>
			</Form>
		</details>
	{:else if form?.action === '?/address'}
		<Notice tone="error">{form.message}</Notice>
	{/if}
</section>

<p class="aside">
	{#if data.isLinkRequest}
		<Parts of={signInByLink.havePassword(at('/login'))} />
	{:else if isClaim}
		<Parts of={words.haveAccount(at('/login'), at('/password-reset'))} />
	{:else}
		<Parts of={words.wrongNewAddress(at('/account'))} />
	{/if}
</p>
