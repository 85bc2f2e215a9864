<script lang="ts">
	import Field from './Field.svelte';
	import { getWords } from './context';

	interface Props {
		label: string;
		name?: string;
		/** Given for a password that is being chosen, so that the rule is stated before it is broken. */
		minLength?: number;
		/** Tells a password manager whose password it is, in a form with no address field. */
		account?: string;
	}

	let { label, name = 'password', minLength, account }: Props = $props();
	const { fields } = getWords();
</script>

{#if account}
	<input type="email" autocomplete="username" value={account} readonly hidden />
{/if}
<Field
	{name}
	{label}
	type="password"
	autocomplete={minLength ? 'new-password' : 'current-password'}
	hint={minLength ? fields.passwordHint(minLength) : undefined}
/>
