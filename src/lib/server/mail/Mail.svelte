<!--
	The HTML part of every mail. Mail clients are not browsers:
	- Many drop style sheets, so the styles are inline. The sheet in the head only adds dark mode.
	- Outlook for Windows draws mail with Word. It ignores max-width, and padding on a link.
	  So the card and the button are table cells, and `mso-padding-alt` gives Outlook its padding.
-->
<script lang="ts">
	import { leftToRightIn } from '../../words/direction';
	import type { Message } from './message';

	// To restyle the mail, change these. The dark colours are in the head, below.
	const PAGE = '#f5f6f4';
	const CARD = '#ffffff';
	const TEXT = '#1a211e';
	const QUIET = '#55605b';
	const ACCENT = '#0b6b4f';
	const ON_ACCENT = '#ffffff';
	// Each list starts with a font that Windows has, or Outlook may use Times New Roman.
	const FONT = "'Segoe UI',system-ui,-apple-system,Roboto,Arial,sans-serif";
	const MONO = 'Consolas,ui-monospace,Menlo,monospace';

	const styles = {
		page: `margin:0;background:${PAGE}`,
		frame: 'width:100%;border-spacing:0',
		side: 'min-width:8px;padding:0',
		card: `width:480px;padding:24px 20px 8px;border-radius:12px;background:${CARD};color:${TEXT};font-family:${FONT};font-size:16px;line-height:1.5;overflow-wrap:anywhere`,
		heading: 'margin:0 0 16px;font-size:22px;line-height:1.25',
		paragraph: 'margin:16px 0',
		second: `margin-top:24px;padding-top:24px;border-top:1px solid ${QUIET}`,
		quiet: `margin:0 0 16px;color:${QUIET};font-size:14px`,
		// Other clients use the link's padding, so that the whole button can be clicked.
		button: `padding:0;mso-padding-alt:12px 20px;border-radius:8px;background:${ACCENT};text-align:center`,
		buttonLink: `display:block;padding:12px 20px;mso-padding-alt:0;color:${ON_ACCENT};font-family:${FONT};font-size:16px;font-weight:600;text-decoration:none`,
		link: `color:${ACCENT}`,
		url: `color:${ACCENT};word-break:break-all`,
		code: `margin:0 0 16px;font-family:${MONO};font-size:28px;font-weight:600;line-height:1.25;letter-spacing:3px`
	};

	let { appName, message }: { appName: string; message: Message } = $props();
	const { words, inDefaultLanguage } = $derived(message);
	const dir = $derived(words.direction === 'rtl' ? 'rtl' : undefined);
</script>

{#snippet content(
	{ words, subject, intro, links, code, lifetime, ifNotYou }: Message,
	heading: string
)}
	{@const [button, ...otherLinks] = links}
	<svelte:element this={heading} style={styles.heading}>{subject}</svelte:element>
	<p style={styles.paragraph}>{intro}</p>
	{#if button}
		<table role="presentation" style="border-spacing:0">
			<tbody>
				<tr>
					<td {...{ bgcolor: ACCENT }} style={styles.button}>
						<a href={button.url} style={styles.buttonLink}>{button.label}</a>
					</td>
				</tr>
			</tbody>
		</table>
	{/if}
	{#each otherLinks as { label, url }, index (index)}
		<p style={styles.paragraph}>
			<a class="link" href={url} style={styles.link}>{label}</a>
		</p>
	{/each}
	{#if code}
		<p style={styles.paragraph}>
			{words.mail.layout[button ? 'codeLead' : 'codeAloneLead']}
		</p>
		<p style={styles.code}>{code}</p>
	{/if}
	{#if lifetime}<p style={styles.paragraph}>{lifetime}</p>{/if}
	{#if ifNotYou}<p style={styles.paragraph}>{ifNotYou}</p>{/if}
	{#if button}
		<p class="quiet" style={styles.quiet}>
			{words.mail.layout.copyLinkLead}<br />
			<a class="link" href={button.url} dir={leftToRightIn(words)} style={styles.url}>
				{button.url}
			</a>
		</p>
	{/if}
{/snippet}

<!-- eslint-disable svelte/no-raw-special-elements -- A mail is a whole document. -->
<html lang={words.language} {dir}>
	<head>
		<meta charset="utf-8" />
		<meta name="viewport" content="width=device-width, initial-scale=1" />
		<meta name="color-scheme" content="light dark" />
		<title>{message.subject}</title>
		<style>
			@media (prefers-color-scheme: dark) {
				.page {
					background: #101513 !important;
				}
				.card {
					background: #1a211e !important;
					color: #e8edea !important;
				}
				.quiet {
					color: #a5b1ab !important;
				}
				.link {
					color: #6fd9b2 !important;
				}
			}
		</style>
	</head>
	<body class="page" style={styles.page}>
		<!-- Some clients drop <main>, and the attributes of <html> and <body>. -->
		<div role="main" lang={words.language} {dir} class="page" style="{styles.page};padding:24px 0">
			<table role="presentation" style={styles.frame}>
				<tbody>
					<tr>
						<!-- The empty cells centre the card, and let it shrink on a narrow screen. -->
						<td style={styles.side}></td>
						<td class="card" {dir} style={styles.card}>
							<p class="quiet" style={styles.quiet}><strong>{appName}</strong></p>
							{@render content(message, 'h1')}
							{#if inDefaultLanguage}
								<div
									lang={inDefaultLanguage.words.language}
									dir={inDefaultLanguage.words.direction}
									style={styles.second}
								>
									{@render content(inDefaultLanguage, 'h2')}
								</div>
							{/if}
						</td>
						<td style={styles.side}></td>
					</tr>
				</tbody>
			</table>
		</div>
	</body>
</html>
