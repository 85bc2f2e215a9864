#!/usr/bin/env node
// Each action imports its own code, so that `--help` and a usage error answer at once.
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { printError, type Format } from './output';

const USAGE_ERROR = 2;
const JSON_OPTION = ['--json', 'print JSON'] as const;

const program = new Command('mailproof')
	.description('Sign-up with email verification. Settings come from the environment and ./.env.')
	.version(version)
	.showHelpAfterError('Add --help to see the usage.')
	.addHelpText('after', '\nExit codes: 0 done, 1 failed, refused or not found, 2 wrong usage.')
	.exitOverride();

program
	.command('init')
	.description('add Mailproof to the SvelteKit app in this folder')
	.option(...JSON_OPTION)
	.action(async (format: Format) => (await import('./init/run')).init(format));

program
	.command('serve')
	.description('migrate the database and serve the app')
	.action(async () => (await import('./serve')).serve());

program
	.command('migrate')
	.description('create the database, or bring it up to date')
	.option(...JSON_OPTION)
	.action(async (format: Format) => (await import('./migrate')).runMigrations(format));

program
	.command('backup')
	.description('copy the database to a new SQLite file, also while serving')
	.argument('<file>', 'a file that does not exist yet')
	.option(...JSON_OPTION)
	.action(async (file: string, format: Format) => (await import('./backup')).backUp(file, format));

program
	.command('import')
	.summary('bring users in from Lucia, Better Auth or a CSV file')
	.description(
		'Bring users in with their ids and passwords. It only reads the source, sends no mail, ' +
			'changes no user who is here, and can be run again.'
	)
	.argument('<source>', 'a SQLite or CSV file, or a libSQL URL with its token in SOURCE_AUTH_TOKEN')
	.addOption(
		new Option('--from <kind>', 'what made the source')
			.choices(['lucia', 'lucia-v2', 'better-auth', 'csv'])
			.makeOptionMandatory()
	)
	.addOption(
		new Option('--unverified <choice>', 'needed if any user is unverified').choices([
			'keep',
			'skip'
		])
	)
	.option('--drop-second-factor', 'also take users who had a second factor, without it')
	.option('--dry-run', 'report the same, and write nothing')
	.option(...JSON_OPTION)
	.action(async (source: string, options) =>
		(await import('./import/run')).runImport(source, options)
	);

program
	.command('doctor')
	.description('check the settings, proxy header, database, mail server, DNS records and outbox')
	.option('--send-to <address>', 'also send a test message')
	.option('--dkim-selector <name>', 'also look for this DKIM key in DNS', parseSelector)
	.option(...JSON_OPTION)
	.action(async (options) => (await import('./doctor/run')).runDoctor(options));

const user = program.command('user').description('list, look up, rescue, disable or delete users');
const ID_ARGUMENT = ['<id>', 'from `mailproof user show`'] as const;

user
	.command('show')
	.description('show an address’s user, former users, claims and mail, with the server’s replies')
	.argument('<address-or-id>', 'an address, also an earlier one, or a user’s id')
	.option(...JSON_OPTION)
	.action(async (typed: string, format: Format) => (await import('./user')).show(typed, format));

user
	.command('list')
	.description('list users and claims, last added first')
	.option('--disabled', 'list only disabled ones', false)
	.option('--limit <count>', 'list at most this many', parseCount, 100)
	.option('--after <position>', 'go on from the page that printed this', parseCount)
	.option(...JSON_OPTION)
	.action(async (options) => (await import('./user')).list(options));

user
	.command('verify')
	.summary('verify a claim without its mail; trusts whoever chose its password')
	.description(
		'Verify a claim without its mail, and end its sessions.\n\n' +
			'WARNING: this trusts whoever chose that claim’s password. Anyone can sign up with any ' +
			'address, so make sure that the address’s owner made this very claim.'
	)
	.argument(...ID_ARGUMENT)
	.option('--address <address>', 'refuse unless the claim still has this address')
	.option(...JSON_OPTION)
	.action(async (id: string, options) => (await import('./user')).verify(id, options));

user
	.command('set-address')
	.summary('give an account to an address, lock everyone else out, and mail a reset')
	.description(
		'Give an account to an address, which may be the one that it has. This removes its password, ' +
			'ends its sessions, cancels its links and any pending change, and mails a reset.\n\n' +
			'WARNING: whoever reads that address gets the account, and no undo link is sent.'
	)
	.argument(...ID_ARGUMENT)
	.argument('<address>')
	.option(...JSON_OPTION)
	.action(async (id: string, typed: string, format: Format) =>
		(await import('./user')).setAddress(id, typed, format)
	);

user
	.command('disable')
	.description('sign a user out, and close every way in')
	.argument(...ID_ARGUMENT)
	.option(...JSON_OPTION)
	.action(async (id: string, format: Format) => (await import('./user')).disable(id, format));

user
	.command('enable')
	.description('let a disabled user in again')
	.argument(...ID_ARGUMENT)
	.option(...JSON_OPTION)
	.action(async (id: string, format: Format) => (await import('./user')).enable(id, format));

user
	.command('sign-out')
	.description('end every session of a user')
	.argument(...ID_ARGUMENT)
	.option(...JSON_OPTION)
	.action(async (id: string, format: Format) => (await import('./user')).signOut(id, format));

user
	.command('delete')
	.description('delete a user for good, and tell a verified one by mail')
	.argument(...ID_ARGUMENT)
	.option('--force', 'even while an old address can undo a change', false)
	.option(...JSON_OPTION)
	.action(async (id: string, options) => (await import('./user')).erase(id, options));

user
	.command('remove-factors')
	.summary('remove a user’s authenticator app and recovery codes, and tell them by mail')
	.description(
		'Remove a user’s authenticator app and recovery codes, end their sessions, and tell them by mail.\n\n' +
			'WARNING: the password or the mailbox alone then opens the account, and so does an undo ' +
			'link. Make sure that it is the owner who asks.'
	)
	.argument(...ID_ARGUMENT)
	.option(...JSON_OPTION)
	.action(async (id: string, format: Format) => (await import('./factor')).remove(id, format));

program
	.command('rekey')
	.description('encrypt every authenticator secret with the first key in FACTOR_KEYS')
	.option(...JSON_OPTION)
	.action(async (format: Format) => (await import('./factor')).rekey(format));

const invite = program.command('invite').description('add, list or revoke invitations to join');

invite
	.command('add')
	.description('let these addresses join for 7 days, and mail each an invitation')
	.argument('<address...>')
	.option(...JSON_OPTION)
	.action(async (typed: string[], format: Format) => (await import('./invite')).add(typed, format));

invite
	.command('list')
	.description('list the invitations that can still be used')
	.option(...JSON_OPTION)
	.action(async (format: Format) => (await import('./invite')).list(format));

invite
	.command('revoke')
	.description('take back an invitation that has not been used')
	.argument('<address>')
	.option(...JSON_OPTION)
	.action(async (typed: string, format: Format) =>
		(await import('./invite')).revoke(typed, format)
	);

const outbox = program.command('outbox').description('list, retry or drop mail');

outbox
	.command('list')
	.description('list mail that is unsent, bounced or blocked, newest first')
	.option('--all', 'list sent and dropped mail too', false)
	.option('--limit <count>', 'list at most this many', parseCount, 100)
	.option(...JSON_OPTION)
	.action(async (options) => (await import('./outbox')).list(options));

outbox
	.command('retry')
	.description('have the server try waiting and failed mail now')
	.argument('[id...]', 'only these messages, even refused or dropped ones', collectId, [])
	.option(...JSON_OPTION)
	.action(async (ids: number[], format: Format) => (await import('./outbox')).retry(ids, format));

outbox
	.command('drop')
	.description('give up on unsent mail, and leave it out of `outbox list` and `doctor`')
	.argument('<id...>', 'from `mailproof outbox list`', collectId)
	.option(...JSON_OPTION)
	.action(async (ids: number[], format: Format) => (await import('./outbox')).drop(ids, format));

program
	.command('bounce')
	.summary('record a bounce, which your mail server pipes to this command')
	.description(
		'Read one message from standard input, and record it if it is a report about our mail.\n\n' +
			'It exits with 0 for any other message too, and with 75 if the mail server should try again.'
	)
	.option(...JSON_OPTION)
	.action(async (format: Format) => (await import('./bounce')).readBounce(format));

program
	.command('stats')
	.description('count users, waiting claims and mail, and the last 7 days’ sign-ups and bounces')
	.option(...JSON_OPTION)
	.action(async (format: Format) => (await import('./stats')).showStats(format));

function parseCount(text: string): number {
	if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
	throw new InvalidArgumentError('It must be a whole number, 1 or more.');
}

function parseSelector(text: string): string {
	if (/^[\w-]+(\.[\w-]+)*$/.test(text) && !text.includes('_domainkey')) return text;
	throw new InvalidArgumentError('It must be the part before ._domainkey, such as s1.');
}

function collectId(text: string, ids: number[] = []): number[] {
	return [...ids, parseCount(text)];
}

// Not awaited: the commands' code imports this bundle, and would wait for it for ever.
program.parseAsync().catch((error: unknown) => {
	if (error instanceof CommanderError) {
		process.exitCode = error.exitCode && USAGE_ERROR;
	} else {
		printError(error);
		process.exitCode = 1;
	}
});
