// What the type checker can't see: a translation that drops a value, or English outside the catalogue.
import { cataloguesFor, knownLanguages } from '../../src/lib/words/catalogues.ts';
import { english } from '../../src/lib/words/english.ts';
import { describe, expect, test } from '../support/test.ts';
import { tour, TOUR_SETTINGS } from './tour.ts';

const OUR_CATALOGUES = await cataloguesFor(['all']);
const TRANSLATIONS = OUR_CATALOGUES.slice(1).map((words) => [words.language, words]);
const NOT_MESSAGES = ['language', 'languageName', 'direction'];

function messagesOf(group, path = '') {
	return Object.entries(group).flatMap(([name, value]) => {
		if (!path && NOT_MESSAGES.includes(name)) return [];
		const isGroup = typeof value === 'object' && !Array.isArray(value);
		return isGroup ? messagesOf(value, `${path}${name}.`) : [[path + name, value]];
	});
}

/** The English parameter's name says what it takes. Each kind has two samples or more. */
function samplesFor(name, position) {
	if (/domains/.test(name)) return [{ domains: ['v1.test', 'v2.test'] }, { domains: [] }];
	if (/device|browser/.test(name))
		return [{ browser: 'Vbrowser', system: 'Vsystem' }, { browser: 'Vbrowser' }, {}];
	if (/^(wait|ago|lifetime)$/.test(name))
		return ['hour', 'day'].map((unit) => ({ amount: 47, unit }));
	if (/^at$|At$/.test(name))
		return [Date.UTC(2031, 4, 27, 18, 45) / 1000, Date.UTC(2032, 4, 13, 17, 52) / 1000];
	if (/^(min|max|minLength|count)$/.test(name)) return [53, 17];
	return [`Vtext${position}`, 'other'];
}

function callsOf(message) {
	if (typeof message !== 'function') return [[]];
	const names = /\((.*?)\)/s.exec(String(message))[1].match(/\{.*?\}|\w+/gs) ?? [];
	const samples = names.map(samplesFor);
	const first = samples.map(([sample]) => sample);
	const others = samples.flatMap(([, ...rest], index) => rest.map((it) => first.with(index, it)));
	return [first, ...others];
}

const say = (message, values) => (typeof message === 'function' ? message(...values) : message);
const textOf = (said) => (Array.isArray(said) ? said.map(({ text }) => text).join('') : said);

/** All that must be the same in every language: values, numbers, links and addresses. */
function factsOf(said) {
	const text = textOf(said);
	const parts = Array.isArray(said) ? said.filter(({ kind }) => kind !== 'text') : [];
	return [
		...(text.match(/Vtext\d|Vbrowser|Vsystem|v\d\.test|[1-9]\d*/g) ?? []),
		...parts.map(({ kind, text, href }) => `${kind} ${href ?? (kind === 'strong' ? '' : text)}`)
	];
}

describe.each(TRANSLATIONS)('%s', (language, words) => {
	const translated = new Map(messagesOf(words));

	test('has every message, with every value, number and link of the English', () => {
		expect([...translated.keys()].sort()).toEqual(
			messagesOf(english)
				.map(([path]) => path)
				.sort()
		);

		for (const [path, original] of messagesOf(english)) {
			const calls = callsOf(original);
			const outputs = (message) => calls.map((values) => say(message, values));
			const [ours, theirs] = [outputs(original), outputs(translated.get(path))];
			const variety = (all) => new Set(all.map((said) => JSON.stringify(said))).size;

			theirs.forEach((said, call) =>
				expect.soft(factsOf(said), path).toEqual(expect.arrayContaining(factsOf(ours[call])))
			);
			expect.soft(variety(theirs), path).toBe(variety(ours));
			for (const said of theirs)
				expect.soft(textOf(said), path).not.toMatch(/undefined|NaN|\[object/);
		}
	});

	test('leaves no sentence in English', () => {
		const same = messagesOf(english).filter(([path, original]) => {
			const [values] = callsOf(original);
			const text = textOf(say(original, values));
			return /[a-z]{2} [a-z]{2}/.test(text) && text === textOf(say(translated.get(path), values));
		});
		expect(same).toEqual([]);
	});
});

test('each tag loads the translation of that language', () => {
	expect(OUR_CATALOGUES.map(({ language }) => language)).toEqual(knownLanguages());
});

test.each([
	['de', 1, 'day', 'in 1 Tag'],
	['de', 3, 'day', 'in 3 Tagen'],
	['ar', 1, 'minute', 'دقيقة'],
	['ar', 2, 'minute', 'دقيقتين'],
	['ar', 3, 'minute', '3 دقائق'],
	['ar', 11, 'minute', '11 دقيقة']
])('%s inflects a wait of %i of the unit %s', (language, amount, unit, expected) => {
	const { refusals } = OUR_CATALOGUES.find((words) => words.language === language);
	expect(refusals.tryAgainIn({ amount, unit })).toContain(expected);
});

/** Every message, with a Cyrillic letter in place of each Latin one. */
function madeUp(message) {
	if (typeof message === 'string') return message.replace(/[a-z]/gi, 'ж');
	if (typeof message === 'function') return (...values) => madeUp(message(...values));
	if (Array.isArray(message)) return message.map((part) => ({ ...part, text: madeUp(part.text) }));
	const entries = Object.entries(message).filter(
		([name]) => message !== english || !NOT_MESSAGES.includes(name)
	);
	return Object.fromEntries(entries.map(([name, inner]) => [name, madeUp(inner)]));
}

test('in a made-up language, no page and no mail has an English word', async ({ startApp }) => {
	const env = { ...TOUR_SETTINGS, LANGUAGES: 'qaa', APP_NAME: 'жж' };
	const app = await startApp(env, { options: { words: { qaa: madeUp(english) } } });
	const latinWordsIn = (html) => {
		const labels = [...html.matchAll(/ (?:aria-label|title|alt|placeholder)="(.*?)"/g)];
		const text = html.replace(
			/<style.*?<\/style>|<(ul|p) class="secrets".*?<\/\1>|<[^>]*>|https?:[^\s<]+/gs,
			' '
		);
		return [text, ...labels.map(([, label]) => label)].join(' ').match(/[a-z]+/gi) ?? [];
	};

	const pages = Object.entries(await tour(app, 'qaa'));

	for (const [name, { html }] of pages) {
		expect.soft(html, name).toContain('<h1>ж');
		expect.soft(latinWordsIn(html), name).toEqual([]);
	}
	expect(new Set(app.inbox.mails.map(({ subject }) => subject)).size).toBeGreaterThan(12);
	for (const { subject, text, html } of app.inbox.mails) {
		expect.soft(latinWordsIn(`${subject} ${text} ${html}`)).toEqual([]);
	}
});
