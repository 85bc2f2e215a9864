<script lang="ts">
	import Heading from '$lib/components/Heading.svelte';
	import { at } from '$lib/site';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
</script>

<!-- This page is for developers, and is English in every language. -->
<div lang="en" dir="ltr">
	<Heading title="Built-in inbox" />
	<p>
		Mail stays here, newest first, until you set <code>SMTP_URL</code> or <code>MAIL_URL</code>, or
		stop the server.
		<a href={at('/dev/inbox')}>Check for new mail</a>
	</p>

	{#each data.mails as { id, recipient, sentAt, subject, links, code, text }, position (id)}
		<section>
			<h2 dir="auto">{subject}</h2>
			<p class="quiet">To {recipient} · {sentAt}</p>
			{#if code}<p>Code: <strong class="code">{code}</strong></p>{/if}
			<div class="actions">
				{#each links as { label, url }, index (url)}
					<a class={index === 0 ? 'button' : 'button secondary'} href={url}>{label}</a>
				{/each}
			</div>
			<details open={position === 0}>
				<summary>The message as HTML</summary>
				<iframe
					class="mail"
					title={subject}
					src={at(`/dev/inbox/${id}`)}
					sandbox="allow-top-navigation-by-user-activation"
					loading="lazy"
				></iframe>
			</details>
			<details>
				<summary>The message as text</summary>
				<pre dir="auto">{text}</pre>
			</details>
		</section>
	{:else}
		<p class="aside">Nothing yet. <a href={at('/signup')}>Sign up</a> to get the first message.</p>
	{/each}
</div>
