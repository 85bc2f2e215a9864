// eslint-disable-next-line no-restricted-imports -- This is Svelte alone, which the command bundles.
import { render } from 'svelte/server';
import type { Config } from '../config';
import Mail from './Mail.svelte';
import { inEachLanguage, type Message } from './message';

export function renderText({ appName }: Config, message: Message): string {
	const paragraphs = [...inEachLanguage(message).flatMap(paragraphsOf), appName];
	return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function paragraphsOf(message: Message): (string | undefined)[] {
	const { linkLead, codeLead, codeAloneLead } = message.words.mail.layout;
	return [
		message.intro,
		// Alone on its line, so that no mail client takes punctuation for a part of it.
		...message.links.map(({ label, url }) => `${linkLead(label)}\n${url}`),
		message.code && `${message.links.length > 0 ? codeLead : codeAloneLead}\n${message.code}`,
		message.lifetime,
		message.ifNotYou
	];
}

export function renderHtml({ appName }: Config, message: Message): string {
	const { body } = render(Mail, { props: { appName, message } });
	// Svelte adds comments for hydration, which a mail never has. It escapes every "<" in a value,
	// so this can't match a part of one.
	return `<!DOCTYPE html>\n${body.replace(/<!--.*?-->/g, '')}\n`;
}
