<!-- One button for each language, so that someone who can't read this page needs only one press. -->
<script lang="ts">
	import { at } from '$lib/site';
	import { getWords } from './context';
	import type { LanguageChoice } from './language-choice';

	let { languages, next }: LanguageChoice = $props();
	const words = getWords();
</script>

<form class="languages" method="POST" action={at('/language')} aria-label={words.shell.language}>
	<input type="hidden" name="next" value={next} />
	{#each languages as { language, languageName, direction } (language)}
		<button
			type="submit"
			class="link"
			name="language"
			value={language}
			lang={language}
			dir={direction}
			aria-current={language === words.language || undefined}
		>
			{languageName}
		</button>
	{/each}
</form>
