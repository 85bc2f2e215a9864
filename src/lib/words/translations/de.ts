// German. The reader is addressed as "Sie".
import type { Words } from '../english';
import { address, code, link, parts, plain, strong, strongAddress } from '../parts';
import type { Device, Duration } from '../values';
import { formatsFor } from './formats';

const { asDate, asChoice, plural } = formatsFor('de');

const UNITS = {
	second: { one: 'Sekunde', other: 'Sekunden' },
	minute: { one: 'Minute', other: 'Minuten' },
	hour: { one: 'Stunde', other: 'Stunden' },
	day: { one: 'Tag', other: 'Tage' }
};

/** How long something lasts: "3 Tage gültig". */
function asDuration({ amount, unit }: Duration): string {
	return `${amount} ${plural(amount, UNITS[unit])}`;
}

/** After "in" and "vor". Only "Tage" changes in the dative. */
function asDativeDuration({ amount, unit }: Duration): string {
	const forms = unit === 'day' ? { one: 'Tag', other: 'Tagen' } : UNITS[unit];
	return `${amount} ${plural(amount, forms)}`;
}

/** After "seit", "bis" and "nach", the time follows a comma. "um" only goes with "am". */
function asBoundary(seconds: number): string {
	return asDate(seconds).replace(' um ', ', ');
}

function asDevice({ browser = 'Unbekannter Browser', system }: Device): string {
	return system ? `${browser} unter ${system}` : browser;
}

function linkLifetime(lifetime: Duration): string {
	return `Der Link ist ${asDuration(lifetime)} gültig und funktioniert nur einmal.`;
}

export const german: Words = {
	language: 'de',
	languageName: 'Deutsch',
	direction: 'ltr',

	welcome: {
		title: 'Willkommen',
		accountDeleted: 'Ihr Konto wurde gelöscht.',
		intro: (appName) =>
			`Erstellen Sie mit E-Mail-Adresse und Passwort Ihr Konto bei ${appName} oder melden Sie sich an.`,
		signUp: 'Registrieren',
		signIn: 'Anmelden'
	},

	home: {
		title: 'Sie sind angemeldet',
		intro: (email) =>
			parts`Sie sind als ${strongAddress(email)} angemeldet und Ihre Adresse ist bestätigt.`,
		manageAccount: 'Konto verwalten'
	},

	signUp: {
		title: 'Registrieren',
		intro: 'Wir senden Ihnen einen Link, um zu prüfen, ob die Adresse Ihnen gehört.',
		submit: 'Registrieren',
		haveAccount: (href) => parts`Sie haben schon ein Konto? ${link('Anmelden', href)}`
	},

	verification: {
		title: 'Prüfen Sie Ihr Postfach',
		intro: (email) =>
			parts`Öffnen Sie den Link in unserer E-Mail an ${strongAddress(email)} oder geben Sie hier den Code daraus ein.`,
		typo: {
			didYouMean: (email) => parts`Meinten Sie ${strongAddress(email)}?`,
			accept: 'Ja, diese Adresse nutzen',
			correct: 'Korrigieren',
			domainWithoutMail: (domain) =>
				parts`${strongAddress(domain)} scheint keine E-Mails anzunehmen, daher kommt unsere wahrscheinlich nicht an. Prüfen Sie die Schreibweise und korrigieren Sie die Adresse unten.`,
			impossibleEnding: (ending) =>
				parts`Keine Adresse endet auf ${strongAddress(`.${ending}`)}, daher kann unsere E-Mail nicht ankommen. Prüfen Sie die Schreibweise und korrigieren Sie die Adresse unten.`
		},
		delivery: {
			sending: (href) =>
				parts`Die E-Mail an Sie wird gerade gesendet. ${link('Erneut prüfen', href)}`,
			justSent: (href) =>
				parts`Die E-Mail an Sie wurde vor weniger als einer Minute an den Mailserver übergeben. ${link('Erneut prüfen', href)}`,
			sent: (ago, href) =>
				parts`Die E-Mail an Sie wurde vor ${plain(asDativeDuration(ago))} an den Mailserver übergeben. ${link('Erneut prüfen', href)}`,
			delayed: (href) =>
				parts`Der Versand verzögert sich, wir versuchen es weiter. Sie müssen die E-Mail nicht neu anfordern. ${link('Erneut prüfen', href)}`,
			refused:
				'Der Mailserver hat diese Adresse abgelehnt. Prüfen Sie die Schreibweise und korrigieren Sie die Adresse unten.',
			bounced:
				'Unsere E-Mail kam zurück, weil diese Adresse nicht existiert. Prüfen Sie die Schreibweise und korrigieren Sie die Adresse unten.',
			expired: 'Unsere letzte E-Mail ist nicht mehr gültig. Fordern Sie unten eine neue an.',
			failed:
				'Wir konnten die E-Mail nicht senden. Fordern Sie eine neue an oder korrigieren Sie die Adresse.'
		},
		code: {
			label: '8-stelliger Code',
			submit: 'Bestätigen',
			wrong:
				'Dieser Code hat nicht funktioniert. Prüfen Sie die 8 Ziffern in der neuesten E-Mail oder fordern Sie eine neue an.'
		},
		resend: {
			title: 'Nichts angekommen?',
			lookInSpam: 'Sehen Sie in Ihrem Spam-Ordner nach.',
			allowedIn: (wait) => `In ${asDativeDuration(wait)} können Sie eine neue E-Mail anfordern.`,
			allowedNow: 'Sie können jetzt eine neue E-Mail anfordern.',
			submit: 'Erneut senden'
		},
		correctAddress: {
			title: 'Falsche Adresse?',
			label: 'Ihre richtige Adresse',
			submit: 'An diese Adresse senden',
			unchanged:
				'An diese Adresse haben wir bereits geschrieben. Ändern Sie sie oder fordern Sie eine neue E-Mail an.',
			alreadyVerified: 'Eine bestätigte Adresse ändern Sie auf Ihrer Kontoseite.'
		},
		haveAccount: (signInHref, resetHref) =>
			parts`Sie haben schon ein Konto? ${link('Anmelden', signInHref)} oder ${link('Passwort zurücksetzen', resetHref)}.`,
		wrongNewAddress: (href) =>
			parts`Falsche Adresse? ${link('Änderung korrigieren oder abbrechen', href)}`
	},

	confirmSignUp: {
		title: 'Registrierung abschließen',
		intro: (email) =>
			parts`Um ${strongAddress(email)} in diesem Browser zu bestätigen, geben Sie das Passwort ein, mit dem Sie sich registriert haben. Vergessen? Geben Sie ein neues ein. Wir bitten Sie dann, es zu wiederholen.`,
		submit: 'Bestätigen und anmelden',
		otherPassword: 'Das ist nicht das Passwort aus der Registrierung.',
		typeAgain:
			'Versuchen Sie es erneut oder geben Sie dasselbe noch einmal ein, um es als neues Passwort festzulegen.',
		ifNotYou:
			'Falls Sie sich nicht registriert haben, schließen Sie diese Seite. Es wurde nichts geändert.'
	},

	signIn: {
		title: 'Anmelden',
		submit: 'Anmelden',
		noMatch: 'Diese Kombination aus E-Mail-Adresse und Passwort passt zu keinem Konto.',
		resetAdvice: (href) =>
			parts`Oder ${link('setzen Sie Ihr Passwort zurück', href)}, dann kommen Sie sofort in Ihr Konto.`,
		forgotten: (href) => parts`Passwort vergessen? ${link('Passwort zurücksetzen', href)}`,
		newHere: (href) => parts`Neu hier? ${link('Registrieren', href)}`
	},

	signInByLink: {
		offer: {
			signIn: (href) => parts`Kein Passwort? ${link('Per Link anmelden', href)}`,
			signUp: (href) => parts`Lieber ohne Passwort? ${link('Per Link registrieren', href)}`
		},
		ask: {
			title: 'Per Link anmelden',
			intro:
				'Wir senden Ihnen einen Link und einen Code. Wenn Sie neu hier sind, registrieren Sie sich damit zugleich.',
			submit: 'Link senden'
		},
		havePassword: (href) => parts`Sie haben ein Passwort? ${link('Mit Passwort anmelden', href)}`,
		resetAdvice: (href) =>
			parts`Kein gültiger Link? ${link('Legen Sie per E-Mail ein Passwort fest', href)}. Auch so können Sie sich anmelden.`,
		confirm: {
			title: 'Code eingeben',
			intro: (email) =>
				parts`Um sich in diesem Browser als ${strongAddress(email)} anzumelden, geben Sie den Code aus der E-Mail ein, die diesen Link enthält.`,
			ifNotYou:
				'Falls Sie das nicht angefordert haben, schließen Sie die Seite. Es wurde nichts geändert.'
		},
		code: {
			label: '12-stelliger Code',
			submit: 'Anmelden',
			wrong: 'Dieser Code hat nicht funktioniert. Prüfen Sie die 12 Ziffern in der E-Mail.',
			wrongOrOld:
				'Dieser Code hat nicht funktioniert. Prüfen Sie die 12 Ziffern in der neuesten E-Mail oder fordern Sie eine neue an.'
		},
		deadLink: parts`Wir können Ihnen einen neuen Link senden.`,
		cookiesNeeded: {
			message:
				'Ihr Formular ist angekommen, aber Ihr Browser hat das Cookie nicht gespeichert, mit dem Sie angemeldet bleiben. Erlauben Sie Cookies für diese Website und melden Sie sich dann erneut an.'
		},
		mail: {
			subject: (appName) => `Bei ${appName} anmelden`,
			intro: (appName) => `Öffnen Sie diesen Link, um sich bei ${appName} anzumelden.`,
			newcomerIntro: (appName) =>
				`Zu dieser Adresse gibt es noch kein Konto bei ${appName}. Öffnen Sie diesen Link, um eines zu erstellen und sich anzumelden.`,
			unverifiedIntro: (appName) =>
				`Öffnen Sie diesen Link, um diese Adresse zu bestätigen und sich bei ${appName} anzumelden. Falls das Konto ein Passwort hat, wird dieses ungültig. Auf Ihrer Kontoseite können Sie dann ein neues festlegen.`,
			button: 'Anmelden',
			lifetime: (lifetime) =>
				`Link und Code sind ${asDuration(lifetime)} gültig und funktionieren nur einmal. Wenn Sie den Link in einem anderen Browser öffnen, wird der Code abgefragt.`,
			ifNotYou:
				'Falls Sie das nicht waren, ignorieren Sie diese E-Mail und geben Sie weder Link noch Code weiter. Ohne Link oder Code kann sich niemand anmelden.'
		}
	},

	signOut: {
		title: 'Abmelden?',
		intro: (email) => parts`Sie sind als ${strongAddress(email)} angemeldet.`,
		submit: 'Abmelden'
	},

	passwordReset: {
		ask: {
			title: 'Passwort zurücksetzen',
			intro:
				'Wir senden Ihnen einen Link, mit dem Sie ein neues Passwort wählen oder Ihre Registrierung abschließen können.',
			submit: 'Link senden',
			remembered: (href) => parts`Passwort wieder eingefallen? ${link('Anmelden', href)}`
		},
		sent: {
			title: 'Prüfen Sie Ihr Postfach',
			intro: 'Wir senden eine E-Mail an die eingegebene Adresse. Darin steht, wie es weitergeht.',
			nothingCame: (href) =>
				parts`Nach ein paar Minuten noch nichts da? Sehen Sie im Spam-Ordner nach oder prüfen Sie die Schreibweise und ${link('versuchen Sie es erneut', href)}. Falls die Adresse einen +Zusatz enthält und noch kein Konto hat, versuchen Sie es ohne den Zusatz.`
		},
		choose: {
			title: 'Neues Passwort wählen',
			intro: (email) =>
				parts`Das neue Passwort gilt für ${strongAddress(email)}. Alle anderen Geräte werden abgemeldet.`,
			submit: 'Speichern und anmelden',
			ifNotYou:
				'Falls Sie das nicht angefordert haben, schließen Sie die Seite. Ihr Passwort bleibt unverändert.'
		},
		chooseFirst: {
			title: 'Passwort wählen',
			intro: (email) =>
				parts`Für ${strongAddress(email)} gibt es noch kein Passwort. Wenn Sie eines festlegen, werden alle anderen Geräte abgemeldet.`,
			submit: 'Speichern und anmelden',
			ifNotYou:
				'Falls Sie das nicht angefordert haben, schließen Sie die Seite. Ihr Konto bleibt unverändert.'
		},
		finishSignUp: {
			title: 'Registrierung abschließen',
			intro: (email) =>
				parts`Für ${strongAddress(email)} gibt es noch kein Konto. Wählen Sie ein Passwort, um ein Konto zu erstellen.`,
			submit: 'Speichern und anmelden',
			ifNotYou:
				'Falls Sie das nicht angefordert haben, schließen Sie die Seite. Es wird kein Konto erstellt.'
		}
	},

	account: {
		title: 'Ihr Konto',
		intro: (email) => parts`Ihre Adresse lautet ${strongAddress(email)}.`,
		bounced:
			'Unsere letzte E-Mail an Sie kam zurück, weil diese Adresse nicht mehr existiert. Ändern Sie unten die Adresse, sonst können Sie Ihr Passwort nicht zurücksetzen.',
		done: {
			cancelEmail: 'Die Adressänderung wurde abgebrochen.',
			password: 'Ihr Passwort wurde geändert und Ihre anderen Geräte wurden abgemeldet.',
			factorAdded: 'Die Authenticator-App ist aktiviert und Ihre anderen Geräte wurden abgemeldet.',
			factorRemoved:
				'Die Authenticator-App wurde entfernt und Ihre anderen Geräte wurden abgemeldet.',
			revoke: 'Das Gerät wurde abgemeldet.',
			revokeOthers: 'Ihre anderen Geräte wurden abgemeldet.'
		},
		changeEmail: {
			title: 'Adresse ändern',
			label: 'Neue E-Mail-Adresse',
			submit: 'Link an neue Adresse senden',
			unchanged: 'Das ist bereits Ihre Adresse.',
			pending: (email, href) =>
				parts`Ihre Adresse wird in ${strongAddress(email)} geändert, sobald Sie den Link öffnen, den wir dorthin gesendet haben. ${link('Code eingeben oder erneut senden', href)}`,
			cancel: 'Änderung abbrechen'
		},
		changePassword: {
			title: 'Passwort ändern',
			submit: 'Passwort ändern',
			unchanged: 'Das ist Ihr aktuelles Passwort. Wählen Sie ein anderes.',
			resetAdvice: (href) =>
				parts`Oder ${link('setzen Sie Ihr Passwort jetzt per E-Mail zurück', href)}.`,
			forgotten: (href) =>
				parts`Aktuelles Passwort vergessen? ${link('Passwort zurücksetzen', href)}`
		},
		setPassword: {
			title: 'Passwort festlegen',
			intro:
				'Ihr Konto hat kein Passwort. Sie brauchen eines, um Ihre Adresse zu ändern oder Ihr Konto zu löschen.',
			submit: 'Link anfordern',
			first:
				'Dafür ist ein Passwort nötig, und Ihr Konto hat noch keines. Legen Sie zuerst eines fest.',
			bounced:
				'Unsere letzte E-Mail an Sie kam zurück, weil diese Adresse nicht mehr existiert. Bitten Sie die Administration dieser Website, die Adresse zu ändern, sonst können Sie sich nicht wieder anmelden.'
		},
		delete: {
			title: 'Konto löschen',
			warning:
				'Damit werden Ihr Konto und alle auf dieser Seite angezeigten Daten gelöscht. Das lässt sich nicht rückgängig machen.',
			submit: 'Mein Konto löschen',
			notYet: (allowedAt) =>
				`Ihre Adresse wurde vor Kurzem geändert, und das lässt sich über die alte Adresse noch rückgängig machen. Löschen können Sie das Konto nach dem ${asBoundary(allowedAt)}.`
		},
		devices: {
			title: 'Angemeldete Geräte',
			name: asDevice,
			current: 'dieses Gerät',
			since: (signedInAt) => `Seit dem ${asBoundary(signedInAt)}`,
			signOut: 'Abmelden',
			signOutLabel: (device, signedInAt) =>
				`Abmelden: ${asDevice(device)}, angemeldet seit dem ${asBoundary(signedInAt)}`,
			signOutOthers: 'Alle anderen Geräte abmelden'
		},
		activity: {
			title: 'Letzte Sicherheitsereignisse',
			empty: 'Keine Ereignisse in den letzten 90 Tagen.',
			when: (at, device) => (device ? `${asDate(at)} · ${asDevice(device)}` : asDate(at)),
			kinds: {
				'signed-in': () => parts`Angemeldet`,
				verified: (email) => parts`${address(email)} bestätigt`,
				'password-changed': () => parts`Passwort geändert`,
				'password-reset': () => parts`Passwort zurückgesetzt`,
				'password-set': () => parts`Passwort festgelegt`,
				'change-requested': (email) => parts`Änderung der Adresse in ${address(email)} angefordert`,
				'address-changed': (email) => parts`Adresse in ${address(email)} geändert`,
				'change-undone': () => parts`Adressänderung rückgängig gemacht und Passwort geändert`,
				'factor-added': () => parts`Authenticator-App hinzugefügt`,
				'factor-removed': () => parts`Authenticator-App entfernt`,
				'factor-restored': () => parts`Frühere Authenticator-App wieder aktiviert`,
				'recovery-code-used': () => parts`Backup-Code verwendet`,
				'recovery-codes-renewed': () => parts`Neue Backup-Codes erstellt`,
				'operator-removed-factor': () =>
					parts`Die Administration hat die Authenticator-App entfernt`,
				'operator-verified': (email) => parts`Die Administration hat ${address(email)} bestätigt`,
				'operator-signed-out': () => parts`Die Administration hat alle Geräte abgemeldet`,
				'operator-set-address': (email) =>
					parts`Die Administration hat die Adresse in ${address(email)} geändert und das Passwort entfernt`,
				'operator-disabled': () => parts`Die Administration hat das Konto gesperrt`,
				'operator-enabled': () => parts`Die Administration hat das Konto entsperrt`,
				'operator-deleted': (userId) => parts`Die Administration hat ${plain(userId)} gelöscht`
			}
		}
	},

	confirmEmailChange: {
		title: 'Neue Adresse bestätigen',
		intro: (email) =>
			parts`Um Ihr Konto auf ${strongAddress(email)} umzustellen, geben Sie das aktuelle Passwort des Kontos ein.`,
		submit: 'Diese Adresse nutzen',
		forgotten: (href) =>
			parts`Passwort vergessen? ${link('Setzen Sie es mit Ihrer alten Adresse zurück', href)} und fordern Sie die Änderung dann erneut an.`,
		ifNotYou: 'Falls Sie das nicht angefordert haben, schließen Sie die Seite.'
	},

	undoEmailChange: {
		title: 'Adressänderung rückgängig machen',
		intro: (email) =>
			parts`Damit wird Ihr Konto wieder auf ${strongAddress(email)} umgestellt und alle anderen Personen werden abgemeldet. Wer die Adresse geändert hat, kannte Ihr Passwort. Wählen Sie deshalb eines, das Sie hier noch nie verwendet haben.`,
		submit: 'Konto wiederherstellen',
		knownPassword: 'Wer die Adresse geändert hat, kennt dieses Passwort. Wählen Sie ein anderes.',
		ifMeant:
			'Falls Sie Ihre Adresse ändern wollten, schließen Sie diese Seite. Es wurde nichts rückgängig gemacht.'
	},

	// A recovery code is a "Backup-Code": "Wiederherstellungscodes" is too long a word for a heading
	// on a narrow screen.
	secondFactor: {
		field: {
			label: 'Code aus Ihrer Authenticator-App',
			hint: 'Wenn Sie die App nicht zur Hand haben, geben Sie einen Ihrer Backup-Codes ein.',
			undoHint:
				'Verwenden Sie die App, die zum Zeitpunkt der Adressänderung für dieses Konto eingerichtet war, oder einen der zugehörigen Backup-Codes.'
		},
		refusals: {
			empty: 'Geben Sie den Code aus Ihrer Authenticator-App ein.',
			notACode:
				'Ein Code aus der App hat 6 Ziffern, ein Backup-Code besteht aus 24 Buchstaben und Ziffern.',
			wrong:
				'Das ist nicht der Code, den Ihre App gerade anzeigt. Wenn das wiederholt passiert, prüfen Sie die Uhrzeit auf Ihrem Gerät.',
			used: 'Dieser Code wurde bereits verwendet. Warten Sie auf den nächsten.',
			wrongRecoveryCode:
				'Dieser Code gehört nicht zu Ihren Backup-Codes oder wurde bereits verwendet.',
			keyLost:
				'Wir können Codes aus Ihrer App gerade nicht prüfen. Der Fehler liegt bei uns. Geben Sie einen Ihrer Backup-Codes ein.'
		},
		lostBoth: (appName) =>
			`Wenn Sie sowohl die App als auch Ihre Backup-Codes verloren haben, wenden Sie sich an ${appName}.`,
		secondStep: {
			title: 'Code eingeben',
			intro: (email) =>
				parts`Noch ein Schritt, dann sind Sie als ${strongAddress(email)} angemeldet.`,
			submit: 'Anmelden',
			resetAdvice: (href) =>
				parts`Falls diese Codes nicht von Ihnen stammen, ist jemand anderes bis zu diesem Schritt gekommen. ${link('Setzen Sie Ihr Passwort zurück', href)}, um sich jetzt anzumelden.`,
			startAgain: (href) => parts`Das sind nicht Sie? ${link('Neu beginnen', href)}`,
			ended: {
				title: 'Bitte erneut anmelden',
				message:
					'Diese Anmeldung ist abgelaufen oder wurde abgebrochen. Falls Sie sie gerade erst begonnen haben, prüfen Sie, ob Ihr Browser Cookies für diese Website erlaubt.'
			}
		},
		onAccountPage: {
			title: 'Authenticator-App',
			off: (href) =>
				parts`So bleibt Ihr Konto geschützt, selbst wenn jemand Ihr Passwort erfährt. ${link('Authenticator-App einrichten', href)}`,
			on: (href) =>
				parts`${strong('Aktiviert.')} ${link('Neue Backup-Codes erstellen oder App entfernen', href)}`
		},
		backToAccount: 'Zurück zum Konto',
		passwordFirst:
			'Um eine Authenticator-App hinzuzufügen oder zu entfernen, brauchen Sie zuerst ein Passwort. Wir senden Ihnen per E-Mail einen Link, mit dem Sie eines festlegen können.',
		start: {
			title: 'Authenticator-App einrichten',
			required:
				'Auf dieser Website braucht jedes Konto eine Authenticator-App. Richten Sie eine ein, um fortzufahren.',
			intro:
				'Eine Authenticator-App zeigt alle 30 Sekunden einen neuen Code an. Sobald sie eingerichtet ist, fragen wir diesen Code bei der Anmeldung und vor wichtigen Änderungen ab.',
			submit: 'Weiter'
		},
		setUp: {
			scanTitle: '1. Konto zur App hinzufügen',
			scan: 'Scannen Sie diesen QR-Code mit Ihrer Authenticator-App.',
			qrCode: 'QR-Code für Ihre Authenticator-App',
			otherWays: (href) =>
				parts`Scannen nicht möglich? ${link('Öffnen Sie die App auf diesem Gerät', href)} oder geben Sie diesen Schlüssel in der App ein:`,
			saveTitle: '2. Backup-Codes sichern',
			confirmTitle: '3. Zwei Codes eingeben',
			mailed: (email) =>
				parts`Wir haben einen Code an ${strongAddress(email)} gesendet. Lassen Sie diese Seite geöffnet, während Sie ihn abrufen.`,
			mailedCode: 'Code aus der E-Mail',
			submit: 'Aktivieren',
			startAgain: (href) =>
				parts`Bis Sie die App aktivieren, ändert sich nichts. Keine E-Mail erhalten? Löschen Sie den Eintrag in Ihrer App und ${link('beginnen Sie neu', href)}.`,
			wrongMailedCode: 'Das ist nicht der Code aus der E-Mail. Der richtige Code hat 8 Ziffern.',
			expired:
				'Die Zeit für die Einrichtung ist abgelaufen, es wurde nichts geändert. Löschen Sie den zugehörigen Eintrag in Ihrer App und beginnen Sie neu.'
		},
		recoveryCodes: {
			title: 'Ihre neuen Backup-Codes',
			advice:
				'Falls Sie die App verlieren, können Sie jeden dieser Codes einmal anstelle des Codes aus der App verwenden. Kopieren oder drucken Sie die Codes und bewahren Sie sie getrennt von diesem Gerät auf. Wir können sie nicht noch einmal anzeigen.',
			replaced: 'Ihre bisherigen Backup-Codes sind nicht mehr gültig.',
			done: 'Ich habe sie gesichert'
		},
		manage: {
			title: 'Ihre Authenticator-App',
			since: (addedAt) => `Die App wurde am ${asDate(addedAt)} eingerichtet.`,
			codesLeft: (count) =>
				`Sie haben ${count} ${plural(count, { one: 'Backup-Code', other: 'Backup-Codes' })} übrig.`,
			renew: {
				title: 'Neue Backup-Codes erstellen',
				intro: 'Ihre bisherigen Codes werden damit ungültig.',
				submit: 'Neue Codes erstellen'
			},
			remove: {
				title: 'App entfernen',
				intro:
					'Wir fragen den Code aus der App dann nicht mehr ab und melden Ihre anderen Geräte ab. Wenn Sie auf ein neues Smartphone wechseln möchten, entfernen Sie die App und richten Sie sie danach neu ein.',
				submit: 'App entfernen'
			}
		},
		setUpFirst: 'Richten Sie zuerst eine Authenticator-App ein.'
	},

	shell: {
		title: (page, appName) => `${page} – ${appName}`,
		titleWithError: (title) => `Fehler: ${title}`,
		navigation: 'Ihr Konto',
		account: 'Konto',
		signOut: 'Abmelden',
		language: 'Sprache'
	},

	fields: {
		email: 'E-Mail-Adresse',
		password: 'Passwort',
		currentPassword: 'Aktuelles Passwort',
		newPassword: 'Neues Passwort',
		passwordHint: (minLength) =>
			`Mindestens ${minLength} Zeichen. Kein häufig verwendetes Passwort und nicht Ihre Adresse.`
	},

	notices: {
		signedOut: parts`${strong('Sie wurden hier abgemeldet.')} Das passiert, wenn Sie auf einem anderen Gerät Ihre Adresse bestätigen oder ein Passwort festlegen, wenn dieses Gerät von dort aus abgemeldet wird oder wenn Sie lange nicht hier waren. Melden Sie sich an, um fortzufahren. Falls Ihre Adresse eine Woche lang unbestätigt geblieben ist, registrieren Sie sich neu.`,
		otherSession: (signedInAs, linkFor) =>
			parts`Sie sind als ${strongAddress(signedInAs)} angemeldet, dieser Link gilt aber für ${strongAddress(linkFor)}. Wenn Sie fortfahren, wechselt dieser Browser zur Adresse des Links.`,
		finishByReset: (href) =>
			parts`Kein gültiger Link? ${link('Fordern Sie eine E-Mail zum Zurücksetzen des Passworts an', href)}. Damit können Sie auch die Registrierung abschließen.`,
		inboxOpen: (href) =>
			parts`Es ist kein Mailserver eingerichtet, daher bleiben E-Mails auf diesem Rechner. ${link('Integriertes Postfach öffnen', href)}`,
		inboxClosed: parts`Es ist kein Mailserver eingerichtet, und das integrierte Postfach lässt sich nicht über einen Proxy oder von einem anderen Rechner aus öffnen. Die Administration dieser Website muss ${code('SMTP_URL')} oder ${code('MAIL_URL')} setzen.`
	},

	joining: {
		toJoin: ({ domains }) =>
			domains.length > 0
				? `Für die Registrierung brauchen Sie eine Adresse bei ${asChoice(domains)} oder eine Einladung.`
				: 'Für die Registrierung brauchen Sie eine Einladung und die Adresse, an die sie gesendet wurde.',
		toChange: ({ domains }) =>
			domains.length > 0
				? `Die neue Adresse muss zu ${asChoice(domains)} gehören oder eine Einladung haben. Sie können auch zu einer Adresse zurückkehren, die Sie in den letzten 3 Tagen ersetzt haben.`
				: 'Die neue Adresse braucht eine eigene Einladung. Sie können auch zu einer Adresse zurückkehren, die Sie in den letzten 3 Tagen ersetzt haben.',
		notAllowed: ({ domains }) =>
			domains.length > 0
				? `Ohne Einladung sind nur Adressen bei ${asChoice(domains)} zugelassen. Für diese Adresse gibt es keine Einladung oder die Einladung ist nicht mehr gültig.`
				: 'Es sind nur eingeladene Adressen zugelassen. Für diese Adresse gibt es keine Einladung oder die Einladung ist nicht mehr gültig.',
		askThenRetry:
			'Bitten Sie die Administration dieser Website um eine Einladung und versuchen Sie es dann erneut.'
	},

	refusals: {
		address: {
			ipAddress: 'Die Adresse enthält eine IP-Adresse statt einer Domain wie example.com.',
			empty: 'Das Feld ist leer. Geben Sie Ihre E-Mail-Adresse ein.',
			lineBreak: 'Die Adresse enthält einen Zeilenumbruch.',
			severalAddresses: 'Das sind mehrere Adressen. Geben Sie nur eine ein.',
			noAtSign: 'In der Adresse fehlt das @. Sie sollte so aussehen: name@example.com.',
			severalAtSigns: 'Die Adresse enthält mehr als ein @.',
			space: 'Die Adresse enthält ein Leerzeichen.',
			controlCharacter:
				'Die Adresse enthält ein unsichtbares Steuerzeichen. Tippen Sie sie neu ein.',
			comma: 'Die Adresse enthält ein Komma. Meinten Sie einen Punkt?',
			quotationMark: 'Die Adresse enthält ein Anführungszeichen.',
			bracket: 'Die Adresse enthält eine Klammer.',
			semicolon: 'Die Adresse enthält ein Semikolon.',
			colon: 'Die Adresse enthält einen Doppelpunkt.',
			backslash: 'Die Adresse enthält einen umgekehrten Schrägstrich.',
			twoDots: 'Die Adresse enthält zwei Punkte hintereinander.',
			nothingBeforeAtSign: 'In der Adresse steht nichts vor dem @.',
			nonAsciiLetter:
				'Die Adresse enthält vor dem @ einen Buchstaben außerhalb von a–z. An solche Adressen können wir keine E-Mails senden.',
			startsWithDot: 'Die Adresse beginnt mit einem Punkt.',
			dotBeforeAtSign: 'In der Adresse steht direkt vor dem @ ein Punkt.',
			encodedText: 'Die Adresse enthält vor dem @ codierten Text (=?…?=).',
			noDomain: 'In der Adresse fehlt nach dem @ die Domain, zum Beispiel example.com.',
			domainCharacters:
				'Die Domain nach dem @ darf nur Buchstaben, Ziffern, Bindestriche und Punkte enthalten.',
			dotAfterAtSign: 'In der Adresse steht direkt nach dem @ ein Punkt.',
			endsWithDot: 'Die Adresse endet mit einem Punkt.',
			noEnding: 'Der Domain fehlt eine Endung wie .com.',
			hyphenAtEdge: 'Ein Teil der Domain beginnt oder endet mit einem Bindestrich.',
			tooLong: (max) => `Die Adresse ist länger als ${max} Zeichen.`,
			localPartTooLong: (max) => `Der Teil vor dem @ ist länger als ${max} Zeichen.`,
			domainPartTooLong: (max) => `Ein Teil der Domain ist länger als ${max} Zeichen.`
		},
		newPassword: {
			empty: 'Geben Sie ein Passwort ein.',
			tooShort: (min) => `Das Passwort ist zu kurz. Verwenden Sie mindestens ${min} Zeichen.`,
			tooLong: (max) => `Das Passwort ist zu lang. Verwenden Sie höchstens ${max} Zeichen.`,
			sameAsAddress: 'Das Passwort darf nicht Ihre E-Mail-Adresse sein.',
			tooCommon:
				'Dieses Passwort wird zu häufig verwendet. Versuchen Sie es mit ein paar Wörtern, die nichts miteinander zu tun haben.'
		},
		password: {
			empty: 'Geben Sie Ihr Passwort ein.',
			tooLong: (max) => `Das ist zu lang: Ein Passwort hat höchstens ${max} Zeichen.`,
			notCurrent: 'Das ist nicht Ihr aktuelles Passwort.'
		},
		limits: {
			wrongPasswords: 'Es wurde zu oft ein falsches Passwort eingegeben.',
			passwordTries: 'In kurzer Zeit wurde zu oft ein Passwort gesendet.',
			mailToAddress:
				'Wir haben bereits mehrere E-Mails an diese Adresse gesendet. Verwenden Sie die neueste in Ihrem Postfach.',
			justSent: 'Wir haben Ihnen gerade erst eine E-Mail gesendet.',
			mailByUser: 'Sie haben in kurzer Zeit mehrere E-Mails angefordert.',
			resetMail:
				'Wir haben bereits mehrere E-Mails an diese Adresse gesendet. Verwenden Sie die neueste in Ihrem Postfach. Falls keine angekommen ist und die Adresse einen +Zusatz enthält, versuchen Sie es ohne den Zusatz.',
			mailToMailbox:
				'Wir haben bereits viele E-Mails an diese Adresse und an andere gesendet, die sich nur durch Punkte oder einen +Zusatz unterscheiden. Falls Ihr Anbieter solche Punkte und Zusätze ignoriert, lassen Sie sie in der Adresse weg.',
			mailByNetwork: 'Aus Ihrem Netzwerk wurden zu viele E-Mails angefordert.',
			wrongCodes:
				'Es wurde zu oft ein falscher Code eingegeben. Der Link in der E-Mail funktioniert weiterhin.',
			wrongAppCodes:
				'Es wurde zu oft ein falscher Code eingegeben. Ein Backup-Code funktioniert weiterhin.',
			wrongMailedCodes: 'Es wurde zu oft ein falscher Code eingegeben.',
			wrongPasswordsByNetwork: 'Aus Ihrem Netzwerk wurden zu viele falsche Passwörter gesendet.',
			linkTries: 'Mit diesem Link gab es zu viele Versuche.',
			passwordBurst: 'Aus Ihrem Netzwerk wurden zu viele Passwörter auf einmal gesendet.',
			passwordChanges: 'Das Passwort wurde in kurzer Zeit mehrmals geändert.'
		},
		tryAgainIn: (wait) => `Sie können es in ${asDativeDuration(wait)} erneut versuchen.`
	},

	problems: {
		defaultTitle: 'Das ist nicht möglich',
		notFound: {
			title: 'Seite nicht gefunden',
			message:
				'Falls Sie einem Link aus einer E-Mail gefolgt sind, prüfen Sie, ob er vollständig ist.'
		},
		broken: {
			title: 'Etwas ist schiefgelaufen',
			message: 'Der Fehler liegt bei uns und wurde protokolliert. Bitte versuchen Sie es erneut.'
		},
		unavailable: {
			title: 'Das ist gerade nicht möglich',
			message:
				'Der Dienst ist ausgelastet oder kurzzeitig gestört. Sie wurden nicht abgemeldet. Laden Sie diese Seite in ein paar Sekunden neu, um es noch einmal zu versuchen.'
		},
		formTooLarge: {
			title: 'Ihre Eingaben sind zu lang',
			message:
				'Ein Formular darf höchstens 16 KiB enthalten. Kürzen Sie Ihre Eingaben und senden Sie es erneut.'
		},
		formDamaged: {
			title: 'Formular nicht lesbar',
			message:
				'Das Formular kam beschädigt an, es wurde nichts geändert. Füllen Sie es aus und senden Sie es erneut.'
		},
		languageNotOffered: {
			message:
				'Diese Website ist in dieser Sprache nicht verfügbar. Wählen Sie unten eine der angebotenen Sprachen.'
		},
		cookiesNeeded: {
			title: 'Cookies erforderlich',
			message:
				'Ihr Formular ist angekommen, aber Ihr Browser hat das Cookie nicht gespeichert, mit dem Sie angemeldet bleiben. Erlauben Sie Cookies für diese Website und melden Sie sich dann mit dem Passwort an, das Sie gerade eingegeben haben.'
		},
		unexpectedRequest: (reason) => `Diese Seite kann die Anfrage nicht verarbeiten. (${reason})`,
		signInFirst: 'Melden Sie sich zuerst mit einer bestätigten Adresse an.',
		steps: {
			home: 'Zur Startseite',
			reload: 'Seite erneut öffnen',
			backToForm: 'Zurück zum Formular',
			signIn: 'Anmelden'
		}
	},

	deadLink: {
		incomplete: {
			title: 'Dieser Link ist unvollständig',
			cause:
				'Möglicherweise hat Ihr E-Mail-Programm ihn abgeschnitten. Kopieren Sie den ganzen Link aus der E-Mail.'
		},
		noLongerWorks: {
			title: 'Dieser Link ist nicht mehr gültig',
			cause:
				'Er wurde bereits verwendet, ist abgelaufen oder wurde durch einen späteren Schritt ungültig.'
		},
		refusedAddress: { title: 'Diese Adresse ist nicht zugelassen', step: 'Andere Adresse nutzen' },
		advice: {
			reset: parts`Wir können Ihnen einen neuen Link senden.`,
			undo: parts`Wenn Sie innerhalb von 3 Tagen nach der Änderung das Zurücksetzen des Passworts für die alte Adresse anfordern, erhalten Sie einen neuen Link.`,
			verified: (email) =>
				parts`Sie sind als ${address(email)} angemeldet. Diese Adresse ist bestätigt.`,
			unverified: (email) => parts`Wir können einen neuen Link an ${address(email)} senden.`,
			signedOut: parts`Falls Ihre Adresse noch nicht bestätigt ist, melden Sie sich an, um den Code einzugeben oder einen neuen Link zu erhalten.`
		},
		steps: {
			continue: 'Weiter',
			signIn: 'Schon verwendet? Anmelden',
			newLink: 'Neuen Link senden',
			account: 'Adressänderung? Zum Konto',
			enterCode: 'Code eingeben',
			signUp: 'Neu registrieren'
		}
	},

	mail: {
		layout: {
			linkLead: (label) => `${label}:`,
			codeLead: 'Oder geben Sie diesen Code auf der Seite ein, die danach fragt:',
			codeAloneLead: 'Geben Sie diesen Code auf der Seite ein, die danach fragt:',
			copyLinkLead: 'Falls die Schaltfläche nicht funktioniert, kopieren Sie diesen Link:'
		},
		verification: {
			signUp: {
				subject: (appName) => `Bestätigen Sie Ihre E-Mail-Adresse für ${appName}`,
				intro: (appName) =>
					`Öffnen Sie diesen Link, um Ihre Registrierung bei ${appName} abzuschließen.`
			},
			change: {
				subject: (appName) => `Bestätigen Sie Ihre neue E-Mail-Adresse für ${appName}`,
				intro: (appName) =>
					`Öffnen Sie diesen Link, um Ihr Konto bei ${appName} auf diese Adresse umzustellen.`
			},
			button: 'Adresse bestätigen',
			lifetime: (lifetime) =>
				`Link und Code sind ${asDuration(lifetime)} gültig und funktionieren nur einmal.`,
			ifNotYou:
				'Falls Sie das nicht waren, ignorieren Sie diese E-Mail und geben Sie den Code an niemanden weiter. Ohne diese E-Mail passiert nichts.'
		},
		alreadyRegistered: {
			subject: (appName) => `Sie haben bereits ein Konto bei ${appName}`,
			signUpIntro:
				'Jemand wollte sich mit dieser Adresse registrieren, aber Sie haben bereits ein Konto. Das dabei gewählte Passwort wurde nicht übernommen.',
			changeIntro:
				'Jemand wollte ein anderes Konto auf diese Adresse umstellen, aber Sie haben hier bereits ein Konto. Beide Konten sind unverändert.',
			button: 'Anmelden',
			resetLink: 'Passwort zurücksetzen',
			ifNotYou:
				'Falls Sie das nicht waren, ignorieren Sie diese E-Mail. Ihr Konto ist sicher, und wir haben niemandem mitgeteilt, dass es existiert.'
		},
		passwordReset: {
			subject: (appName) => `Passwort für ${appName} zurücksetzen`,
			intro: (appName) => `Öffnen Sie diesen Link, um ein neues Passwort für ${appName} zu wählen.`,
			button: 'Neues Passwort wählen',
			lifetime: linkLifetime,
			ifNotYou:
				'Falls Sie das nicht waren, ignorieren Sie diese E-Mail. Ihr Passwort bleibt unverändert.'
		},
		firstPassword: {
			subject: (appName) => `Passwort für ${appName} festlegen`,
			intro: (appName) =>
				`Ihr Konto bei ${appName} hat noch kein Passwort. Öffnen Sie diesen Link, um eines zu wählen.`,
			button: 'Passwort wählen',
			lifetime: linkLifetime,
			ifNotYou:
				'Falls Sie das nicht waren, ignorieren Sie diese E-Mail. Ihr Konto bleibt unverändert.'
		},
		noAccount: {
			subject: (appName) => `Noch kein Konto: Registrierung bei ${appName} abschließen`,
			intro:
				'Jemand wollte ein Passwort zurücksetzen, aber zu dieser Adresse gibt es noch kein Konto. Öffnen Sie diesen Link, um ein Passwort zu wählen und die Registrierung abzuschließen. Falls Sie schon ein Konto haben, läuft es unter einer anderen Adresse.',
			button: 'Registrierung abschließen',
			lifetime: linkLifetime,
			ifNotYou:
				'Falls Sie das nicht waren, ignorieren Sie diese E-Mail. Ohne sie wird kein Konto erstellt.'
		},
		invitation: {
			subject: (appName) => `Ihre Einladung zu ${appName}`,
			intro: (appName) =>
				`Um ${appName} zu nutzen, registrieren Sie sich mit der Adresse, an die diese E-Mail gesendet wurde. Die Einladung gilt nur für diese Adresse.`,
			button: 'Registrieren',
			lifetime: (expiresAt) =>
				`Registrieren Sie sich und bestätigen Sie Ihre Adresse bis zum ${asBoundary(expiresAt)}.`,
			ifNotYou:
				'Falls Sie sich nicht registrieren möchten, ignorieren Sie diese E-Mail. Es wurde kein Konto erstellt.'
		},
		notInvited: {
			subject: (appName) => `Diese Adresse hat keine Einladung zu ${appName}`,
			signUpIntro: 'Jemand wollte sich mit dieser Adresse registrieren.',
			changeIntro: 'Jemand wollte ein Konto auf diese Adresse umstellen.',
			resetIntro:
				'Jemand wollte ein Passwort zurücksetzen, aber zu dieser Adresse gibt es kein Konto.',
			advice: (appName) =>
				`Nutzen Sie eine andere Adresse oder bitten Sie die Administration von ${appName} um eine Einladung.`,
			button: 'Andere Adresse nutzen',
			ifNotYou:
				'Falls Sie das nicht waren, ignorieren Sie diese E-Mail. Es wurde kein Konto erstellt oder geändert.'
		},
		passwordChanged: {
			subject: (appName) => `Ihr Passwort für ${appName} wurde geändert`,
			intro: (changedAt) =>
				`Ihr Passwort wurde am ${asDate(changedAt)} geändert und Ihre anderen Geräte wurden abgemeldet. Wenn Sie das selbst waren, ist nichts weiter zu tun.`,
			button: 'Passwort zurücksetzen',
			ifNotYou:
				'Falls Sie das nicht waren, setzen Sie Ihr Passwort sofort zurück. Dadurch werden alle anderen Personen abgemeldet.'
		},
		passwordSet: {
			subject: (appName) => `Ihr Konto bei ${appName} hat jetzt ein Passwort`,
			intro: (setAt) =>
				`Am ${asDate(setAt)} wurde ein Passwort festgelegt und Ihre anderen Geräte wurden abgemeldet. Wenn Sie das selbst waren, ist nichts weiter zu tun.`
		},
		addressChanged: {
			subject: (appName) => `Ihre E-Mail-Adresse für ${appName} wurde geändert`,
			intro: (appName) =>
				`Ihr Konto bei ${appName} wurde von dieser Adresse auf eine andere umgestellt. Wenn Sie das wollten, melden Sie sich mit der neuen Adresse an. Dieser Link stellt das Konto wieder auf die bisherige Adresse um.`,
			button: 'Änderung rückgängig machen',
			lifetime: (lifetime, expiresAt) =>
				`Der Link funktioniert nur einmal und ist höchstens ${asDuration(lifetime)} gültig: bis zum ${asBoundary(expiresAt)}.`,
			ifNotYou:
				'Falls Sie das nicht waren, machen Sie die Änderung sofort rückgängig. Dabei wählen Sie ein neues Passwort und alle anderen Personen werden abgemeldet.'
		},
		addressChangedLongAgo: {
			subject: (appName) => `E-Mail-Adresse für ${appName} vor einigen Tagen geändert`,
			intro: (appName, changedAt) =>
				`Ihr Konto bei ${appName} wurde am ${asDate(changedAt)} von dieser Adresse auf eine andere umgestellt. Wir konnten diese E-Mail nicht früher senden, und die Frist, um die Änderung rückgängig zu machen, ist abgelaufen. Wenn Sie die Änderung wollten, melden Sie sich mit der anderen Adresse an.`,
			button: 'Anmelden',
			ifNotYou: (appName) =>
				`Falls Sie das nicht waren, wenden Sie sich sofort an ${appName} und ändern Sie Ihr Passwort überall, wo Sie es sonst noch verwenden.`
		},
		movedBack: {
			subject: (appName) => `Ihr Konto bei ${appName} hat wieder die frühere Adresse`,
			intro:
				'Das Konto wurde von dieser Adresse wieder auf die frühere umgestellt. Wenn Sie das wollten, melden Sie sich mit der früheren Adresse an.',
			button: 'Anmelden',
			ifNotYou: (appName) =>
				`Falls Sie das nicht waren, kann jemand die E-Mails an die frühere Adresse lesen. Schützen Sie das dortige Postfach vor fremdem Zugriff und setzen Sie darüber Ihr Passwort zurück, oder wenden Sie sich an ${appName}.`
		},
		factorCode: {
			subject: (appName) => `${appName}: Code zum Hinzufügen einer Authenticator-App`,
			intro: (appName) =>
				`Sie richten gerade eine Authenticator-App für Ihr Konto bei ${appName} ein.`,
			lifetime: (lifetime) =>
				`Der Code ist ${asDuration(lifetime)} gültig und funktioniert nur einmal.`,
			ifNotYou:
				'Falls Sie das nicht waren, kennt jemand Ihr Passwort. Geben Sie den Code an niemanden weiter und setzen Sie Ihr Passwort sofort zurück.'
		},
		factorNotices: {
			button: 'Mein Konto öffnen',
			kinds: {
				'factor-added': {
					subject: (appName) => `Authenticator-App für Ihr Konto bei ${appName} hinzugefügt`,
					intro: (at) =>
						`Am ${asDate(at)} wurde eine Authenticator-App hinzugefügt und Ihre anderen Geräte wurden abgemeldet. Für die Anmeldung ist jetzt der Code aus der App oder ein Backup-Code nötig.`,
					ifNotYou: (appName) =>
						`Falls Sie das nicht waren, kann jemand die E-Mails in diesem Postfach lesen. Schützen Sie es vor fremdem Zugriff und wenden Sie sich sofort an ${appName}.`
				},
				'factor-removed': {
					subject: (appName) => `Authenticator-App aus Ihrem Konto bei ${appName} entfernt`,
					intro: (at) =>
						`Die Authenticator-App wurde am ${asDate(at)} entfernt und Ihre anderen Geräte wurden abgemeldet. Für die Anmeldung ist der Code aus der App nicht mehr nötig.`,
					ifNotYou: (appName) =>
						`Falls Sie das nicht waren, setzen Sie Ihr Passwort für ${appName} sofort zurück und richten Sie die App neu ein.`
				},
				'factor-restored': {
					subject: (appName) => `Ihre frühere Authenticator-App für ${appName} gilt wieder`,
					intro: (at) =>
						`Die Adressänderung wurde am ${asDate(at)} rückgängig gemacht. Damit gilt wieder die Authenticator-App aus der Zeit vor der Änderung. Seitdem hinzugefügte Apps funktionieren nicht mehr.`,
					ifNotYou: (appName) => `Falls Sie das nicht waren, wenden Sie sich sofort an ${appName}.`
				},
				'operator-removed-factor': {
					subject: (appName) => `${appName}: Administration hat Authenticator-App entfernt`,
					intro: (at) =>
						`Die Administration hat am ${asDate(at)} die Authenticator-App entfernt und alle Ihre Geräte abgemeldet. Der Code aus der App wird nicht mehr abgefragt. Wenn Sie darum gebeten haben, können Sie wieder eine App einrichten.`,
					ifNotYou: (appName) =>
						`Falls Sie nicht darum gebeten haben, setzen Sie sofort Ihr Passwort zurück und wenden Sie sich an ${appName}.`
				},
				'recovery-codes-renewed': {
					subject: (appName) => `Neue Backup-Codes für Ihr Konto bei ${appName}`,
					intro: (at) =>
						`Am ${asDate(at)} wurden neue Backup-Codes erstellt. Die bisherigen sind nicht mehr gültig.`,
					ifNotYou: (appName) =>
						`Falls Sie das nicht waren, setzen Sie Ihr Passwort für ${appName} sofort zurück. Entfernen Sie danach die Authenticator-App und richten Sie sie neu ein.`
				},
				'factor-guessed': {
					subject: (appName) => `Falsche Codes für Ihr Konto bei ${appName} eingegeben`,
					intro: (at) =>
						`Am ${asDate(at)} wurden mehrere falsche Authenticator-Codes eingegeben. Deshalb verzögern wir weitere Versuche. Keiner der Codes wurde akzeptiert. Ihre Backup-Codes funktionieren weiterhin.`,
					ifNotYou: (appName) =>
						`Falls Sie das nicht waren, kennt jemand Ihr Passwort für ${appName} oder hat einen Link aus Ihren E-Mails. Ändern Sie Ihr Passwort und schützen Sie Ihr Postfach vor fremdem Zugriff.`
				}
			}
		},
		accountDisabled: {
			subject: (appName) => `Ihr Konto bei ${appName} ist gesperrt`,
			intro: (appName) =>
				`Jemand wollte diese Adresse bei ${appName} verwenden, aber das Konto ist gesperrt. Niemand kann sich damit anmelden oder das Passwort zurücksetzen, und die Adresse lässt sich nicht neu registrieren. Um nach dem Grund zu fragen oder das Konto entsperren zu lassen, wenden Sie sich an ${appName}.`,
			button: (appName) => `${appName} öffnen`,
			ifNotYou:
				'Falls Sie das nicht waren, ignorieren Sie diese E-Mail. Wer die Anfrage gestellt hat, hat von uns nichts über das Konto erfahren.'
		},
		movedAndDisabled: {
			subject: (appName) => `${appName}: Adresse geändert, Konto gesperrt`,
			intro: (appName) =>
				`Ihr Konto bei ${appName} wurde von dieser Adresse auf eine andere umgestellt. Es ist jetzt gesperrt, daher kann sich niemand damit anmelden. Falls es unter der anderen Adresse entsperrt wird, senden wir Ihnen einen Link, der es wieder auf die bisherige Adresse umstellt.`,
			button: (appName) => `${appName} öffnen`,
			ifNotYou: (appName) =>
				`Falls Sie das nicht waren, wenden Sie sich sofort an ${appName} und ändern Sie Ihr Passwort überall, wo Sie es sonst noch verwenden.`
		},
		accountDeleted: {
			subject: (appName) => `Ihr Konto bei ${appName} wurde gelöscht`,
			intro: (deletedAt) =>
				`Ihr Konto wurde am ${asDate(deletedAt)} gelöscht. Sie können sich gern jederzeit neu registrieren.`,
			button: 'Neu registrieren',
			ifNotYou:
				'Falls Sie das nicht waren, kennt möglicherweise jemand Ihr Passwort. Ändern Sie es überall, wo Sie es sonst noch verwenden.'
		}
	}
};
