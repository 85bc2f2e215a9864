<script lang="ts">
	import type { Snippet } from 'svelte';
	import { setForm, type FormError } from './form-error';
	import Notice from './Notice.svelte';

	interface Props {
		action?: string;
		/** The page's `form`. It is shown only by the form that it is about. */
		form: FormError | null;
		/**
		 * Gives the form a random id, so that a double click gets the answer that one click would. A
		 * form that uses up a second factor's code needs that too.
		 */
		startsSession?: boolean;
		/** Shown when a rate limit refuses the form, and a password reset would get the visitor in. */
		resetAdvice?: Snippet;
		children: Snippet;
	}

	let { action, form, startsSession, resetAdvice, children }: Props = $props();
	const error = $derived(form && form.action === action ? form : undefined);
	setForm(() => ({ id: action?.slice('?/'.length) ?? '', error }));

	function randomId(): string {
		const bytes = crypto.getRandomValues(new Uint8Array(16));
		return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
	}
</script>

<!-- The server validates: its messages name the cause, and it accepts more than browsers do. -->
<form method="POST" {action} novalidate>
	{#if error && !error.field}
		<Notice tone="error">
			{error.message}
			{#if error.resetHelps}{@render resetAdvice?.()}{/if}
		</Notice>
	{/if}
	{#if startsSession}<input type="hidden" name="formId" value={randomId()} />{/if}
	{@render children()}
</form>
