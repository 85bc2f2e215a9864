// Spanish, for both Spain and Latin America. It addresses the reader as "tú".
import type { Words } from '../english';
import { address, code, link, parts, plain, strong, strongAddress } from '../parts';
import type { Device, Duration } from '../values';
import { formatsFor } from './formats';

const { asDate: asIntlDate, asChoice, plural } = formatsFor('es');

const UNITS: Record<Duration['unit'], { one: string; other: string }> = {
	second: { one: 'segundo', other: 'segundos' },
	minute: { one: 'minuto', other: 'minutos' },
	hour: { one: 'hora', other: 'horas' },
	day: { one: 'día', other: 'días' }
};

// Intl writes "a las 1:05", but one o'clock is singular: "a la 1:05".
function asDate(seconds: number): string {
	return asIntlDate(seconds).replace(/\blas(?=\s0?1:)/, 'la');
}

function asDuration({ amount, unit }: Duration): string {
	return `${amount} ${plural(amount, UNITS[unit])}`;
}

function characters(count: number): string {
	return `${count} ${plural(count, { one: 'carácter', other: 'caracteres' })}`;
}

function asDevice({ browser = 'Navegador desconocido', system }: Device): string {
	return system ? `${browser} en ${system}` : browser;
}

function linkLifetime(lifetime: Duration): string {
	return `El enlace es de un solo uso y válido durante ${asDuration(lifetime)}.`;
}

export const spanish: Words = {
	language: 'es',
	languageName: 'Español',
	direction: 'ltr',

	welcome: {
		title: 'Te damos la bienvenida',
		accountDeleted: 'Se eliminó tu cuenta.',
		intro: (appName) =>
			`Crea tu cuenta de ${appName} con una dirección de correo y una contraseña, o inicia sesión.`,
		signUp: 'Registrarse',
		signIn: 'Iniciar sesión'
	},
	home: {
		title: 'Sesión iniciada',
		intro: (email) =>
			parts`Iniciaste sesión como ${strongAddress(email)} y tu dirección está verificada.`,
		manageAccount: 'Gestionar tu cuenta'
	},
	signUp: {
		title: 'Regístrate',
		intro: 'Te enviaremos un enlace para comprobar que la dirección es tuya.',
		submit: 'Registrarse',
		haveAccount: (href) => parts`¿Ya tienes una cuenta? ${link('Inicia sesión', href)}`
	},
	verification: {
		title: 'Revisa tu correo',
		intro: (email) =>
			parts`Abre el enlace del mensaje que enviamos a ${strongAddress(email)} o escribe aquí su código.`,
		typo: {
			didYouMean: (email) => parts`¿Quisiste decir ${strongAddress(email)}?`,
			accept: 'Sí, usar esa dirección',
			correct: 'Corregirla',
			domainWithoutMail: (domain) =>
				parts`Parece que ${strongAddress(domain)} no recibe correo, así que es poco probable que llegue nuestro mensaje. Revisa la dirección y corrígela abajo.`,
			impossibleEnding: (ending) =>
				parts`Ninguna dirección termina en ${strongAddress(`.${ending}`)}, así que nuestro mensaje no puede llegar. Revisa la dirección y corrígela abajo.`
		},
		delivery: {
			sending: (href) => parts`Estamos enviando tu mensaje. ${link('Volver a comprobar', href)}`,
			justSent: (href) =>
				parts`Tu mensaje se entregó al servidor de correo hace menos de un minuto. ${link('Volver a comprobar', href)}`,
			sent: (ago, href) =>
				parts`Tu mensaje se entregó al servidor de correo hace ${plain(asDuration(ago))}. ${link('Volver a comprobar', href)}`,
			delayed: (href) =>
				parts`Tu mensaje se está retrasando y seguimos intentando enviarlo. No hace falta que pidas otro. ${link('Volver a comprobar', href)}`,
			refused:
				'El servidor de correo rechazó esta dirección. Revisa cómo está escrita y corrígela abajo.',
			bounced:
				'Nuestro mensaje fue devuelto porque esta dirección no existe. Revisa cómo está escrita y corrígela abajo.',
			expired: 'Nuestro último mensaje ya caducó. Pide uno nuevo abajo.',
			failed: 'No pudimos enviar tu mensaje. Pide uno nuevo o corrige la dirección.'
		},
		code: {
			label: 'Código de 8 dígitos',
			submit: 'Verificar',
			wrong:
				'Ese código no funcionó. Revisa los 8 dígitos del mensaje más reciente o pide uno nuevo.'
		},
		resend: {
			title: '¿No te llega?',
			lookInSpam: 'Revisa la carpeta de spam.',
			allowedIn: (wait) => `Podrás pedir otro mensaje dentro de ${asDuration(wait)}.`,
			allowedNow: 'Ya puedes pedir otro mensaje.',
			submit: 'Volver a enviar'
		},
		correctAddress: {
			title: '¿Dirección incorrecta?',
			label: 'Tu dirección correcta',
			submit: 'Enviar a esta dirección',
			unchanged: 'Esa es la dirección a la que escribimos. Cámbiala o pide un mensaje nuevo.',
			alreadyVerified: 'Para cambiar una dirección verificada, ve a la página de tu cuenta.'
		},
		haveAccount: (signInHref, resetHref) =>
			parts`¿Ya tienes una cuenta? ${link('Inicia sesión', signInHref)} o ${link('restablece tu contraseña', resetHref)}.`,
		wrongNewAddress: (href) =>
			parts`¿Dirección incorrecta? ${link('Corrige o cancela el cambio', href)}`
	},
	confirmSignUp: {
		title: 'Completa tu registro',
		intro: (email) =>
			parts`Para verificar ${strongAddress(email)} en este navegador, escribe la contraseña con la que te registraste. ¿La olvidaste? Escribe una nueva y te pediremos que la repitas.`,
		submit: 'Verificar e iniciar sesión',
		otherPassword: 'Esa no es la contraseña que se usó en el registro.',
		typeAgain: 'Inténtalo de nuevo, o escribe la misma otra vez para que sea tu nueva contraseña.',
		ifNotYou: 'Si no te registraste tú, cierra esta página. No ha cambiado nada.'
	},
	signIn: {
		title: 'Inicia sesión',
		submit: 'Iniciar sesión',
		noMatch: 'Esa combinación de correo y contraseña no corresponde a ninguna cuenta.',
		resetAdvice: (href) =>
			parts`O bien ${link('restablece tu contraseña', href)} para entrar de inmediato.`,
		forgotten: (href) => parts`¿Olvidaste tu contraseña? ${link('Restablécela', href)}`,
		newHere: (href) => parts`¿No tienes cuenta? ${link('Regístrate', href)}`
	},
	signInByLink: {
		offer: {
			signIn: (href) => parts`¿No tienes contraseña? ${link('Inicia sesión con un enlace', href)}`,
			signUp: (href) =>
				parts`¿Prefieres no tener contraseña? ${link('Regístrate con un enlace', href)}`
		},
		ask: {
			title: 'Inicia sesión con un enlace',
			intro:
				'Te enviaremos un enlace y un código. Si aún no tienes cuenta, también sirven para registrarte.',
			submit: 'Enviar el enlace'
		},
		havePassword: (href) => parts`¿Tienes contraseña? ${link('Inicia sesión con ella', href)}`,
		resetAdvice: (href) =>
			parts`¿No tienes un enlace que funcione? ${link('Crea una contraseña por correo', href)}: así también podrás entrar.`,
		confirm: {
			title: 'Escribe el código',
			intro: (email) =>
				parts`Para iniciar sesión como ${strongAddress(email)} en este navegador, escribe el código del mensaje que contiene este enlace.`,
			ifNotYou: 'Si no lo pediste tú, cierra la página. No ha cambiado nada.'
		},
		code: {
			label: 'Código de 12 dígitos',
			submit: 'Iniciar sesión',
			wrong: 'Ese código no funcionó. Revisa los 12 dígitos del mensaje.',
			wrongOrOld:
				'Ese código no funcionó. Revisa los 12 dígitos del mensaje más reciente o pide uno nuevo.'
		},
		deadLink: parts`Podemos enviarte un enlace nuevo.`,
		cookiesNeeded: {
			message:
				'Recibimos tu formulario, pero tu navegador no guardó la cookie que mantiene tu sesión iniciada. Permite las cookies de este sitio y vuelve a iniciar sesión.'
		},
		mail: {
			subject: (appName) => `Inicia sesión en ${appName}`,
			intro: (appName) => `Abre este enlace para iniciar sesión en ${appName}.`,
			newcomerIntro: (appName) =>
				`Esta dirección aún no tiene una cuenta de ${appName}. Abre este enlace para crearla e iniciar sesión.`,
			unverifiedIntro: (appName) =>
				`Abre este enlace para verificar esta dirección e iniciar sesión en ${appName}. Si la cuenta tiene una contraseña, esta dejará de funcionar y podrás crear otra en la página de tu cuenta.`,
			button: 'Iniciar sesión',
			lifetime: (lifetime) =>
				`El enlace y el código son de un solo uso y válidos durante ${asDuration(lifetime)}. Si abres el enlace en otro navegador, se te pedirá el código.`,
			ifNotYou:
				'Si no fuiste tú, ignora este mensaje y no compartas el enlace ni el código con nadie. Nadie puede iniciar sesión sin ellos.'
		}
	},
	signOut: {
		title: '¿Cerrar sesión?',
		intro: (email) => parts`Iniciaste sesión como ${strongAddress(email)}.`,
		submit: 'Cerrar sesión'
	},
	passwordReset: {
		ask: {
			title: 'Restablece tu contraseña',
			intro: 'Te enviaremos un enlace para elegir una nueva o para completar tu registro.',
			submit: 'Enviar el enlace',
			remembered: (href) => parts`¿Ya la recuerdas? ${link('Inicia sesión', href)}`
		},
		sent: {
			title: 'Revisa tu correo',
			intro:
				'Estamos enviando un mensaje a la dirección que indicaste. En él encontrarás el siguiente paso.',
			nothingCame: (href) =>
				parts`¿No llega nada después de unos minutos? Revisa la carpeta de spam, o comprueba que la dirección esté bien escrita e ${link('inténtalo de nuevo', href)}. Si la dirección lleva una +etiqueta y aún no tiene cuenta, prueba sin la etiqueta.`
		},
		choose: {
			title: 'Elige una nueva contraseña',
			intro: (email) =>
				parts`Es para ${strongAddress(email)}. Se cerrará la sesión en todos los demás dispositivos.`,
			submit: 'Guardar e iniciar sesión',
			ifNotYou: 'Si no lo pediste tú, cierra la página. Tu contraseña seguirá siendo la misma.'
		},
		chooseFirst: {
			title: 'Elige una contraseña',
			intro: (email) =>
				parts`${strongAddress(email)} aún no tiene contraseña. Al crearla, se cerrará la sesión en todos los demás dispositivos.`,
			submit: 'Guardar e iniciar sesión',
			ifNotYou: 'Si no lo pediste tú, cierra la página. Tu cuenta seguirá como está.'
		},
		finishSignUp: {
			title: 'Completa tu registro',
			intro: (email) =>
				parts`${strongAddress(email)} aún no tiene cuenta. Para crearla, elige una contraseña.`,
			submit: 'Guardar e iniciar sesión',
			ifNotYou: 'Si no lo pediste tú, cierra la página. No se creará ninguna cuenta.'
		}
	},
	account: {
		title: 'Tu cuenta',
		intro: (email) => parts`Tu dirección es ${strongAddress(email)}.`,
		bounced:
			'El último mensaje que te enviamos fue devuelto porque esta dirección ya no existe. Cámbiala abajo; de lo contrario, no podrás restablecer tu contraseña.',
		done: {
			cancelEmail: 'Se canceló el cambio de dirección.',
			password: 'Se cambió tu contraseña y se cerró la sesión en tus otros dispositivos.',
			factorAdded:
				'Se activó la aplicación de autenticación y se cerró la sesión en tus otros dispositivos.',
			factorRemoved:
				'Se quitó la aplicación de autenticación y se cerró la sesión en tus otros dispositivos.',
			revoke: 'Se cerró la sesión en ese dispositivo.',
			revokeOthers: 'Se cerró la sesión en tus otros dispositivos.'
		},
		changeEmail: {
			title: 'Cambia tu dirección',
			label: 'Nueva dirección de correo',
			submit: 'Enviar enlace a esa dirección',
			unchanged: 'Esa ya es tu dirección.',
			pending: (email, href) =>
				parts`Cambiará a ${strongAddress(email)} cuando abras el enlace que enviamos a esa dirección. ${link('Escribe el código o vuelve a enviarlo', href)}`,
			cancel: 'Cancelar el cambio'
		},
		changePassword: {
			title: 'Cambia tu contraseña',
			submit: 'Cambiar contraseña',
			unchanged: 'Esa es tu contraseña actual. Elige una distinta.',
			resetAdvice: (href) =>
				parts`O bien ${link('restablece tu contraseña por correo', href)} ahora.`,
			forgotten: (href) => parts`¿Olvidaste la actual? ${link('Restablécela', href)}`
		},
		setPassword: {
			title: 'Crea una contraseña',
			intro:
				'Tu cuenta no tiene contraseña. Necesitas una para cambiar tu dirección o eliminar tu cuenta.',
			submit: 'Enviarme un enlace',
			first: 'Para eso hace falta una contraseña y tu cuenta aún no la tiene. Créala primero.',
			bounced:
				'El último mensaje que te enviamos fue devuelto porque esta dirección ya no existe. Pide a quien administra este sitio que la cambie; de lo contrario, no podrás volver a iniciar sesión.'
		},
		delete: {
			title: 'Elimina tu cuenta',
			warning: 'Se eliminarán tu cuenta y todo lo que hay en esta página. No se puede deshacer.',
			submit: 'Eliminar mi cuenta',
			notYet: (allowedAt) =>
				`Tu dirección cambió hace poco y aún se puede deshacer el cambio desde la anterior. Podrás eliminar la cuenta después del ${asDate(allowedAt)}.`
		},
		devices: {
			title: 'Dispositivos con sesión iniciada',
			name: asDevice,
			current: 'este dispositivo',
			since: (signedInAt) => `Desde el ${asDate(signedInAt)}`,
			signOut: 'Cerrar sesión',
			signOutLabel: (device, signedInAt) =>
				`Cerrar sesión: ${asDevice(device)}, desde el ${asDate(signedInAt)}`,
			signOutOthers: 'Cerrar las demás sesiones'
		},
		activity: {
			title: 'Actividad de seguridad reciente',
			empty: 'No hay actividad en los últimos 90 días.',
			when: (at, device) => (device ? `${asDate(at)} · ${asDevice(device)}` : asDate(at)),
			kinds: {
				'signed-in': () => parts`Se inició sesión`,
				verified: (email) => parts`Se verificó ${address(email)}`,
				'password-changed': () => parts`Se cambió la contraseña`,
				'password-reset': () => parts`Se restableció la contraseña`,
				'password-set': () => parts`Se creó una contraseña`,
				'change-requested': (email) => parts`Se pidió cambiar la dirección a ${address(email)}`,
				'address-changed': (email) => parts`Se cambió la dirección a ${address(email)}`,
				'change-undone': () => parts`Se deshizo el cambio de dirección y se cambió la contraseña`,
				'factor-added': () => parts`Se añadió una aplicación de autenticación`,
				'factor-removed': () => parts`Se quitó la aplicación de autenticación`,
				'factor-restored': () => parts`Se restauró la aplicación de autenticación anterior`,
				'recovery-code-used': () => parts`Se usó un código de recuperación`,
				'recovery-codes-renewed': () => parts`Se generaron nuevos códigos de recuperación`,
				'operator-removed-factor': () =>
					parts`Un administrador quitó la aplicación de autenticación`,
				'operator-verified': (email) => parts`Un administrador verificó ${address(email)}`,
				'operator-signed-out': () =>
					parts`Un administrador cerró la sesión en todos los dispositivos`,
				'operator-set-address': (email) =>
					parts`Un administrador cambió la dirección a ${address(email)} y quitó la contraseña`,
				'operator-disabled': () => parts`Un administrador inhabilitó la cuenta`,
				'operator-enabled': () => parts`Un administrador habilitó la cuenta`,
				'operator-deleted': (userId) => parts`Un administrador eliminó la cuenta ${plain(userId)}`
			}
		}
	},
	confirmEmailChange: {
		title: 'Confirma tu nueva dirección',
		intro: (email) =>
			parts`Para pasar tu cuenta a ${strongAddress(email)}, escribe la contraseña actual de la cuenta.`,
		submit: 'Usar esta dirección',
		forgotten: (href) =>
			parts`¿La olvidaste? ${link('Restablécela con tu dirección anterior', href)} y luego vuelve a pedir este cambio.`,
		ifNotYou: 'Si no lo pediste tú, cierra la página.'
	},
	undoEmailChange: {
		title: 'Deshaz el cambio de dirección',
		intro: (email) =>
			parts`Tu cuenta volverá a ${strongAddress(email)} y se cerrarán todas las demás sesiones. Quien hizo el cambio conocía tu contraseña, así que elige una que nunca hayas usado aquí.`,
		submit: 'Restaurar mi cuenta',
		knownPassword: 'Quien cambió la dirección conoce esa contraseña. Elige otra.',
		ifMeant: 'Si querías cambiar tu dirección, cierra esta página. No se ha deshecho nada.'
	},
	secondFactor: {
		field: {
			label: 'Código de tu aplicación de autenticación',
			hint: 'Si no tienes la aplicación contigo, escribe uno de tus códigos de recuperación.',
			undoHint:
				'Usa la aplicación que tenía esta cuenta cuando se cambió su dirección, o uno de sus códigos de recuperación.'
		},
		refusals: {
			empty: 'Escribe el código de tu aplicación de autenticación.',
			notACode:
				'Un código de la aplicación tiene 6 dígitos, y uno de recuperación tiene 24 caracteres, entre letras y dígitos.',
			wrong:
				'Ese no es el código que muestra ahora tu aplicación. Si sigue ocurriendo, revisa la hora de tu dispositivo.',
			used: 'Ese código ya se usó. Espera al siguiente.',
			wrongRecoveryCode: 'Ese no es uno de tus códigos de recuperación, o ya se usó.',
			keyLost:
				'Por un problema nuestro, ahora no podemos comprobar los códigos de tu aplicación. Escribe uno de tus códigos de recuperación.'
		},
		lostBoth: (appName) =>
			`Si perdiste tanto la aplicación como tus códigos de recuperación, ponte en contacto con ${appName}.`,
		secondStep: {
			title: 'Escribe tu código',
			intro: (email) => parts`Falta un paso para iniciar sesión como ${strongAddress(email)}.`,
			submit: 'Iniciar sesión',
			resetAdvice: (href) =>
				parts`Si no escribiste tú esos códigos, otra persona llegó hasta este paso. ${link('Restablece tu contraseña', href)} para entrar ahora.`,
			startAgain: (href) => parts`¿No eres tú? ${link('Vuelve a empezar', href)}`,
			ended: {
				title: 'Vuelve a iniciar sesión',
				message:
					'Este inicio de sesión caducó o se canceló. Si acabas de empezarlo, comprueba que tu navegador permita las cookies de este sitio.'
			}
		},
		onAccountPage: {
			title: 'Aplicación de autenticación',
			off: (href) =>
				parts`Mantén tu cuenta protegida aunque alguien descubra tu contraseña. ${link('Configura una aplicación de autenticación', href)}`,
			on: (href) =>
				parts`${strong('Activada.')} ${link('Genera nuevos códigos de recuperación o quita la aplicación', href)}`
		},
		backToAccount: 'Volver a tu cuenta',
		passwordFirst:
			'Necesitas una contraseña para poder añadir o quitar una aplicación de autenticación. Te enviaremos por correo un enlace para crear la contraseña.',
		start: {
			title: 'Añade una aplicación de autenticación',
			required:
				'Este sitio exige una aplicación de autenticación en todas las cuentas. Configura una para continuar.',
			intro:
				'Una aplicación de autenticación muestra un código nuevo cada 30 segundos. Una vez configurada, te pediremos ese código al iniciar sesión y antes de hacer cambios importantes.',
			submit: 'Continuar'
		},
		setUp: {
			scanTitle: '1. Añade tu cuenta a la aplicación',
			scan: 'Escanea este código con tu aplicación de autenticación.',
			qrCode: 'Código QR para tu aplicación de autenticación',
			otherWays: (href) =>
				parts`¿No puedes escanearlo? ${link('Abre la aplicación en este dispositivo', href)} o escribe en ella esta clave:`,
			saveTitle: '2. Guarda tus códigos de recuperación',
			confirmTitle: '3. Escribe dos códigos',
			mailed: (email) =>
				parts`Te enviamos un código a ${strongAddress(email)}. Deja esta página abierta mientras lo buscas.`,
			mailedCode: 'Código del mensaje',
			submit: 'Activar',
			startAgain: (href) =>
				parts`No cambiará nada hasta que actives la aplicación. ¿No llega el mensaje? Borra la entrada de tu aplicación y ${link('vuelve a empezar', href)}.`,
			wrongMailedCode: 'Ese no es el código del mensaje. El correcto tiene 8 dígitos.',
			expired:
				'Esa configuración caducó y no se hizo ningún cambio. Borra su entrada de tu aplicación y vuelve a empezar.'
		},
		recoveryCodes: {
			title: 'Tus nuevos códigos de recuperación',
			advice:
				'Si pierdes la aplicación, puedes usar estos códigos en su lugar, cada uno una sola vez. Cópialos o imprímelos y guárdalos lejos de este dispositivo. No podremos volver a mostrarlos.',
			replaced: 'Tus códigos de recuperación anteriores ya no funcionan.',
			done: 'Ya los guardé'
		},
		manage: {
			title: 'Tu aplicación de autenticación',
			since: (addedAt) => `Se configuró el ${asDate(addedAt)}.`,
			codesLeft: (count) =>
				plural(count, {
					one: `Te queda ${count} código de recuperación.`,
					other: `Te quedan ${count} códigos de recuperación.`
				}),
			renew: {
				title: 'Genera nuevos códigos de recuperación',
				intro: 'Los códigos que tienes ahora dejarán de funcionar.',
				submit: 'Generar nuevos códigos'
			},
			remove: {
				title: 'Quita la aplicación',
				intro:
					'Dejaremos de pedir su código y cerraremos la sesión en tus otros dispositivos. Para cambiar de teléfono, quita la aplicación y luego vuelve a configurarla.',
				submit: 'Quitar la aplicación'
			}
		},
		setUpFirst: 'Primero configura una aplicación de autenticación.'
	},

	shell: {
		title: (page, appName) => `${page} – ${appName}`,
		titleWithError: (title) => `Error: ${title}`,
		navigation: 'Tu cuenta',
		account: 'Cuenta',
		signOut: 'Cerrar sesión',
		language: 'Idioma'
	},
	fields: {
		email: 'Correo electrónico',
		password: 'Contraseña',
		currentPassword: 'Contraseña actual',
		newPassword: 'Nueva contraseña',
		passwordHint: (minLength) =>
			`Al menos ${characters(minLength)}. No puede ser una contraseña común ni tu dirección de correo.`
	},
	notices: {
		signedOut: parts`${strong('Se cerró tu sesión en este dispositivo.')} Esto ocurre cuando verificas tu dirección o creas una contraseña en otro dispositivo, cuando se cierra esta sesión desde allí o tras mucho tiempo de inactividad. Inicia sesión para continuar, o vuelve a registrarte si dejaste tu dirección sin verificar durante una semana.`,
		otherSession: (signedInAs, linkFor) =>
			parts`Iniciaste sesión como ${strongAddress(signedInAs)}, pero este enlace es para ${strongAddress(linkFor)}. Si continúas, este navegador cambiará a esa cuenta.`,
		finishByReset: (href) =>
			parts`¿No tienes un enlace que funcione? ${link('Pide restablecer la contraseña', href)}: ese mensaje también te permite completar tu registro.`,
		inboxOpen: (href) =>
			parts`No hay un servidor de correo configurado, así que los mensajes se quedan en este equipo. ${link('Abre la bandeja de entrada integrada', href)}`,
		inboxClosed: parts`No hay un servidor de correo configurado, y la bandeja de entrada integrada no se puede abrir a través de un proxy ni desde otro equipo. Quien administra este sitio debe definir ${code('SMTP_URL')} o ${code('MAIL_URL')}.`
	},
	joining: {
		toJoin: ({ domains }) =>
			domains.length > 0
				? `Para unirte, necesitas una dirección de ${asChoice(domains)}, o bien una invitación.`
				: 'Para unirte, necesitas una invitación y la dirección a la que se envió.',
		toChange: ({ domains }) =>
			domains.length > 0
				? `La nueva dirección debe ser de ${asChoice(domains)}, o bien tener una invitación. También puedes volver a una dirección que hayas dejado en los últimos 3 días.`
				: 'La nueva dirección necesita su propia invitación. También puedes volver a una dirección que hayas dejado en los últimos 3 días.',
		notAllowed: ({ domains }) =>
			domains.length > 0
				? `Sin invitación, solo se pueden usar direcciones de ${asChoice(domains)}. Esta dirección no tiene invitación, o la que tenía ya no es válida.`
				: 'Solo se pueden usar direcciones con invitación. Esta dirección no tiene invitación, o la que tenía ya no es válida.',
		askThenRetry: 'Pide una invitación a quienes administran este sitio y vuelve a intentarlo.'
	},
	refusals: {
		address: {
			ipAddress: 'La dirección tiene una dirección IP en lugar de un dominio como example.com.',
			empty: 'Escribe tu dirección de correo: el campo está vacío.',
			lineBreak: 'La dirección contiene un salto de línea.',
			severalAddresses: 'Hay más de una dirección. Escribe solo una.',
			noAtSign: 'A la dirección le falta la @. Debe tener el formato name@example.com.',
			severalAtSigns: 'La dirección tiene más de una @.',
			space: 'La dirección contiene un espacio.',
			controlCharacter: 'La dirección contiene un carácter de control oculto. Vuelve a escribirla.',
			comma: 'La dirección contiene una coma. ¿Querías poner un punto?',
			quotationMark: 'La dirección contiene comillas.',
			bracket: 'La dirección contiene un paréntesis, un corchete o un signo similar.',
			semicolon: 'La dirección contiene un punto y coma.',
			colon: 'La dirección contiene el signo de dos puntos (:).',
			backslash: 'La dirección contiene una barra invertida.',
			twoDots: 'La dirección tiene dos puntos seguidos (..).',
			nothingBeforeAtSign: 'La dirección no tiene nada antes de la @.',
			nonAsciiLetter:
				'La dirección tiene antes de la @ una letra fuera del rango a-z, como ñ o á, y no podemos enviarle correo.',
			startsWithDot: 'La dirección empieza con un punto.',
			dotBeforeAtSign: 'La dirección tiene un punto justo antes de la @.',
			encodedText: 'La dirección tiene texto codificado (=?…?=) antes de la @.',
			noDomain: 'A la dirección le falta un dominio después de la @, como example.com.',
			domainCharacters:
				'El dominio que sigue a la @ solo puede tener letras, dígitos, guiones y puntos.',
			dotAfterAtSign: 'La dirección tiene un punto justo después de la @.',
			endsWithDot: 'La dirección termina con un punto.',
			noEnding: 'Al dominio le falta una terminación, como .com.',
			hyphenAtEdge: 'Una parte del dominio empieza o termina con un guion.',
			tooLong: (max) => `La dirección tiene más de ${characters(max)}.`,
			localPartTooLong: (max) => `La parte anterior a la @ tiene más de ${characters(max)}.`,
			domainPartTooLong: (max) => `Una parte del dominio tiene más de ${characters(max)}.`
		},
		newPassword: {
			empty: 'Escribe una contraseña.',
			tooShort: (min) => `La contraseña es demasiado corta. Usa al menos ${characters(min)}.`,
			tooLong: (max) => `La contraseña es demasiado larga. Usa como máximo ${characters(max)}.`,
			sameAsAddress: 'La contraseña no puede ser tu dirección de correo.',
			tooCommon:
				'Esa contraseña es demasiado común. Prueba con varias palabras sin relación entre sí.'
		},
		password: {
			empty: 'Escribe tu contraseña.',
			tooLong: (max) => `Es demasiado larga: una contraseña tiene como máximo ${characters(max)}.`,
			notCurrent: 'Esa no es tu contraseña actual.'
		},
		limits: {
			wrongPasswords: 'Hubo demasiados intentos con una contraseña incorrecta.',
			passwordTries: 'Se envió una contraseña demasiadas veces en poco tiempo.',
			mailToAddress:
				'Ya enviamos varios mensajes a esta dirección. Usa el más reciente de tu buzón.',
			justSent: 'Acabamos de enviarte un mensaje.',
			mailByUser: 'Pediste varios mensajes en poco tiempo.',
			resetMail:
				'Ya enviamos varios mensajes a esta dirección. Usa el más reciente de tu buzón. Si no llegó ninguno y la dirección lleva una +etiqueta, prueba sin la etiqueta.',
			mailToMailbox:
				'Ya enviamos muchos mensajes a esta dirección y a otras que solo se diferencian por los puntos o por una +etiqueta. Si tu proveedor no los tiene en cuenta, usa la dirección sin ellos.',
			mailByNetwork: 'Se pidieron demasiados mensajes desde tu red.',
			wrongCodes:
				'Hubo demasiados intentos con un código incorrecto. El enlace del mensaje sigue funcionando.',
			wrongAppCodes:
				'Hubo demasiados intentos con un código incorrecto. Aún puedes usar un código de recuperación.',
			wrongMailedCodes: 'Hubo demasiados intentos con un código incorrecto.',
			wrongPasswordsByNetwork:
				'Hubo demasiados intentos con una contraseña incorrecta desde tu red.',
			linkTries: 'Se intentó usar este enlace demasiadas veces.',
			passwordBurst: 'Se enviaron demasiadas contraseñas a la vez desde tu red.',
			passwordChanges: 'La contraseña se cambió varias veces en poco tiempo.'
		},
		tryAgainIn: (wait) => `Puedes volver a intentarlo dentro de ${asDuration(wait)}.`
	},
	problems: {
		defaultTitle: 'No podemos hacer eso',
		notFound: {
			title: 'Esta página no existe',
			message: 'Si abriste un enlace de un mensaje, comprueba que esté completo.'
		},
		broken: {
			title: 'Algo salió mal',
			message: 'El error es nuestro y ya quedó registrado. Inténtalo de nuevo.'
		},
		unavailable: {
			title: 'No podemos hacer eso ahora',
			message:
				'El servicio está ocupado o tiene una interrupción momentánea. No hemos cerrado tu sesión. Vuelve a cargar esta página en unos segundos para intentarlo de nuevo.'
		},
		formTooLarge: {
			title: 'Son demasiados datos',
			message:
				'Un formulario admite como máximo 16 KiB. Acorta lo que escribiste y vuelve a enviarlo.'
		},
		formDamaged: {
			title: 'No pudimos leer el formulario',
			message: 'Llegó dañado y no se hizo ningún cambio. Complétalo y vuelve a enviarlo.'
		},
		languageNotOffered: {
			message: 'Este sitio no está disponible en ese idioma. Elige uno de los que aparecen abajo.'
		},
		cookiesNeeded: {
			title: 'Se necesitan cookies',
			message:
				'Recibimos tu formulario, pero tu navegador no guardó la cookie que mantiene tu sesión iniciada. Permite las cookies de este sitio y luego inicia sesión con la contraseña que acabas de escribir.'
		},
		unexpectedRequest: (reason) => `Esta página no puede procesar esa solicitud (${reason}).`,
		signInFirst: 'Primero inicia sesión con una dirección verificada.',
		steps: {
			home: 'Ir a la página principal',
			reload: 'Volver a abrir esta página',
			backToForm: 'Volver al formulario',
			signIn: 'Iniciar sesión'
		}
	},
	deadLink: {
		incomplete: {
			title: 'Este enlace está incompleto',
			cause:
				'Puede que tu programa de correo lo haya cortado. Copia el enlace completo del mensaje.'
		},
		noLongerWorks: {
			title: 'Este enlace ya no funciona',
			cause: 'Ya se usó, caducó o quedó cancelado por un paso posterior.'
		},
		refusedAddress: { title: 'No podemos usar esta dirección', step: 'Usar otra dirección' },
		advice: {
			reset: parts`Podemos enviarte un enlace nuevo.`,
			undo: parts`Si pides restablecer la contraseña con la dirección anterior en los 3 días siguientes al cambio, te enviaremos un enlace nuevo.`,
			verified: (email) =>
				parts`Iniciaste sesión como ${address(email)}, y esa dirección está verificada.`,
			unverified: (email) => parts`Podemos enviar un enlace nuevo a ${address(email)}.`,
			signedOut: parts`Si aún no has verificado tu dirección, inicia sesión para escribir el código o recibir un enlace nuevo.`
		},
		steps: {
			continue: 'Continuar',
			signIn: '¿Ya lo usaste? Inicia sesión',
			newLink: 'Enviar un enlace nuevo',
			account: '¿Cambias de dirección? Ve a tu cuenta',
			enterCode: 'Escribir el código',
			signUp: 'Volver a registrarse'
		}
	},

	mail: {
		layout: {
			linkLead: (label) => `${label}:`,
			codeLead: 'O escribe este código en la página que te lo pide:',
			codeAloneLead: 'Escribe este código en la página que te lo pide:',
			copyLinkLead: 'Si el botón no funciona, copia este enlace:'
		},
		verification: {
			signUp: {
				subject: (appName) => `Verifica tu dirección de correo para ${appName}`,
				intro: (appName) => `Abre este enlace para completar tu registro en ${appName}.`
			},
			change: {
				subject: (appName) => `Verifica tu nueva dirección de correo para ${appName}`,
				intro: (appName) =>
					`Abre este enlace para que esta sea la dirección de tu cuenta de ${appName}.`
			},
			button: 'Verificar mi dirección',
			lifetime: (lifetime) =>
				`El enlace y el código son de un solo uso y válidos durante ${asDuration(lifetime)}.`,
			ifNotYou:
				'Si no fuiste tú, ignora este mensaje y no compartas el código con nadie. Sin él no ocurrirá nada.'
		},
		alreadyRegistered: {
			subject: (appName) => `Ya tienes una cuenta de ${appName}`,
			signUpIntro:
				'Alguien intentó registrarse con esta dirección, pero ya tienes una cuenta. La contraseña que se acaba de elegir no se aplicó.',
			changeIntro:
				'Alguien pidió pasar otra cuenta a esta dirección, pero ya tienes una cuenta aquí. Ninguna de las dos cuentas ha cambiado.',
			button: 'Iniciar sesión',
			resetLink: 'Restablecer mi contraseña',
			ifNotYou:
				'Si no fuiste tú, ignora este mensaje. Tu cuenta está a salvo y no le dijimos a nadie que existe.'
		},
		passwordReset: {
			subject: (appName) => `Restablece tu contraseña de ${appName}`,
			intro: (appName) => `Abre este enlace para elegir una nueva contraseña de ${appName}.`,
			button: 'Elegir nueva contraseña',
			lifetime: linkLifetime,
			ifNotYou: 'Si no fuiste tú, ignora este mensaje. Tu contraseña seguirá siendo la misma.'
		},
		firstPassword: {
			subject: (appName) => `Crea una contraseña para ${appName}`,
			intro: (appName) =>
				`Tu cuenta de ${appName} aún no tiene contraseña. Abre este enlace para elegir una.`,
			button: 'Elegir una contraseña',
			lifetime: linkLifetime,
			ifNotYou: 'Si no fuiste tú, ignora este mensaje. Tu cuenta seguirá como está.'
		},
		noAccount: {
			subject: (appName) => `Aún no tienes cuenta: completa tu registro en ${appName}`,
			intro:
				'Alguien pidió restablecer una contraseña, pero esta dirección aún no tiene cuenta. Abre este enlace para elegir una contraseña y completar tu registro. Si ya tienes una cuenta, está asociada a otra dirección.',
			button: 'Completar el registro',
			lifetime: linkLifetime,
			ifNotYou: 'Si no fuiste tú, ignora este mensaje. Sin el enlace no se creará ninguna cuenta.'
		},
		invitation: {
			subject: (appName) => `Tienes una invitación para unirte a ${appName}`,
			intro: (appName) =>
				`Para unirte a ${appName}, regístrate con la dirección a la que se envió este mensaje. La invitación no sirve para ninguna otra dirección.`,
			button: 'Registrarse',
			lifetime: (expiresAt) => `Regístrate y verifica tu dirección antes del ${asDate(expiresAt)}.`,
			ifNotYou: 'Si no quieres unirte, ignora este mensaje. No se ha creado ninguna cuenta.'
		},
		notInvited: {
			subject: (appName) => `Esta dirección no tiene invitación para ${appName}`,
			signUpIntro: 'Alguien intentó registrarse con esta dirección.',
			changeIntro: 'Alguien pidió pasar una cuenta a esta dirección.',
			resetIntro: 'Alguien pidió restablecer una contraseña, pero esta dirección no tiene cuenta.',
			advice: (appName) =>
				`Usa otra dirección o pide una invitación a quienes administran ${appName}.`,
			button: 'Usar otra dirección',
			ifNotYou:
				'Si no fuiste tú, ignora este mensaje. No se ha creado ni modificado ninguna cuenta.'
		},
		passwordChanged: {
			subject: (appName) => `Se cambió tu contraseña de ${appName}`,
			intro: (changedAt) =>
				`Tu contraseña se cambió el ${asDate(changedAt)} y se cerró la sesión en tus otros dispositivos. Si fuiste tú, no tienes que hacer nada más.`,
			button: 'Restablecer mi contraseña',
			ifNotYou:
				'Si no fuiste tú, restablece tu contraseña ahora. Así se cerrarán todas las demás sesiones.'
		},
		passwordSet: {
			subject: (appName) => `Tu cuenta de ${appName} ya tiene contraseña`,
			intro: (setAt) =>
				`Se creó una contraseña el ${asDate(setAt)} y se cerró la sesión en tus otros dispositivos. Si fuiste tú, no tienes que hacer nada más.`
		},
		addressChanged: {
			subject: (appName) => `Se cambió tu dirección de correo en ${appName}`,
			intro: (appName) =>
				`Tu cuenta de ${appName} pasó de esta dirección a otra. Si era lo que querías, inicia sesión con la nueva. Este enlace devuelve la cuenta a esta dirección.`,
			button: 'Deshacer el cambio',
			lifetime: (lifetime, expiresAt) =>
				`El enlace es de un solo uso y válido durante ${asDuration(lifetime)} como máximo: hasta el ${asDate(expiresAt)}.`,
			ifNotYou:
				'Si no fuiste tú, deshaz el cambio ahora. Elegirás una nueva contraseña y se cerrarán todas las demás sesiones.'
		},
		addressChangedLongAgo: {
			subject: (appName) => `Se cambió tu dirección en ${appName} hace unos días`,
			intro: (appName, changedAt) =>
				`Tu cuenta de ${appName} pasó de esta dirección a otra el ${asDate(changedAt)}. No pudimos enviar este mensaje antes y ya terminó el plazo para deshacer el cambio. Si era lo que querías, inicia sesión con la otra dirección.`,
			button: 'Iniciar sesión',
			ifNotYou: (appName) =>
				`Si no fuiste tú, ponte en contacto con ${appName} ahora y cambia tu contraseña en cualquier otro sitio donde la uses.`
		},
		movedBack: {
			subject: (appName) => `Tu cuenta de ${appName} volvió a su dirección anterior`,
			intro:
				'La cuenta dejó esta dirección y volvió a la que tenía antes. Si era lo que querías, inicia sesión con la anterior.',
			button: 'Iniciar sesión',
			ifNotYou: (appName) =>
				`Si no fuiste tú, otra persona tiene acceso al correo de la dirección anterior. Protege ese buzón y úsalo para restablecer tu contraseña, o ponte en contacto con ${appName}.`
		},
		factorCode: {
			subject: (appName) => `${appName}: código para añadir una app de autenticación`,
			intro: (appName) =>
				`Estás configurando una aplicación de autenticación para tu cuenta de ${appName}.`,
			lifetime: (lifetime) =>
				`El código es de un solo uso y válido durante ${asDuration(lifetime)}.`,
			ifNotYou:
				'Si no fuiste tú, alguien conoce tu contraseña. No compartas el código con nadie y restablece tu contraseña ahora.'
		},
		factorNotices: {
			button: 'Abrir mi cuenta',
			kinds: {
				'factor-added': {
					subject: (appName) => `Se añadió una aplicación de autenticación en ${appName}`,
					intro: (at) =>
						`Se añadió una aplicación de autenticación el ${asDate(at)} y se cerró la sesión en tus otros dispositivos. Ahora, para iniciar sesión se necesita su código o un código de recuperación.`,
					ifNotYou: (appName) =>
						`Si no fuiste tú, otra persona tiene acceso a este buzón. Protégelo y ponte en contacto con ${appName} ahora.`
				},
				'factor-removed': {
					subject: (appName) => `Se quitó tu aplicación de autenticación de ${appName}`,
					intro: (at) =>
						`Se quitó la aplicación de autenticación el ${asDate(at)} y se cerró la sesión en tus otros dispositivos. Ya no se necesita su código para iniciar sesión.`,
					ifNotYou: (appName) =>
						`Si no fuiste tú, restablece tu contraseña de ${appName} ahora y vuelve a configurar la aplicación.`
				},
				'factor-restored': {
					subject: (appName) => `${appName}: aplicación de autenticación anterior restaurada`,
					intro: (at) =>
						`El cambio de dirección se deshizo el ${asDate(at)}. Con ello se restauró la aplicación de autenticación que había antes del cambio. Si se añadió otra después de ese cambio, ya no funciona.`,
					ifNotYou: (appName) => `Si no fuiste tú, ponte en contacto con ${appName} ahora.`
				},
				'operator-removed-factor': {
					subject: (appName) => `${appName}: un administrador quitó tu app de autenticación`,
					intro: (at) =>
						`Un administrador quitó la aplicación de autenticación el ${asDate(at)} y cerró la sesión en todos tus dispositivos. Ya no se pide el código de la aplicación. Si lo solicitaste tú, puedes volver a configurar una.`,
					ifNotYou: (appName) =>
						`Si no lo solicitaste tú, restablece tu contraseña y ponte en contacto con ${appName} ahora.`
				},
				'recovery-codes-renewed': {
					subject: (appName) => `Tienes nuevos códigos de recuperación en ${appName}`,
					intro: (at) =>
						`Se generaron nuevos códigos de recuperación el ${asDate(at)}. Los anteriores ya no funcionan.`,
					ifNotYou: (appName) =>
						`Si no fuiste tú, restablece tu contraseña de ${appName} ahora. Después, quita la aplicación de autenticación y vuelve a configurarla.`
				},
				'factor-guessed': {
					subject: (appName) => `Códigos incorrectos en tu cuenta de ${appName}`,
					intro: (at) =>
						`Se escribieron varios códigos de autenticación incorrectos el ${asDate(at)}, así que ahora hay que esperar más entre intentos. No se aceptó ninguno de esos códigos. Tus códigos de recuperación siguen funcionando.`,
					ifNotYou: (appName) =>
						`Si no fuiste tú, alguien conoce tu contraseña de ${appName} o tiene un enlace de tu correo. Cambia tu contraseña y protege tu buzón.`
				}
			}
		},
		accountDisabled: {
			subject: (appName) => `Tu cuenta de ${appName} está inhabilitada`,
			intro: (appName) =>
				`Alguien intentó usar esta dirección en ${appName}, pero la cuenta está inhabilitada. Nadie puede iniciar sesión en ella ni restablecer su contraseña, y no es posible volver a registrarse con esta dirección. Para saber el motivo o pedir que se habilite la cuenta, ponte en contacto con ${appName}.`,
			button: (appName) => `Ir a ${appName}`,
			ifNotYou:
				'Si no fuiste tú, ignora este mensaje. A quien lo intentó no le dijimos nada sobre la cuenta.'
		},
		movedAndDisabled: {
			subject: (appName) => `${appName}: cuenta inhabilitada y con otra dirección`,
			intro: (appName) =>
				`Tu cuenta de ${appName} pasó de esta dirección a otra. Ahora está inhabilitada, así que nadie puede iniciar sesión en ella. Si se habilita con esa otra dirección, te enviaremos un enlace para devolverla a esta.`,
			button: (appName) => `Ir a ${appName}`,
			ifNotYou: (appName) =>
				`Si no fuiste tú, ponte en contacto con ${appName} ahora y cambia tu contraseña en cualquier otro sitio donde la uses.`
		},
		accountDeleted: {
			subject: (appName) => `Se eliminó tu cuenta de ${appName}`,
			intro: (deletedAt) =>
				`Tu cuenta se eliminó el ${asDate(deletedAt)}. Puedes volver a registrarte cuando quieras.`,
			button: 'Volver a registrarse',
			ifNotYou:
				'Si no fuiste tú, puede que alguien conozca tu contraseña. Cámbiala en cualquier otro sitio donde la uses.'
		}
	}
};
