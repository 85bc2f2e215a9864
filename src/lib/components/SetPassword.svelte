<!-- For a user who has no password: one press asks for the reset mail, which sets one. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { at } from '$lib/site';
	import { getWords } from './context';

	interface Props {
		email: string;
		/** Where the user arrives once the password is set. */
		next: string;
		/** Says what the password is needed for. */
		children: Snippet;
	}

	let { email, next, children }: Props = $props();
	const words = getWords().account.setPassword;
	const action = $derived(at(`/password-reset?next=${encodeURIComponent(next)}`));
</script>

<section>
	<h2>{words.title}</h2>
	<form method="POST" {action}>
		<p>{@render children()}</p>
		<input type="hidden" name="email" value={email} />
		<button type="submit" class="button secondary">{words.submit}</button>
	</form>
</section>
