// French, with "vous". The escapes are the no-break spaces that French puts before ? ! : and ;.
// No "de" or "que" comes before `appName`, because a name that starts with a vowel needs elision.
import type { Words } from '../english';
import { address, code, link, parts, plain, strong, strongAddress } from '../parts';
import type { Device, Duration } from '../values';
import { formatsFor } from './formats';

const { asDate: asPlainDate, asChoice, plural } = formatsFor('fr');

const UNITS = { second: 'seconde', minute: 'minute', hour: 'heure', day: 'jour' };

function counted(amount: number, noun: string): string {
	return `${amount} ${plural(amount, { one: noun, other: `${noun}s` })}`;
}

function asDuration({ amount, unit }: Duration): string {
	return counted(amount, UNITS[unit]);
}

/** Intl writes "1 janvier", but the first of a month is an ordinal in French. */
function asDate(seconds: number): string {
	return asPlainDate(seconds).replace(/^1(?=\s)/, '1er');
}

function asDevice({ browser = 'Navigateur inconnu', system }: Device): string {
	return system ? `${browser} sur ${system}` : browser;
}

function linkLifetime(lifetime: Duration): string {
	return `Le lien est à usage unique et reste valable ${asDuration(lifetime)}.`;
}

export const french: Words = {
	language: 'fr',
	languageName: 'Français',
	direction: 'ltr',

	welcome: {
		title: 'Bienvenue',
		accountDeleted: 'Votre compte a été supprimé.',
		intro: (appName) =>
			`Créez votre compte ${appName} avec une adresse e-mail et un mot de passe, ou connectez-vous.`,
		signUp: 'S’inscrire',
		signIn: 'Se connecter'
	},
	home: {
		title: 'Connexion réussie',
		intro: (email) =>
			parts`Votre session est ouverte avec ${strongAddress(email)}, et votre adresse est vérifiée.`,
		manageAccount: 'Gérer votre compte'
	},
	signUp: {
		title: 'Inscription',
		intro: 'Nous vous enverrons un lien pour vérifier que cette adresse est bien la vôtre.',
		submit: 'S’inscrire',
		haveAccount: (href) => parts`Vous avez déjà un compte\u00a0? ${link('Connectez-vous', href)}`
	},
	verification: {
		title: 'Consultez vos e-mails',
		intro: (email) =>
			parts`Ouvrez le lien de notre e-mail adressé à ${strongAddress(email)}, ou saisissez ici le code qu’il contient.`,
		typo: {
			didYouMean: (email) => parts`Vouliez-vous dire ${strongAddress(email)}\u00a0?`,
			accept: 'Oui, utiliser cette adresse',
			correct: 'Corriger l’adresse',
			domainWithoutMail: (domain) =>
				parts`${strongAddress(domain)} ne semble pas accepter les e-mails\u00a0: le nôtre a donc peu de chances d’arriver. Vérifiez l’orthographe de l’adresse et corrigez-la ci-dessous.`,
			impossibleEnding: (ending) =>
				parts`Aucune adresse ne se termine par ${strongAddress(`.${ending}`)}\u00a0: notre e-mail ne peut donc pas arriver. Vérifiez l’orthographe de l’adresse et corrigez-la ci-dessous.`
		},
		delivery: {
			sending: (href) => parts`Votre e-mail est en cours d’envoi. ${link('Actualiser', href)}`,
			justSent: (href) =>
				parts`Votre e-mail a été remis au serveur de messagerie il y a moins d’une minute. ${link('Actualiser', href)}`,
			sent: (ago, href) =>
				parts`Votre e-mail a été remis au serveur de messagerie il y a ${plain(asDuration(ago))}. ${link('Actualiser', href)}`,
			delayed: (href) =>
				parts`Votre e-mail a du retard, et nous réessayons de l’envoyer. Inutile de le redemander. ${link('Actualiser', href)}`,
			refused:
				'Le serveur de messagerie a refusé cette adresse. Vérifiez son orthographe et corrigez-la ci-dessous.',
			bounced:
				'Notre e-mail nous est revenu, car cette adresse n’existe pas. Vérifiez son orthographe et corrigez-la ci-dessous.',
			expired: 'Notre dernier e-mail a expiré. Demandez-en un nouveau ci-dessous.',
			failed:
				'Nous n’avons pas pu envoyer votre e-mail. Demandez-en un nouveau ou corrigez l’adresse.'
		},
		code: {
			label: 'Code à 8 chiffres',
			submit: 'Vérifier',
			wrong:
				'Ce code n’a pas fonctionné. Vérifiez les 8 chiffres dans l’e-mail le plus récent, ou demandez-en un nouveau.'
		},
		resend: {
			title: 'Vous n’avez rien reçu\u00a0?',
			lookInSpam: 'Regardez dans votre courrier indésirable.',
			allowedIn: (wait) => `Vous pourrez demander un nouvel e-mail dans ${asDuration(wait)}.`,
			allowedNow: 'Vous pouvez demander un nouvel e-mail dès maintenant.',
			submit: 'Renvoyer l’e-mail'
		},
		correctAddress: {
			title: 'Erreur d’adresse\u00a0?',
			label: 'Adresse corrigée',
			submit: 'Envoyer à cette adresse',
			unchanged:
				'C’est l’adresse à laquelle nous avons écrit. Modifiez-la ou demandez un nouvel e-mail.',
			alreadyVerified: 'Pour modifier une adresse vérifiée, allez sur la page de votre compte.'
		},
		haveAccount: (signInHref, resetHref) =>
			parts`Vous avez déjà un compte\u00a0? ${link('Connectez-vous', signInHref)} ou ${link('réinitialisez votre mot de passe', resetHref)}.`,
		wrongNewAddress: (href) =>
			parts`Erreur d’adresse\u00a0? ${link('Corrigez ou annulez le changement', href)}`
	},
	confirmSignUp: {
		title: 'Terminez votre inscription',
		intro: (email) =>
			parts`Pour vérifier ${strongAddress(email)} dans ce navigateur, saisissez le mot de passe choisi lors de votre inscription. Vous l’avez oublié\u00a0? Saisissez-en un nouveau, et nous vous demanderons de le confirmer.`,
		submit: 'Vérifier et se connecter',
		otherPassword: 'Ce n’est pas le mot de passe choisi lors de l’inscription.',
		typeAgain:
			'Réessayez, ou saisissez une fois de plus celui que vous venez de taper pour en faire votre nouveau mot de passe.',
		ifNotYou: 'Si cette inscription ne vient pas de vous, fermez cette page. Rien n’a été modifié.'
	},
	signIn: {
		title: 'Connexion',
		submit: 'Se connecter',
		noMatch: 'Cette combinaison d’adresse e-mail et de mot de passe ne correspond à aucun compte.',
		resetAdvice: (href) =>
			parts`Vous pouvez aussi ${link('réinitialiser votre mot de passe', href)} pour vous connecter sans attendre.`,
		forgotten: (href) => parts`Mot de passe oublié\u00a0? ${link('Réinitialisez-le', href)}`,
		newHere: (href) => parts`Pas encore de compte\u00a0? ${link('Inscrivez-vous', href)}`
	},
	signInByLink: {
		offer: {
			signIn: (href) =>
				parts`Pas de mot de passe\u00a0? ${link('Connectez-vous avec un lien', href)}`,
			signUp: (href) =>
				parts`Vous préférez vous passer de mot de passe\u00a0? ${link('Inscrivez-vous avec un lien', href)}`
		},
		ask: {
			title: 'Connexion avec un lien',
			intro:
				'Nous vous enverrons un lien et un code. Si vous n’avez pas encore de compte, ils serviront aussi à vous inscrire.',
			submit: 'Envoyer le lien'
		},
		havePassword: (href) =>
			parts`Vous avez un mot de passe\u00a0? ${link('Utilisez-le pour vous connecter', href)}`,
		resetAdvice: (href) =>
			parts`Aucun lien ne fonctionne\u00a0? ${link('Définissez un mot de passe par e-mail', href)}\u00a0: cela vous connectera aussi.`,
		confirm: {
			title: 'Saisissez le code',
			intro: (email) =>
				parts`Pour vous connecter avec ${strongAddress(email)} dans ce navigateur, saisissez le code de l’e-mail qui contient ce lien.`,
			ifNotYou: 'Si cette demande ne vient pas de vous, fermez la page. Rien n’a été modifié.'
		},
		code: {
			label: 'Code à 12 chiffres',
			submit: 'Se connecter',
			wrong: 'Ce code n’a pas fonctionné. Vérifiez les 12 chiffres dans l’e-mail.',
			wrongOrOld:
				'Ce code n’a pas fonctionné. Vérifiez les 12 chiffres dans l’e-mail le plus récent, ou demandez-en un nouveau.'
		},
		deadLink: parts`Nous pouvons vous envoyer un nouveau lien.`,
		cookiesNeeded: {
			message:
				'Nous avons reçu votre formulaire, mais votre navigateur n’a pas conservé le cookie qui maintient votre session ouverte. Autorisez les cookies pour ce site, puis reconnectez-vous.'
		},
		mail: {
			subject: (appName) => `Connectez-vous à ${appName}`,
			intro: (appName) => `Ouvrez ce lien pour vous connecter à ${appName}.`,
			newcomerIntro: (appName) =>
				`Aucun compte ${appName} n’est encore associé à cette adresse. Ouvrez ce lien pour en créer un et vous connecter.`,
			unverifiedIntro: (appName) =>
				`Ouvrez ce lien pour vérifier cette adresse et vous connecter à ${appName}. Si le compte a un mot de passe, celui-ci cessera de fonctionner, et vous pourrez en définir un nouveau sur la page de votre compte.`,
			button: 'Me connecter',
			lifetime: (lifetime) =>
				`Le lien et le code sont à usage unique et restent valables ${asDuration(lifetime)}. Si vous ouvrez le lien dans un autre navigateur, le code vous sera demandé.`,
			ifNotYou:
				'Si ce n’était pas vous, ignorez cet e-mail et ne communiquez le lien et le code à personne. Sans eux, personne ne peut se connecter.'
		}
	},
	signOut: {
		title: 'Se déconnecter\u00a0?',
		intro: (email) => parts`Votre session est ouverte avec ${strongAddress(email)}.`,
		submit: 'Se déconnecter'
	},
	passwordReset: {
		ask: {
			title: 'Réinitialisez votre mot de passe',
			intro:
				'Nous vous enverrons un lien pour choisir un nouveau mot de passe ou pour terminer votre inscription.',
			submit: 'Envoyer le lien',
			remembered: (href) => parts`Vous l’avez retrouvé\u00a0? ${link('Connectez-vous', href)}`
		},
		sent: {
			title: 'Consultez vos e-mails',
			intro:
				'Nous envoyons un e-mail à l’adresse que vous avez saisie. Il vous indiquera la marche à suivre.',
			nothingCame: (href) =>
				parts`Toujours rien après quelques minutes\u00a0? Regardez dans votre courrier indésirable, ou vérifiez l’orthographe de l’adresse et ${link('réessayez', href)}. Si l’adresse contient un +suffixe et n’a pas encore de compte, essayez sans ce suffixe.`
		},
		choose: {
			title: 'Choisissez un nouveau mot de passe',
			intro: (email) =>
				parts`Il s’agit du compte ${strongAddress(email)}. Tous les autres appareils seront déconnectés.`,
			submit: 'Valider et se connecter',
			ifNotYou:
				'Si cette demande ne vient pas de vous, fermez la page. Votre mot de passe restera inchangé.'
		},
		chooseFirst: {
			title: 'Choisissez un mot de passe',
			intro: (email) =>
				parts`Le compte ${strongAddress(email)} n’a pas encore de mot de passe. Si vous en définissez un, tous les autres appareils seront déconnectés.`,
			submit: 'Valider et se connecter',
			ifNotYou:
				'Si cette demande ne vient pas de vous, fermez la page. Votre compte restera inchangé.'
		},
		finishSignUp: {
			title: 'Terminez votre inscription',
			intro: (email) =>
				parts`Aucun compte n’est encore associé à ${strongAddress(email)}. Choisissez un mot de passe pour en créer un.`,
			submit: 'Valider et se connecter',
			ifNotYou: 'Si cette demande ne vient pas de vous, fermez la page. Aucun compte ne sera créé.'
		}
	},
	account: {
		title: 'Votre compte',
		intro: (email) => parts`Votre adresse est ${strongAddress(email)}.`,
		bounced:
			'Notre dernier e-mail nous est revenu, car cette adresse n’existe plus. Modifiez-la ci-dessous, sinon vous ne pourrez pas réinitialiser votre mot de passe.',
		done: {
			cancelEmail: 'Le changement d’adresse a été annulé.',
			password: 'Votre mot de passe a été modifié, et vos autres appareils ont été déconnectés.',
			factorAdded:
				'L’application d’authentification est activée, et vos autres appareils ont été déconnectés.',
			factorRemoved:
				'L’application d’authentification a été retirée, et vos autres appareils ont été déconnectés.',
			revoke: 'L’appareil a été déconnecté.',
			revokeOthers: 'Vos autres appareils ont été déconnectés.'
		},
		changeEmail: {
			title: 'Modifier votre adresse',
			label: 'Nouvelle adresse e-mail',
			submit: 'Envoyer un lien à cette adresse',
			unchanged: 'C’est déjà votre adresse.',
			pending: (email, href) =>
				parts`Votre adresse deviendra ${strongAddress(email)} dès que vous aurez ouvert le lien que nous y avons envoyé. ${link('Saisir le code ou renvoyer l’e-mail', href)}`,
			cancel: 'Annuler le changement'
		},
		changePassword: {
			title: 'Modifier votre mot de passe',
			submit: 'Modifier le mot de passe',
			unchanged: 'C’est votre mot de passe actuel. Choisissez-en un autre.',
			resetAdvice: (href) =>
				parts`Vous pouvez aussi ${link('réinitialiser votre mot de passe par e-mail', href)} dès maintenant.`,
			forgotten: (href) =>
				parts`Vous avez oublié votre mot de passe actuel\u00a0? ${link('Réinitialisez-le', href)}`
		},
		setPassword: {
			title: 'Définir un mot de passe',
			intro:
				'Votre compte n’a pas de mot de passe. Il vous en faut un pour modifier votre adresse ou supprimer votre compte.',
			submit: 'Recevoir un lien',
			first:
				'Cette action nécessite un mot de passe, et votre compte n’en a pas encore. Commencez par en définir un.',
			bounced:
				'Notre dernier e-mail nous est revenu, car cette adresse n’existe plus. Demandez aux responsables de ce site de la modifier, sinon vous ne pourrez plus vous connecter.'
		},
		delete: {
			title: 'Supprimer votre compte',
			warning:
				'Votre compte et tout ce qui figure sur cette page seront supprimés. Cette action est irréversible.',
			submit: 'Supprimer mon compte',
			notYet: (allowedAt) =>
				`Votre adresse a changé récemment, et ce changement peut encore être annulé depuis l’ancienne adresse. Vous pourrez supprimer le compte après le ${asDate(allowedAt)}.`
		},
		devices: {
			title: 'Appareils connectés',
			name: asDevice,
			current: 'cet appareil',
			since: (signedInAt) => `Depuis le ${asDate(signedInAt)}`,
			signOut: 'Déconnecter',
			signOutLabel: (device, signedInAt) =>
				`Déconnecter ${asDevice(device)}, connecté depuis le ${asDate(signedInAt)}`,
			signOutOthers: 'Déconnecter les autres appareils'
		},
		activity: {
			title: 'Activité récente liée à la sécurité',
			empty: 'Aucune activité ces 90 derniers jours.',
			when: (at, device) => (device ? `${asDate(at)} · ${asDevice(device)}` : asDate(at)),
			kinds: {
				'signed-in': () => parts`Connexion`,
				verified: (email) => parts`Adresse ${address(email)} vérifiée`,
				'password-changed': () => parts`Mot de passe modifié`,
				'password-reset': () => parts`Mot de passe réinitialisé`,
				'password-set': () => parts`Mot de passe défini`,
				'change-requested': (email) =>
					parts`Demande de remplacement de l’adresse par ${address(email)}`,
				'address-changed': (email) => parts`Adresse remplacée par ${address(email)}`,
				'change-undone': () => parts`Changement d’adresse annulé et mot de passe modifié`,
				'factor-added': () => parts`Application d’authentification ajoutée`,
				'factor-removed': () => parts`Application d’authentification retirée`,
				'factor-restored': () => parts`Ancienne application d’authentification rétablie`,
				'recovery-code-used': () => parts`Code de secours utilisé`,
				'recovery-codes-renewed': () => parts`Nouveaux codes de secours créés`,
				'operator-removed-factor': () =>
					parts`Un administrateur a retiré l’application d’authentification`,
				'operator-verified': (email) => parts`Un administrateur a vérifié ${address(email)}`,
				'operator-signed-out': () => parts`Un administrateur a déconnecté tous les appareils`,
				'operator-set-address': (email) =>
					parts`Un administrateur a remplacé l’adresse par ${address(email)} et supprimé le mot de passe`,
				'operator-disabled': () => parts`Un administrateur a désactivé le compte`,
				'operator-enabled': () => parts`Un administrateur a réactivé le compte`,
				'operator-deleted': (userId) => parts`Un administrateur a supprimé ${plain(userId)}`
			}
		}
	},
	confirmEmailChange: {
		title: 'Confirmez votre nouvelle adresse',
		intro: (email) =>
			parts`Pour transférer votre compte vers ${strongAddress(email)}, saisissez le mot de passe actuel du compte.`,
		submit: 'Utiliser cette adresse',
		forgotten: (href) =>
			parts`Vous l’avez oublié\u00a0? ${link('Réinitialisez-le avec votre ancienne adresse', href)}, puis redemandez ce changement.`,
		ifNotYou: 'Si cette demande ne vient pas de vous, fermez la page.'
	},
	undoEmailChange: {
		title: 'Annuler le changement d’adresse',
		intro: (email) =>
			parts`Votre compte retrouvera l’adresse ${strongAddress(email)}, et toute autre personne sera déconnectée. La personne qui a fait ce changement connaissait votre mot de passe\u00a0: choisissez-en donc un que vous n’avez jamais utilisé ici.`,
		submit: 'Rétablir mon compte',
		knownPassword:
			'La personne qui a changé l’adresse connaît ce mot de passe. Choisissez-en un autre.',
		ifMeant: 'Si ce changement d’adresse était volontaire, fermez cette page. Rien n’a été annulé.'
	},
	secondFactor: {
		field: {
			label: 'Code de votre application d’authentification',
			hint: 'Si vous n’avez pas l’application sous la main, saisissez l’un de vos codes de secours.',
			undoHint:
				'Utilisez l’application associée à ce compte au moment du changement d’adresse, ou l’un de ses codes de secours.'
		},
		refusals: {
			empty: 'Saisissez le code de votre application d’authentification.',
			notACode:
				'Un code de l’application comporte 6 chiffres, et un code de secours 24 caractères (lettres et chiffres).',
			wrong:
				'Ce n’est pas le code que votre application affiche en ce moment. Si le problème persiste, vérifiez l’heure de votre appareil.',
			used: 'Ce code a déjà été utilisé. Attendez le suivant.',
			wrongRecoveryCode:
				'Ce code ne fait pas partie de vos codes de secours, ou il a déjà été utilisé.',
			keyLost:
				'Nous ne pouvons pas vérifier les codes de votre application pour le moment. Le problème vient de chez nous. Saisissez l’un de vos codes de secours.'
		},
		lostBoth: (appName) =>
			`Si vous avez perdu à la fois l’application et vos codes de secours, contactez ${appName}.`,
		secondStep: {
			title: 'Saisissez votre code',
			intro: (email) => parts`Plus qu’une étape pour vous connecter avec ${strongAddress(email)}.`,
			submit: 'Se connecter',
			resetAdvice: (href) =>
				parts`Si ces codes ne venaient pas de vous, quelqu’un d’autre est parvenu jusqu’à cette étape. ${link('Réinitialisez votre mot de passe', href)} pour vous connecter dès maintenant.`,
			startAgain: (href) => parts`Ce n’est pas vous\u00a0? ${link('Recommencez', href)}`,
			ended: {
				title: 'Veuillez vous reconnecter',
				message:
					'Cette tentative de connexion a expiré ou a été annulée. Si vous venez de la commencer, vérifiez que votre navigateur autorise les cookies pour ce site.'
			}
		},
		onAccountPage: {
			title: 'Application d’authentification',
			off: (href) =>
				parts`Protégez votre compte même si quelqu’un découvre votre mot de passe. ${link('Configurer une application d’authentification', href)}`,
			on: (href) =>
				parts`${strong('Activée.')} ${link('Obtenir de nouveaux codes de secours ou retirer l’application', href)}`
		},
		backToAccount: 'Retour à votre compte',
		passwordFirst:
			'Il vous faut un mot de passe pour ajouter ou retirer une application d’authentification. Nous vous enverrons par e-mail un lien pour définir ce mot de passe.',
		start: {
			title: 'Configurez une appli d’authentification',
			required:
				'Ce site exige une application d’authentification pour chaque compte. Configurez-en une pour continuer.',
			intro:
				'Une application d’authentification affiche un nouveau code toutes les 30 secondes. Une fois qu’elle sera configurée, nous vous demanderons ce code à la connexion et avant les modifications importantes.',
			submit: 'Continuer'
		},
		setUp: {
			scanTitle: '1. Ajoutez votre compte à l’application',
			scan: 'Scannez ce code QR avec votre application d’authentification.',
			qrCode: 'Code QR pour votre application d’authentification',
			otherWays: (href) =>
				parts`Impossible de le scanner\u00a0? ${link('Ouvrez l’application sur cet appareil', href)}, ou saisissez cette clé dans l’application\u00a0:`,
			saveTitle: '2. Conservez vos codes de secours',
			confirmTitle: '3. Saisissez deux codes',
			mailed: (email) =>
				parts`Nous avons envoyé un code à ${strongAddress(email)}. Gardez cette page ouverte pendant que vous allez le chercher.`,
			mailedCode: 'Code reçu par e-mail',
			submit: 'Activer',
			startAgain: (href) =>
				parts`Rien ne change tant que vous n’avez pas activé l’application. Pas d’e-mail\u00a0? Supprimez l’entrée dans votre application, puis ${link('recommencez', href)}.`,
			wrongMailedCode: 'Ce n’est pas le code à 8 chiffres reçu par e-mail.',
			expired:
				'Cette configuration a expiré, et rien n’a été modifié. Supprimez l’entrée correspondante dans votre application, puis recommencez.'
		},
		recoveryCodes: {
			title: 'Vos nouveaux codes de secours',
			advice:
				'Si vous perdez l’application, chacun de ces codes pourra servir une seule fois à la place du code qu’elle affiche. Copiez-les ou imprimez-les, et conservez-les à l’écart de cet appareil. Nous ne pourrons plus les afficher.',
			replaced: 'Vos anciens codes de secours ne fonctionnent plus.',
			done: 'Je les ai mis en lieu sûr'
		},
		manage: {
			title: 'Votre application d’authentification',
			since: (addedAt) => `Elle a été configurée le ${asDate(addedAt)}.`,
			codesLeft: (count) =>
				count === 0
					? 'Il ne vous reste aucun code de secours.'
					: `Il vous reste ${counted(count, 'code')} de secours.`,
			renew: {
				title: 'Obtenir de nouveaux codes de secours',
				intro: 'Vos codes actuels cesseront de fonctionner.',
				submit: 'Obtenir de nouveaux codes'
			},
			remove: {
				title: 'Retirer l’application',
				intro:
					'Nous ne vous demanderons plus son code, et vos autres appareils seront déconnectés. Pour changer de téléphone, retirez l’application, puis configurez-la de nouveau.',
				submit: 'Retirer l’application'
			}
		},
		setUpFirst: 'Configurez d’abord une application d’authentification.'
	},

	shell: {
		title: (page, appName) => `${page} – ${appName}`,
		titleWithError: (title) => `Erreur\u00a0: ${title}`,
		navigation: 'Votre compte',
		account: 'Compte',
		signOut: 'Se déconnecter',
		language: 'Langue'
	},
	fields: {
		email: 'Adresse e-mail',
		password: 'Mot de passe',
		currentPassword: 'Mot de passe actuel',
		newPassword: 'Nouveau mot de passe',
		passwordHint: (minLength) =>
			`Au moins ${counted(minLength, 'caractère')}. N’utilisez ni un mot de passe trop courant ni votre adresse.`
	},
	notices: {
		signedOut: parts`${strong('Cet appareil a été déconnecté.')} Cela arrive quand vous vérifiez votre adresse ou définissez un mot de passe sur un autre appareil, quand cet appareil-ci est déconnecté à distance, ou après une longue absence. Connectez-vous pour continuer, ou réinscrivez-vous si votre adresse est restée non vérifiée pendant une semaine.`,
		otherSession: (signedInAs, linkFor) =>
			parts`Votre session est ouverte avec ${strongAddress(signedInAs)}, mais ce lien est destiné à ${strongAddress(linkFor)}. Si vous continuez, ce navigateur passera à cet autre compte.`,
		finishByReset: (href) =>
			parts`Aucun lien ne fonctionne\u00a0? ${link('Demandez une réinitialisation du mot de passe', href)}\u00a0: l’e-mail reçu permet aussi de terminer votre inscription.`,
		inboxOpen: (href) =>
			parts`Aucun serveur de messagerie n’est configuré\u00a0: les e-mails restent donc sur cette machine. ${link('Ouvrir la boîte de réception intégrée', href)}`,
		inboxClosed: parts`Aucun serveur de messagerie n’est configuré, et la boîte de réception intégrée n’est pas accessible via un proxy ni depuis une autre machine. Les responsables de ce site doivent définir ${code('SMTP_URL')} ou ${code('MAIL_URL')}.`
	},
	joining: {
		toJoin: ({ domains }) =>
			domains.length > 0
				? `Pour vous inscrire, il vous faut une adresse du domaine ${asChoice(domains)}, ou une invitation.`
				: 'Pour vous inscrire, il vous faut une invitation et l’adresse à laquelle elle a été envoyée.',
		toChange: ({ domains }) =>
			domains.length > 0
				? `La nouvelle adresse doit appartenir au domaine ${asChoice(domains)}, ou disposer d’une invitation. Vous pouvez aussi reprendre une adresse que vous avez abandonnée au cours des 3 derniers jours.`
				: 'La nouvelle adresse doit disposer de sa propre invitation. Vous pouvez aussi reprendre une adresse que vous avez abandonnée au cours des 3 derniers jours.',
		notAllowed: ({ domains }) =>
			domains.length > 0
				? `Seules les adresses du domaine ${asChoice(domains)} sont acceptées sans invitation. Cette adresse n’a pas d’invitation, ou son invitation n’est plus valable.`
				: 'Seules les adresses invitées sont acceptées. Celle-ci n’a pas d’invitation, ou son invitation n’est plus valable.',
		askThenRetry: 'Demandez une invitation aux responsables de ce site, puis réessayez.'
	},
	refusals: {
		address: {
			ipAddress: 'L’adresse contient une adresse IP au lieu d’un domaine comme example.com.',
			empty: 'Saisissez votre adresse e-mail\u00a0: le champ est vide.',
			lineBreak: 'L’adresse contient un saut de ligne.',
			severalAddresses: 'Il y a plusieurs adresses. N’en saisissez qu’une.',
			noAtSign: 'L’adresse ne contient pas de @. Elle doit être de la forme name@example.com.',
			severalAtSigns: 'L’adresse contient plusieurs @.',
			space: 'L’adresse contient un espace.',
			controlCharacter:
				'L’adresse contient un caractère de contrôle invisible. Saisissez-la de nouveau.',
			comma: 'L’adresse contient une virgule. Vouliez-vous mettre un point\u00a0?',
			quotationMark: 'L’adresse contient un guillemet.',
			bracket: 'L’adresse contient une parenthèse, un crochet ou un chevron.',
			semicolon: 'L’adresse contient un point-virgule.',
			colon: 'L’adresse contient un deux-points.',
			backslash: 'L’adresse contient une barre oblique inversée.',
			twoDots: 'L’adresse contient deux points consécutifs.',
			nothingBeforeAtSign: 'L’adresse ne contient rien avant le @.',
			nonAsciiLetter:
				'L’adresse contient une lettre autre que a-z avant le @, ce qui nous empêche d’y envoyer des e-mails.',
			startsWithDot: 'L’adresse commence par un point.',
			dotBeforeAtSign: 'L’adresse contient un point juste avant le @.',
			encodedText: 'L’adresse contient du texte encodé (=?…?=) avant le @.',
			noDomain: 'Il manque un domaine, comme example.com, après le @.',
			domainCharacters:
				'Le domaine après le @ ne peut contenir que des lettres, des chiffres, des tirets et des points.',
			dotAfterAtSign: 'L’adresse contient un point juste après le @.',
			endsWithDot: 'L’adresse se termine par un point.',
			noEnding: 'Il manque au domaine une extension comme .com.',
			hyphenAtEdge: 'Une partie du domaine commence ou se termine par un tiret.',
			tooLong: (max) => `L’adresse dépasse ${counted(max, 'caractère')}.`,
			localPartTooLong: (max) => `La partie avant le @ dépasse ${counted(max, 'caractère')}.`,
			domainPartTooLong: (max) => `Une partie du domaine dépasse ${counted(max, 'caractère')}.`
		},
		newPassword: {
			empty: 'Saisissez un mot de passe.',
			tooShort: (min) =>
				`Le mot de passe est trop court. Utilisez au moins ${counted(min, 'caractère')}.`,
			tooLong: (max) =>
				`Le mot de passe est trop long. Utilisez au maximum ${counted(max, 'caractère')}.`,
			sameAsAddress: 'Le mot de passe ne peut pas être votre adresse e-mail.',
			tooCommon: 'Ce mot de passe est trop courant. Essayez quelques mots sans rapport entre eux.'
		},
		password: {
			empty: 'Saisissez votre mot de passe.',
			tooLong: (max) =>
				`C’est trop long\u00a0: un mot de passe comporte au maximum ${counted(max, 'caractère')}.`,
			notCurrent: 'Ce n’est pas votre mot de passe actuel.'
		},
		limits: {
			wrongPasswords: 'Trop de mots de passe incorrects ont été saisis.',
			passwordTries: 'Un mot de passe a été envoyé trop de fois en peu de temps.',
			mailToAddress:
				'Nous avons envoyé plusieurs e-mails à cette adresse. Utilisez le plus récent dans votre messagerie.',
			justSent: 'Nous venons tout juste de vous envoyer un e-mail.',
			mailByUser: 'Vous avez demandé plusieurs e-mails en peu de temps.',
			resetMail:
				'Nous avons envoyé plusieurs e-mails à cette adresse. Utilisez le plus récent dans votre messagerie. Si vous n’avez rien reçu et que l’adresse contient un +suffixe, essayez sans ce suffixe.',
			mailToMailbox:
				'Nous avons envoyé de nombreux e-mails à cette adresse et à d’autres qui n’en diffèrent que par des points ou un +suffixe. Si votre fournisseur de messagerie ignore ces éléments, retirez-les de l’adresse.',
			mailByNetwork: 'Trop d’e-mails ont été demandés depuis votre réseau.',
			wrongCodes:
				'Trop de codes incorrects ont été saisis. Le lien de l’e-mail fonctionne toujours.',
			wrongAppCodes:
				'Trop de codes incorrects ont été saisis. Vous pouvez toujours utiliser un code de secours.',
			wrongMailedCodes: 'Trop de codes incorrects ont été saisis.',
			wrongPasswordsByNetwork:
				'Trop de mots de passe incorrects ont été saisis depuis votre réseau.',
			linkTries: 'Ce lien a fait l’objet de trop de tentatives.',
			passwordBurst: 'Trop de mots de passe ont été envoyés en même temps depuis votre réseau.',
			passwordChanges: 'Le mot de passe a été modifié plusieurs fois en peu de temps.'
		},
		tryAgainIn: (wait) => `Vous pourrez réessayer dans ${asDuration(wait)}.`
	},
	problems: {
		defaultTitle: 'Action impossible',
		notFound: {
			title: 'Page introuvable',
			message: 'Si vous avez suivi un lien reçu par e-mail, vérifiez qu’il est complet.'
		},
		broken: {
			title: 'Une erreur s’est produite',
			message: 'Le problème vient de chez nous, et il a été enregistré. Veuillez réessayer.'
		},
		unavailable: {
			title: 'Action impossible pour le moment',
			message:
				'Le service est surchargé ou momentanément indisponible. Votre session n’a pas été fermée. Actualisez cette page dans quelques secondes pour réessayer.'
		},
		formTooLarge: {
			title: 'Envoi trop volumineux',
			message:
				'Un formulaire ne peut pas dépasser 16 KiB. Raccourcissez votre saisie, puis renvoyez-le.'
		},
		formDamaged: {
			title: 'Formulaire illisible',
			message:
				'Il nous est parvenu endommagé, et rien n’a été modifié. Remplissez-le de nouveau, puis renvoyez-le.'
		},
		languageNotOffered: {
			message: 'Ce site n’est pas disponible dans cette langue. Choisissez-en une autre ci-dessous.'
		},
		cookiesNeeded: {
			title: 'Les cookies sont nécessaires',
			message:
				'Nous avons reçu votre formulaire, mais votre navigateur n’a pas conservé le cookie qui maintient votre session ouverte. Autorisez les cookies pour ce site, puis connectez-vous avec le mot de passe que vous venez de saisir.'
		},
		unexpectedRequest: (reason) => `Cette page ne peut pas traiter cette demande (${reason}).`,
		signInFirst: 'Connectez-vous d’abord avec une adresse vérifiée.',
		steps: {
			home: 'Aller à l’accueil',
			reload: 'Rouvrir cette page',
			backToForm: 'Retour au formulaire',
			signIn: 'Se connecter'
		}
	},
	deadLink: {
		incomplete: {
			title: 'Ce lien est incomplet',
			cause: 'Votre messagerie l’a peut-être tronqué. Copiez le lien en entier depuis l’e-mail.'
		},
		noLongerWorks: {
			title: 'Ce lien ne fonctionne plus',
			cause: 'Il a déjà été utilisé, a expiré ou a été annulé par une action ultérieure.'
		},
		refusedAddress: {
			title: 'Impossible d’utiliser cette adresse',
			step: 'Utiliser une autre adresse'
		},
		advice: {
			reset: parts`Nous pouvons vous envoyer un nouveau lien.`,
			undo: parts`Dans les 3 jours qui suivent le changement, vous pouvez recevoir un nouveau lien en demandant une réinitialisation du mot de passe pour l’ancienne adresse.`,
			verified: (email) =>
				parts`Votre session est ouverte avec l’adresse ${address(email)}, qui est vérifiée.`,
			unverified: (email) => parts`Nous pouvons envoyer un nouveau lien à ${address(email)}.`,
			signedOut: parts`Si votre adresse n’est pas encore vérifiée, connectez-vous pour saisir le code ou recevoir un nouveau lien.`
		},
		steps: {
			continue: 'Continuer',
			signIn: 'Déjà utilisé\u00a0? Connectez-vous',
			newLink: 'Envoyer un nouveau lien',
			account: 'Changement d’adresse\u00a0? Voir votre compte',
			enterCode: 'Saisir le code',
			signUp: 'Se réinscrire'
		}
	},

	mail: {
		layout: {
			linkLead: (label) => `${label}\u00a0:`,
			codeLead: 'Ou saisissez ce code sur la page qui vous le demande\u00a0:',
			codeAloneLead: 'Saisissez ce code sur la page qui vous le demande\u00a0:',
			copyLinkLead: 'Si le bouton ne fonctionne pas, copiez ce lien\u00a0:'
		},
		verification: {
			signUp: {
				subject: (appName) => `Vérifiez votre adresse e-mail pour ${appName}`,
				intro: (appName) => `Ouvrez ce lien pour terminer votre inscription à ${appName}.`
			},
			change: {
				subject: (appName) => `Vérifiez votre nouvelle adresse e-mail pour ${appName}`,
				intro: (appName) =>
					`Ouvrez ce lien pour que cette adresse devienne celle de votre compte ${appName}.`
			},
			button: 'Vérifier mon adresse',
			lifetime: (lifetime) =>
				`Le lien et le code sont à usage unique et restent valables ${asDuration(lifetime)}.`,
			ifNotYou:
				'Si ce n’était pas vous, ignorez cet e-mail et ne communiquez le code à personne. Sans lui, rien ne se passera.'
		},
		alreadyRegistered: {
			subject: (appName) => `Vous avez déjà un compte ${appName}`,
			signUpIntro:
				'Quelqu’un a essayé de s’inscrire avec cette adresse, mais vous avez déjà un compte. Le mot de passe qui vient d’être choisi n’a pas été pris en compte.',
			changeIntro:
				'Quelqu’un a demandé à transférer un autre compte vers cette adresse, mais vous avez déjà un compte ici. Aucun des deux comptes n’a été modifié.',
			button: 'Me connecter',
			resetLink: 'Réinitialiser mon mot de passe',
			ifNotYou:
				'Si ce n’était pas vous, ignorez cet e-mail. Votre compte est en sécurité, et son existence n’a été révélée à personne.'
		},
		passwordReset: {
			subject: (appName) => `Réinitialisez votre mot de passe ${appName}`,
			intro: (appName) => `Ouvrez ce lien pour choisir un nouveau mot de passe pour ${appName}.`,
			button: 'Choisir un nouveau mot de passe',
			lifetime: linkLifetime,
			ifNotYou: 'Si ce n’était pas vous, ignorez cet e-mail. Votre mot de passe restera inchangé.'
		},
		firstPassword: {
			subject: (appName) => `Définissez un mot de passe pour ${appName}`,
			intro: (appName) =>
				`Votre compte ${appName} n’a pas encore de mot de passe. Ouvrez ce lien pour en choisir un.`,
			button: 'Choisir un mot de passe',
			lifetime: linkLifetime,
			ifNotYou: 'Si ce n’était pas vous, ignorez cet e-mail. Votre compte restera inchangé.'
		},
		noAccount: {
			subject: (appName) => `Pas encore de compte ${appName}\u00a0: terminez l’inscription`,
			intro:
				'Quelqu’un a demandé à réinitialiser un mot de passe, mais aucun compte n’est encore associé à cette adresse. Ouvrez ce lien pour choisir un mot de passe et terminer votre inscription. Si vous avez déjà un compte, il utilise une autre adresse.',
			button: 'Terminer mon inscription',
			lifetime: linkLifetime,
			ifNotYou: 'Si ce n’était pas vous, ignorez cet e-mail. Sans lui, aucun compte ne sera créé.'
		},
		invitation: {
			subject: (appName) => `Invitation à rejoindre ${appName}`,
			intro: (appName) =>
				`Pour rejoindre ${appName}, inscrivez-vous avec l’adresse à laquelle cet e-mail a été envoyé. L’invitation n’est valable pour aucune autre adresse.`,
			button: 'M’inscrire',
			lifetime: (expiresAt) =>
				`Inscrivez-vous et vérifiez votre adresse avant le ${asDate(expiresAt)}.`,
			ifNotYou:
				'Si vous ne souhaitez pas vous inscrire, ignorez cet e-mail. Aucun compte n’a été créé.'
		},
		notInvited: {
			subject: (appName) => `Cette adresse n’a pas d’invitation pour ${appName}`,
			signUpIntro: 'Quelqu’un a essayé de s’inscrire avec cette adresse.',
			changeIntro: 'Quelqu’un a demandé à transférer un compte vers cette adresse.',
			resetIntro:
				'Quelqu’un a demandé à réinitialiser un mot de passe, mais aucun compte n’est associé à cette adresse.',
			advice: (appName) =>
				`Utilisez une autre adresse, ou demandez une invitation aux responsables du site ${appName}.`,
			button: 'Utiliser une autre adresse',
			ifNotYou: 'Si ce n’était pas vous, ignorez cet e-mail. Aucun compte n’a été créé ni modifié.'
		},
		passwordChanged: {
			subject: (appName) => `Votre mot de passe ${appName} a été modifié`,
			intro: (changedAt) =>
				`Votre mot de passe a été modifié le ${asDate(changedAt)}, et vos autres appareils ont été déconnectés. Si c’était bien vous, vous n’avez rien d’autre à faire.`,
			button: 'Réinitialiser mon mot de passe',
			ifNotYou:
				'Si ce n’était pas vous, réinitialisez immédiatement votre mot de passe. Toute autre personne sera alors déconnectée.'
		},
		passwordSet: {
			subject: (appName) => `Votre compte ${appName} a désormais un mot de passe`,
			intro: (setAt) =>
				`Un mot de passe a été défini le ${asDate(setAt)}, et vos autres appareils ont été déconnectés. Si c’était bien vous, vous n’avez rien d’autre à faire.`
		},
		addressChanged: {
			subject: (appName) => `L’adresse de votre compte ${appName} a changé`,
			intro: (appName) =>
				`Votre compte ${appName} a été transféré de cette adresse vers une autre. Si c’est ce que vous vouliez, connectez-vous avec la nouvelle adresse. Ce lien ramène le compte à l’adresse qui reçoit cet e-mail.`,
			button: 'Annuler le changement',
			lifetime: (lifetime, expiresAt) =>
				`Le lien est à usage unique et reste valable ${asDuration(lifetime)} au maximum, jusqu’au ${asDate(expiresAt)}.`,
			ifNotYou:
				'Si ce n’était pas vous, annulez immédiatement le changement. Vous choisirez un nouveau mot de passe, et toute autre personne sera déconnectée.'
		},
		addressChangedLongAgo: {
			subject: (appName) => `Votre adresse ${appName} a changé il y a quelques jours`,
			intro: (appName, changedAt) =>
				`Votre compte ${appName} a été transféré de cette adresse vers une autre le ${asDate(changedAt)}. Nous n’avons pas pu envoyer cet e-mail plus tôt, et le délai pour annuler le changement est dépassé. Si ce changement était volontaire, connectez-vous avec l’autre adresse.`,
			button: 'Me connecter',
			ifNotYou: (appName) =>
				`Si ce n’était pas vous, contactez immédiatement ${appName} et modifiez votre mot de passe partout ailleurs où vous l’utilisez.`
		},
		movedBack: {
			subject: (appName) => `Votre compte ${appName} a repris son ancienne adresse`,
			intro:
				'Le compte a quitté cette adresse pour reprendre celle qu’il avait auparavant. Si c’est ce que vous vouliez, connectez-vous avec l’ancienne adresse.',
			button: 'Me connecter',
			ifNotYou: (appName) =>
				`Si ce n’était pas vous, quelqu’un peut lire les e-mails reçus à l’ancienne adresse. Sécurisez cette messagerie et utilisez-la pour réinitialiser votre mot de passe, ou contactez ${appName}.`
		},
		factorCode: {
			subject: (appName) => `${appName}\u00a0: code pour ajouter une appli d’authentification`,
			intro: (appName) =>
				`Vous êtes en train de configurer une application d’authentification pour votre compte ${appName}.`,
			lifetime: (lifetime) =>
				`Le code est à usage unique et reste valable ${asDuration(lifetime)}.`,
			ifNotYou:
				'Si ce n’était pas vous, quelqu’un connaît votre mot de passe. Ne communiquez le code à personne et réinitialisez immédiatement votre mot de passe.'
		},
		factorNotices: {
			button: 'Ouvrir mon compte',
			kinds: {
				'factor-added': {
					subject: (appName) => `${appName}\u00a0: application d’authentification ajoutée`,
					intro: (at) =>
						`Une application d’authentification a été ajoutée le ${asDate(at)}, et vos autres appareils ont été déconnectés. Pour vous connecter, il faut désormais son code ou un code de secours.`,
					ifNotYou: (appName) =>
						`Si ce n’était pas vous, quelqu’un peut lire les e-mails de cette messagerie. Sécurisez-la et contactez immédiatement ${appName}.`
				},
				'factor-removed': {
					subject: (appName) => `${appName}\u00a0: application d’authentification retirée`,
					intro: (at) =>
						`L’application d’authentification a été retirée le ${asDate(at)}, et vos autres appareils ont été déconnectés. Son code n’est plus nécessaire pour vous connecter.`,
					ifNotYou: (appName) =>
						`Si ce n’était pas vous, réinitialisez immédiatement votre mot de passe ${appName} et configurez de nouveau l’application.`
				},
				'factor-restored': {
					subject: (appName) => `${appName}\u00a0: application d’authentification rétablie`,
					intro: (at) =>
						`Le changement d’adresse a été annulé le ${asDate(at)}. L’application d’authentification utilisée avant ce changement a donc été rétablie. Toute application ajoutée depuis ne fonctionne plus.`,
					ifNotYou: (appName) => `Si ce n’était pas vous, contactez immédiatement ${appName}.`
				},
				'operator-removed-factor': {
					subject: (appName) => `${appName}\u00a0: appli d’authentification retirée par un admin`,
					intro: (at) =>
						`Un administrateur a retiré l’application d’authentification le ${asDate(at)} et déconnecté tous vos appareils. Le code de l’application n’est plus demandé. Si cette demande venait de vous, vous pouvez de nouveau configurer une application.`,
					ifNotYou: (appName) =>
						`Si ce n’était pas vous, réinitialisez votre mot de passe et contactez immédiatement ${appName}.`
				},
				'recovery-codes-renewed': {
					subject: (appName) => `Votre compte ${appName} a de nouveaux codes de secours`,
					intro: (at) =>
						`De nouveaux codes de secours ont été créés le ${asDate(at)}. Les anciens ne fonctionnent plus.`,
					ifNotYou: (appName) =>
						`Si ce n’était pas vous, réinitialisez immédiatement votre mot de passe ${appName}. Retirez ensuite l’application d’authentification, puis configurez-la de nouveau.`
				},
				'factor-guessed': {
					subject: (appName) => `Codes incorrects saisis pour votre compte ${appName}`,
					intro: (at) =>
						`Plusieurs codes d’authentification incorrects ont été saisis le ${asDate(at)}. Nous ralentissons donc les tentatives suivantes. Aucun de ces codes n’a été accepté. Vos codes de secours fonctionnent toujours.`,
					ifNotYou: (appName) =>
						`Si ce n’était pas vous, quelqu’un connaît votre mot de passe ${appName} ou détient un lien provenant de vos e-mails. Modifiez votre mot de passe et sécurisez votre messagerie.`
				}
			}
		},
		accountDisabled: {
			subject: (appName) => `Votre compte ${appName} est désactivé`,
			intro: (appName) =>
				`Quelqu’un a essayé d’utiliser cette adresse sur ${appName}, mais ce compte est désactivé. Personne ne peut s’y connecter ni en réinitialiser le mot de passe, et l’adresse ne peut pas servir à une nouvelle inscription. Pour en connaître la raison ou faire réactiver le compte, contactez ${appName}.`,
			button: (appName) => `Aller sur ${appName}`,
			ifNotYou:
				'Si ce n’était pas vous, ignorez cet e-mail. La personne à l’origine de la demande n’a reçu aucune information sur le compte.'
		},
		movedAndDisabled: {
			subject: (appName) => `Votre compte ${appName} a été transféré et est désactivé`,
			intro: (appName) =>
				`Votre compte ${appName} a été transféré de cette adresse vers une autre. Il est actuellement désactivé\u00a0: personne ne peut donc s’y connecter. S’il est réactivé avec cette autre adresse, nous vous enverrons un lien pour le ramener à l’adresse qui reçoit cet e-mail.`,
			button: (appName) => `Aller sur ${appName}`,
			ifNotYou: (appName) =>
				`Si ce n’était pas vous, contactez immédiatement ${appName} et modifiez votre mot de passe partout ailleurs où vous l’utilisez.`
		},
		accountDeleted: {
			subject: (appName) => `Votre compte ${appName} a été supprimé`,
			intro: (deletedAt) =>
				`Votre compte a été supprimé le ${asDate(deletedAt)}. Vous pouvez vous réinscrire à tout moment.`,
			button: 'Me réinscrire',
			ifNotYou:
				'Si ce n’était pas vous, quelqu’un connaît peut-être votre mot de passe. Modifiez-le partout ailleurs où vous l’utilisez.'
		}
	}
};
