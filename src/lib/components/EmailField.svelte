<script lang="ts">
	import Field from './Field.svelte';
	import { getWords } from './context';

	interface Props {
		label?: string;
		value?: string;
		/** `username` tells a password manager to save the address with the password. */
		autocomplete?: 'email' | 'username';
	}

	let { label, value, autocomplete = 'email' }: Props = $props();
	const { fields } = getWords();
</script>

<Field
	name="email"
	type="email"
	label={label ?? fields.email}
	{value}
	{autocomplete}
	spellcheck="false"
/>
