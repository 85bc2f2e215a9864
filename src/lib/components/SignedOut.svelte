<script lang="ts">
	import Notice from './Notice.svelte';
	import Parts from './Parts.svelte';
	import { getWords } from './context';

	const { notices } = getWords();
</script>

<Notice><Parts of={notices.signedOut} /></Notice>
