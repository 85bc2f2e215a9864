<script lang="ts">
	import { at } from '$lib/site';
	import { getWords } from './context';

	let { user }: { user: { emailVerified: boolean } } = $props();
	const { shell } = getWords();
</script>

<nav aria-label={shell.navigation}>
	{#if user.emailVerified}<a href={at('/account')}>{shell.account}</a>{/if}
	<form method="POST" action={at('/logout')}>
		<button type="submit" class="link">{shell.signOut}</button>
	</form>
</nav>
