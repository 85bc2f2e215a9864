<script lang="ts">
	import EmailField from '$lib/components/EmailField.svelte';
	import Form from '$lib/components/Form.svelte';
	import Heading from '$lib/components/Heading.svelte';
	import InboxLink from '$lib/components/InboxLink.svelte';
	import type { PageProps } from './$types';

	let { data, form }: PageProps = $props();
</script>

{#if data.isSent && !form}
	<Heading title="Check your mail" />
	<p>We are sending a message to the address that you entered. It has the next step.</p>
	{#if data.inbox}<InboxLink {...data.inbox} />{/if}
	<p class="aside">
		Nothing after a few minutes? Look in your spam folder, or check the spelling and
		<a href={data.links.reset}>try again</a>. If the address has a +tag and no account yet, try it
		without the tag.
	</p>
{:else}
	<Heading title="Reset your password" {form} />
	<p>We will send you a link to choose a new one, or to finish signing up.</p>
	<Form {form}>
		<EmailField value={data.shownEmail} />
		<button type="submit" class="button">Send the link</button>
	</Form>
	<p class="aside">Remembered it? <a href={data.links.signIn}>Sign in</a></p>
{/if}
