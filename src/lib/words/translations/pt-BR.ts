// Brazilian Portuguese, addressing the reader as "você".
// An address is an "e-mail", as in everyday use, so what we send is always a "mensagem".
import type { Words } from '../english';
import { address, code, link, parts, plain, strong, strongAddress } from '../parts';
import type { Device, Duration } from '../values';
import { formatsFor } from './formats';

const { asDate, asChoice } = formatsFor('pt-BR');

const UNITS: Record<Duration['unit'], [one: string, other: string]> = {
	second: ['segundo', 'segundos'],
	minute: ['minuto', 'minutos'],
	hour: ['hora', 'horas'],
	day: ['dia', 'dias']
};

/** Not `plural`: Intl puts 0 under `one`, but people say "0 minutos". */
function counted(amount: number, one: string, other: string): string {
	return `${amount} ${amount === 1 ? one : other}`;
}

function asDuration({ amount, unit }: Duration): string {
	return counted(amount, ...UNITS[unit]);
}

function asCharacters(amount: number): string {
	return counted(amount, 'caractere', 'caracteres');
}

function asDevice({ browser = 'Navegador desconhecido', system }: Device): string {
	return system ? `${browser} no ${system}` : browser;
}

export const portuguese: Words = {
	language: 'pt-BR',
	languageName: 'Português (Brasil)',
	direction: 'ltr',

	welcome: {
		title: 'Boas-vindas',
		accountDeleted: 'Sua conta foi excluída.',
		intro: (appName) =>
			`Crie sua conta ${appName} com um e-mail e uma senha. Já tem conta? É só entrar.`,
		signUp: 'Criar conta',
		signIn: 'Entrar'
	},

	home: {
		title: 'Você entrou',
		intro: (email) =>
			parts`Você entrou como ${strongAddress(email)}, e seu e-mail está confirmado.`,
		manageAccount: 'Gerenciar sua conta'
	},

	signUp: {
		title: 'Criar conta',
		intro: 'Vamos enviar um link para confirmar que o e-mail é seu.',
		submit: 'Criar conta',
		haveAccount: (href) => parts`Já tem uma conta? ${link('Entre', href)}`
	},

	verification: {
		title: 'Confira sua caixa de entrada',
		intro: (email) =>
			parts`Abra o link da nossa mensagem para ${strongAddress(email)} ou digite aqui o código que vem nela.`,
		typo: {
			didYouMean: (email) => parts`Você quis dizer ${strongAddress(email)}?`,
			accept: 'Sim, usar esse e-mail',
			correct: 'Corrigir',
			domainWithoutMail: (domain) =>
				parts`O domínio ${strongAddress(domain)} parece não receber mensagens, então a nossa provavelmente não vai chegar. Confira o que foi digitado e corrija abaixo.`,
			impossibleEnding: (ending) =>
				parts`Nenhum endereço de e-mail termina em ${strongAddress(`.${ending}`)}, então nossa mensagem não tem como chegar. Confira o que foi digitado e corrija abaixo.`
		},
		delivery: {
			sending: (href) => parts`Sua mensagem está sendo enviada. ${link('Atualizar', href)}`,
			justSent: (href) =>
				parts`Sua mensagem foi repassada ao servidor de e-mail há menos de um minuto. ${link('Atualizar', href)}`,
			sent: (ago, href) =>
				parts`Sua mensagem foi repassada ao servidor de e-mail há ${plain(asDuration(ago))}. ${link('Atualizar', href)}`,
			delayed: (href) =>
				parts`Sua mensagem está atrasada, e continuamos tentando enviá-la. Não é preciso pedir outra. ${link('Atualizar', href)}`,
			refused:
				'O servidor de e-mail recusou este endereço. Confira o que foi digitado e corrija abaixo.',
			bounced:
				'Nossa mensagem voltou porque este endereço de e-mail não existe. Confira o que foi digitado e corrija abaixo.',
			expired: 'Nossa última mensagem expirou. Peça uma nova abaixo.',
			failed: 'Não conseguimos enviar sua mensagem. Peça uma nova ou corrija o e-mail.'
		},
		code: {
			label: 'Código de 8 dígitos',
			submit: 'Confirmar',
			wrong:
				'Esse código não funcionou. Confira os 8 dígitos na mensagem mais recente ou peça uma nova.'
		},
		resend: {
			title: 'Não chegou?',
			lookInSpam: 'Procure na pasta de spam.',
			allowedIn: (wait) => `Você poderá pedir outra mensagem em ${asDuration(wait)}.`,
			allowedNow: 'Você já pode pedir outra mensagem.',
			submit: 'Reenviar'
		},
		correctAddress: {
			title: 'E-mail errado?',
			label: 'Seu e-mail correto',
			submit: 'Enviar para este e-mail',
			unchanged:
				'Foi para esse e-mail que enviamos a mensagem. Altere-o ou peça uma nova mensagem.',
			alreadyVerified: 'Para alterar um e-mail confirmado, acesse a página da sua conta.'
		},
		haveAccount: (signInHref, resetHref) =>
			parts`Já tem uma conta? ${link('Entre', signInHref)} ou ${link('redefina sua senha', resetHref)}.`,
		wrongNewAddress: (href) => parts`E-mail errado? ${link('Corrija ou cancele a alteração', href)}`
	},

	confirmSignUp: {
		title: 'Conclua seu cadastro',
		intro: (email) =>
			parts`Para confirmar ${strongAddress(email)} neste navegador, digite a senha que você usou no cadastro. Esqueceu? Digite uma nova, e vamos pedir que você a repita.`,
		submit: 'Confirmar e entrar',
		otherPassword: 'Essa não é a senha usada no cadastro.',
		typeAgain: 'Tente de novo ou repita a que você acabou de digitar para torná-la sua nova senha.',
		ifNotYou: 'Se você não fez esse cadastro, feche esta página. Nada foi alterado.'
	},

	signIn: {
		title: 'Entrar',
		submit: 'Entrar',
		noMatch: 'Essa combinação de e-mail e senha não corresponde a nenhuma conta.',
		resetAdvice: (href) => parts`Ou ${link('redefina sua senha', href)} para entrar sem esperar.`,
		forgotten: (href) => parts`Esqueceu a senha? ${link('Redefina sua senha', href)}`,
		newHere: (href) => parts`Primeira vez aqui? ${link('Crie uma conta', href)}`
	},

	signInByLink: {
		offer: {
			signIn: (href) => parts`Não tem senha? ${link('Entre com um link', href)}`,
			signUp: (href) => parts`Prefere não ter senha? ${link('Crie sua conta com um link', href)}`
		},
		ask: {
			title: 'Entrar com um link',
			intro:
				'Vamos enviar um link e um código. Se for sua primeira vez aqui, eles também servem para criar sua conta.',
			submit: 'Enviar link'
		},
		havePassword: (href) => parts`Tem uma senha? ${link('Entre com ela', href)}`,
		resetAdvice: (href) =>
			parts`Nenhum link funciona? ${link('Crie uma senha por e-mail', href)}: assim você também consegue entrar.`,
		confirm: {
			title: 'Digite o código',
			intro: (email) =>
				parts`Para entrar como ${strongAddress(email)} neste navegador, digite o código da mensagem que contém este link.`,
			ifNotYou: 'Se você não fez esse pedido, feche a página. Nada foi alterado.'
		},
		code: {
			label: 'Código de 12 dígitos',
			submit: 'Entrar',
			wrong: 'Esse código não funcionou. Confira os 12 dígitos na mensagem.',
			wrongOrOld:
				'Esse código não funcionou. Confira os 12 dígitos na mensagem mais recente ou peça uma nova.'
		},
		deadLink: parts`Podemos enviar um novo link.`,
		cookiesNeeded: {
			message:
				'Recebemos seu formulário, mas seu navegador não guardou o cookie que mantém sua sessão aberta. Permita cookies neste site e entre de novo.'
		},
		mail: {
			subject: (appName) => `${appName}: seu link para entrar`,
			intro: (appName) => `Abra este link para entrar na sua conta ${appName}.`,
			newcomerIntro: (appName) =>
				`Ainda não há uma conta ${appName} com este e-mail. Abra este link para criar uma e entrar.`,
			unverifiedIntro: (appName) =>
				`Abra este link para confirmar este endereço de e-mail e entrar na sua conta ${appName}. Se a conta tiver uma senha, essa senha deixará de funcionar, e você poderá criar outra na página da sua conta.`,
			button: 'Entrar',
			lifetime: (lifetime) =>
				`O link e o código são de uso único e valem por ${asDuration(lifetime)}. Se você abrir o link em outro navegador, será preciso digitar o código.`,
			ifNotYou:
				'Se não foi você, ignore esta mensagem e não passe o link nem o código a ninguém. Sem eles, ninguém consegue entrar.'
		}
	},

	signOut: {
		title: 'Sair da conta?',
		intro: (email) => parts`Você entrou como ${strongAddress(email)}.`,
		submit: 'Sair'
	},

	passwordReset: {
		ask: {
			title: 'Redefina sua senha',
			intro: 'Vamos enviar um link para você escolher uma nova senha ou concluir o cadastro.',
			submit: 'Enviar link',
			remembered: (href) => parts`Lembrou a senha? ${link('Entre', href)}`
		},
		sent: {
			title: 'Confira sua caixa de entrada',
			intro: 'Estamos enviando uma mensagem com o próximo passo para o e-mail que você informou.',
			nothingCame: (href) =>
				parts`Não chegou nada depois de alguns minutos? Procure na pasta de spam ou confira o que foi digitado e ${link('tente de novo', href)}. Se o e-mail tiver uma +tag e ainda não tiver conta, tente sem a tag.`
		},
		choose: {
			title: 'Escolha uma nova senha',
			intro: (email) =>
				parts`A nova senha é para a conta de ${strongAddress(email)}. Todos os outros dispositivos serão desconectados.`,
			submit: 'Salvar e entrar',
			ifNotYou: 'Se você não fez esse pedido, feche a página. Sua senha continua a mesma.'
		},
		chooseFirst: {
			title: 'Escolha uma senha',
			intro: (email) =>
				parts`A conta de ${strongAddress(email)} ainda não tem senha. Quando você criar uma, todos os outros dispositivos serão desconectados.`,
			submit: 'Salvar e entrar',
			ifNotYou: 'Se você não fez esse pedido, feche a página. Sua conta continua como está.'
		},
		finishSignUp: {
			title: 'Conclua seu cadastro',
			intro: (email) =>
				parts`Ainda não há uma conta com o e-mail ${strongAddress(email)}. Escolha uma senha para criá-la.`,
			submit: 'Salvar e entrar',
			ifNotYou: 'Se você não fez esse pedido, feche a página. Nenhuma conta será criada.'
		}
	},

	account: {
		title: 'Sua conta',
		intro: (email) => parts`Seu e-mail é ${strongAddress(email)}.`,
		bounced:
			'Nossa última mensagem para você voltou porque este endereço de e-mail não existe mais. Altere-o abaixo, senão você não conseguirá redefinir sua senha.',
		done: {
			cancelEmail: 'A alteração de e-mail foi cancelada.',
			password: 'Sua senha foi alterada, e seus outros dispositivos foram desconectados.',
			factorAdded:
				'O app autenticador foi ativado, e seus outros dispositivos foram desconectados.',
			factorRemoved:
				'O app autenticador foi removido, e seus outros dispositivos foram desconectados.',
			revoke: 'O dispositivo foi desconectado.',
			revokeOthers: 'Seus outros dispositivos foram desconectados.'
		},
		changeEmail: {
			title: 'Alterar seu e-mail',
			label: 'Novo e-mail',
			submit: 'Enviar link ao novo e-mail',
			unchanged: 'Esse já é o seu e-mail.',
			pending: (email, href) =>
				parts`Seu e-mail passará a ser ${strongAddress(email)} assim que você abrir o link que enviamos para lá. ${link('Digite o código ou peça o reenvio', href)}`,
			cancel: 'Cancelar alteração'
		},
		changePassword: {
			title: 'Alterar sua senha',
			submit: 'Alterar senha',
			unchanged: 'Essa é a sua senha atual. Escolha outra.',
			resetAdvice: (href) => parts`Ou ${link('redefina a senha por e-mail', href)} agora.`,
			forgotten: (href) => parts`Esqueceu a senha atual? ${link('Redefina sua senha', href)}`
		},
		setPassword: {
			title: 'Criar uma senha',
			intro:
				'Sua conta não tem senha. Você precisa de uma para alterar seu e-mail ou excluir sua conta.',
			submit: 'Receber um link',
			first: 'Para isso é preciso ter uma senha, e sua conta ainda não tem. Crie uma primeiro.',
			bounced:
				'Nossa última mensagem para você voltou porque este endereço de e-mail não existe mais. Peça a quem administra este site para alterá-lo, senão você não conseguirá entrar de novo.'
		},
		delete: {
			title: 'Excluir sua conta',
			warning: 'Isso exclui sua conta e tudo o que está nesta página. Não é possível desfazer.',
			submit: 'Excluir minha conta',
			notYet: (allowedAt) =>
				`Seu e-mail foi alterado há pouco tempo, e ainda é possível desfazer isso pelo e-mail antigo. Você poderá excluir a conta depois de ${asDate(allowedAt)}.`
		},
		devices: {
			title: 'Dispositivos conectados',
			name: asDevice,
			current: 'este dispositivo',
			since: (signedInAt) => `Desde ${asDate(signedInAt)}`,
			signOut: 'Desconectar',
			signOutLabel: (device, signedInAt) =>
				`Desconectar ${asDevice(device)}, conectado desde ${asDate(signedInAt)}`,
			signOutOthers: 'Desconectar todos os outros'
		},
		activity: {
			title: 'Atividade de segurança recente',
			empty: 'Nenhuma atividade nos últimos 90 dias.',
			when: (at, device) => (device ? `${asDate(at)} · ${asDevice(device)}` : asDate(at)),
			kinds: {
				'signed-in': () => parts`Acesso à conta`,
				verified: (email) => parts`E-mail ${address(email)} confirmado`,
				'password-changed': () => parts`Senha alterada`,
				'password-reset': () => parts`Senha redefinida`,
				'password-set': () => parts`Senha criada`,
				'change-requested': (email) => parts`Pedido de alteração do e-mail para ${address(email)}`,
				'address-changed': (email) => parts`E-mail alterado para ${address(email)}`,
				'change-undone': () => parts`Alteração de e-mail desfeita e senha alterada`,
				'factor-added': () => parts`App autenticador adicionado`,
				'factor-removed': () => parts`App autenticador removido`,
				'factor-restored': () => parts`App autenticador anterior restaurado`,
				'recovery-code-used': () => parts`Código de recuperação usado`,
				'recovery-codes-renewed': () => parts`Novos códigos de recuperação gerados`,
				'operator-removed-factor': () => parts`Um administrador removeu o app autenticador`,
				'operator-verified': (email) => parts`Um administrador confirmou ${address(email)}`,
				'operator-signed-out': () => parts`Um administrador desconectou todos os dispositivos`,
				'operator-set-address': (email) =>
					parts`Um administrador alterou o e-mail para ${address(email)} e removeu a senha`,
				'operator-disabled': () => parts`Um administrador desativou a conta`,
				'operator-enabled': () => parts`Um administrador reativou a conta`,
				'operator-deleted': (userId) => parts`Um administrador excluiu ${plain(userId)}`
			}
		}
	},

	confirmEmailChange: {
		title: 'Confirme seu novo e-mail',
		intro: (email) =>
			parts`Para alterar o e-mail da sua conta para ${strongAddress(email)}, digite a senha atual da conta.`,
		submit: 'Usar este e-mail',
		forgotten: (href) =>
			parts`Esqueceu? ${link('Redefina a senha com seu e-mail antigo', href)} e depois peça esta alteração de novo.`,
		ifNotYou: 'Se você não fez esse pedido, feche a página.'
	},

	undoEmailChange: {
		title: 'Desfazer a alteração de e-mail',
		intro: (email) =>
			parts`Sua conta voltará a usar ${strongAddress(email)}, e todas as outras pessoas serão desconectadas. Quem fez a alteração sabia sua senha, então escolha uma que você nunca tenha usado aqui.`,
		submit: 'Restaurar minha conta',
		knownPassword: 'Quem alterou o e-mail sabe essa senha. Escolha outra.',
		ifMeant: 'Se você queria mesmo alterar seu e-mail, feche esta página. Nada foi desfeito.'
	},

	secondFactor: {
		field: {
			label: 'Código do app autenticador',
			hint: 'Se não estiver com o app, digite um dos seus códigos de recuperação.',
			undoHint:
				'Use o app que esta conta tinha quando o e-mail foi alterado ou um dos códigos de recuperação dele.'
		},
		refusals: {
			empty: 'Digite o código do seu app autenticador.',
			notACode:
				'O código do app tem 6 dígitos, e um código de recuperação tem 24 caracteres, entre letras e números.',
			wrong:
				'Esse não é o código que seu app mostra agora. Se isso continuar acontecendo, confira o horário do seu dispositivo.',
			used: 'Esse código já foi usado. Aguarde o próximo.',
			wrongRecoveryCode: 'Esse não é um dos seus códigos de recuperação ou já foi usado.',
			keyLost:
				'No momento, não conseguimos verificar os códigos do seu app, e a falha é nossa. Digite um dos seus códigos de recuperação.'
		},
		lostBoth: (appName) =>
			`Se você perdeu tanto o app quanto os códigos de recuperação, fale com a equipe ${appName}.`,
		secondStep: {
			title: 'Digite seu código',
			intro: (email) => parts`Falta só um passo para entrar como ${strongAddress(email)}.`,
			submit: 'Entrar',
			resetAdvice: (href) =>
				parts`Se não foi você que digitou esses códigos, outra pessoa chegou até esta etapa. ${link('Redefina sua senha', href)} para entrar agora.`,
			startAgain: (href) => parts`Não é você? ${link('Comece de novo', href)}`,
			ended: {
				title: 'Entre de novo',
				message:
					'Esta tentativa de acesso expirou ou foi cancelada. Se você acabou de iniciá-la, confira se o navegador permite cookies neste site.'
			}
		},
		onAccountPage: {
			title: 'App autenticador',
			off: (href) =>
				parts`Mantenha sua conta protegida mesmo que alguém descubra sua senha. ${link('Configure um app autenticador', href)}`,
			on: (href) =>
				parts`${strong('Ativado.')} ${link('Gere novos códigos de recuperação ou remova o app', href)}`
		},
		backToAccount: 'Voltar para sua conta',
		passwordFirst:
			'Você precisa ter uma senha para adicionar ou remover um app autenticador. Vamos enviar um link ao seu e-mail para você criar uma.',
		start: {
			title: 'Configure um app autenticador',
			required:
				'Este site exige um app autenticador em todas as contas. Configure um para continuar.',
			intro:
				'Um app autenticador mostra um novo código a cada 30 segundos. Depois da configuração, vamos pedir esse código quando você entrar e antes de alterações importantes.',
			submit: 'Continuar'
		},
		setUp: {
			scanTitle: '1. Adicione sua conta ao app',
			scan: 'Escaneie este QR code com seu app autenticador.',
			qrCode: 'QR code para seu app autenticador',
			otherWays: (href) =>
				parts`Não consegue escanear? ${link('Abra o app neste dispositivo', href)} ou digite esta chave no app:`,
			saveTitle: '2. Guarde seus códigos de recuperação',
			confirmTitle: '3. Digite dois códigos',
			mailed: (email) =>
				parts`Enviamos um código para ${strongAddress(email)}. Deixe esta página aberta enquanto vai buscá-lo.`,
			mailedCode: 'Código da mensagem',
			submit: 'Ativar',
			startAgain: (href) =>
				parts`Nada muda até você ativar. A mensagem não chegou? Apague o item adicionado ao seu app e ${link('comece de novo', href)}.`,
			wrongMailedCode: 'Esse não é o código da mensagem. Ele tem 8 dígitos.',
			expired:
				'Essa configuração expirou, e nada foi alterado. Apague o item que ela adicionou ao seu app e comece de novo.'
		},
		recoveryCodes: {
			title: 'Seus novos códigos de recuperação',
			advice:
				'Se você perder o app, cada um destes códigos pode ser usado uma vez no lugar do código dele. Copie ou imprima os códigos e guarde-os longe deste dispositivo. Não poderemos mostrá-los de novo.',
			replaced: 'Seus códigos de recuperação anteriores não funcionam mais.',
			done: 'Já guardei os códigos'
		},
		manage: {
			title: 'Seu app autenticador',
			since: (addedAt) => `O app foi configurado em ${asDate(addedAt)}.`,
			codesLeft: (count) =>
				count === 0
					? 'Você não tem mais nenhum código de recuperação.'
					: `Você ainda tem ${counted(count, 'código', 'códigos')} de recuperação.`,
			renew: {
				title: 'Gerar novos códigos de recuperação',
				intro: 'Seus códigos atuais deixarão de funcionar.',
				submit: 'Gerar novos códigos'
			},
			remove: {
				title: 'Remover o app',
				intro:
					'Vamos parar de pedir o código do app e desconectar seus outros dispositivos. Para trocar de celular, remova o app e depois configure-o de novo.',
				submit: 'Remover o app'
			}
		},
		setUpFirst: 'Primeiro, configure um app autenticador.'
	},

	shell: {
		title: (page, appName) => `${page} – ${appName}`,
		titleWithError: (title) => `Erro: ${title}`,
		navigation: 'Sua conta',
		account: 'Conta',
		signOut: 'Sair',
		language: 'Idioma'
	},

	fields: {
		email: 'E-mail',
		password: 'Senha',
		currentPassword: 'Senha atual',
		newPassword: 'Nova senha',
		passwordHint: (minLength) =>
			`Pelo menos ${asCharacters(minLength)}. Não use uma senha comum nem o seu e-mail.`
	},

	notices: {
		signedOut: parts`${strong('Este dispositivo foi desconectado.')} Isso acontece quando você confirma seu e-mail ou define uma senha em outro dispositivo, quando este dispositivo é desconectado por lá ou depois de muito tempo sem uso. Entre para continuar ou, se você ficou uma semana sem confirmar seu e-mail, crie a conta de novo.`,
		otherSession: (signedInAs, linkFor) =>
			parts`Você entrou como ${strongAddress(signedInAs)}, mas este link é para ${strongAddress(linkFor)}. Se você continuar, este navegador passará a usar essa outra conta.`,
		finishByReset: (href) =>
			parts`Nenhum link funciona? ${link('Peça uma redefinição de senha', href)}: essa mensagem também permite concluir o cadastro.`,
		inboxOpen: (href) =>
			parts`Não há servidor de e-mail configurado, então as mensagens ficam nesta máquina. ${link('Abrir a caixa de entrada integrada', href)}`,
		inboxClosed: parts`Não há servidor de e-mail configurado, e a caixa de entrada integrada não pode ser aberta por meio de um proxy nem a partir de outra máquina. Quem administra este site precisa definir ${code('SMTP_URL')} ou ${code('MAIL_URL')}.`
	},

	joining: {
		toJoin: ({ domains }) =>
			domains.length > 0
				? `Para criar uma conta, você precisa de um e-mail do domínio ${asChoice(domains)}, ou de um convite.`
				: 'Para criar uma conta, você precisa de um convite e do e-mail para o qual ele foi enviado.',
		toChange: ({ domains }) =>
			domains.length > 0
				? `O novo e-mail precisa ser do domínio ${asChoice(domains)}, ou ter um convite. Você também pode voltar para um e-mail que deixou de usar nos últimos 3 dias.`
				: 'O novo e-mail precisa ter seu próprio convite. Você também pode voltar para um e-mail que deixou de usar nos últimos 3 dias.',
		notAllowed: ({ domains }) =>
			domains.length > 0
				? `Sem convite, só é possível usar e-mails do domínio ${asChoice(domains)}. Este e-mail não tem convite, ou o convite não vale mais.`
				: 'Só é possível usar e-mails que tenham convite. Este não tem, ou o convite não vale mais.',
		askThenRetry: 'Peça um convite a quem administra este site e tente de novo.'
	},

	refusals: {
		address: {
			ipAddress: 'O e-mail tem um endereço IP no lugar de um domínio, como example.com.',
			empty: 'Digite seu e-mail: o campo está vazio.',
			lineBreak: 'O e-mail contém uma quebra de linha.',
			severalAddresses: 'Há mais de um e-mail no campo. Digite apenas um.',
			noAtSign: 'Falta o @ no e-mail. O formato deve ser name@example.com.',
			severalAtSigns: 'O e-mail tem mais de um @.',
			space: 'O e-mail contém um espaço.',
			controlCharacter: 'O e-mail contém um caractere de controle invisível. Digite-o de novo.',
			comma: 'O e-mail contém uma vírgula. Era para ser um ponto?',
			quotationMark: 'O e-mail contém aspas.',
			bracket: 'O e-mail contém um parêntese, colchete ou sinal parecido.',
			semicolon: 'O e-mail contém um ponto e vírgula.',
			colon: 'O e-mail contém o sinal de dois-pontos (:).',
			backslash: 'O e-mail contém uma barra invertida.',
			twoDots: 'O e-mail tem dois pontos seguidos (..).',
			nothingBeforeAtSign: 'O e-mail não tem nada antes do @.',
			nonAsciiLetter:
				'O e-mail tem, antes do @, uma letra fora de a-z, e não conseguimos enviar mensagens para endereços assim.',
			startsWithDot: 'O e-mail começa com um ponto.',
			dotBeforeAtSign: 'O e-mail tem um ponto logo antes do @.',
			encodedText: 'O e-mail tem texto codificado (=?…?=) antes do @.',
			noDomain: 'Falta um domínio depois do @, como example.com.',
			domainCharacters: 'O domínio depois do @ só pode ter letras, números, hifens e pontos.',
			dotAfterAtSign: 'O e-mail tem um ponto logo depois do @.',
			endsWithDot: 'O e-mail termina com um ponto.',
			noEnding: 'Falta a terminação do domínio, como .com.',
			hyphenAtEdge: 'Uma parte do domínio começa ou termina com hífen.',
			tooLong: (max) => `O e-mail tem mais de ${asCharacters(max)}.`,
			localPartTooLong: (max) => `A parte antes do @ tem mais de ${asCharacters(max)}.`,
			domainPartTooLong: (max) => `Uma parte do domínio tem mais de ${asCharacters(max)}.`
		},
		newPassword: {
			empty: 'Digite uma senha.',
			tooShort: (min) => `A senha é muito curta. Use pelo menos ${asCharacters(min)}.`,
			tooLong: (max) => `A senha é muito longa. Use no máximo ${asCharacters(max)}.`,
			sameAsAddress: 'A senha não pode ser igual ao seu e-mail.',
			tooCommon:
				'Essa senha é muito comum. Experimente juntar algumas palavras sem relação entre si.'
		},
		password: {
			empty: 'Digite sua senha.',
			tooLong: (max) => `O texto é muito longo: uma senha tem no máximo ${asCharacters(max)}.`,
			notCurrent: 'Essa não é a sua senha atual.'
		},
		limits: {
			wrongPasswords: 'Houve muitas tentativas com senha incorreta.',
			passwordTries: 'Houve muitas tentativas com senha em pouco tempo.',
			mailToAddress:
				'Já enviamos várias mensagens para este e-mail. Use a mais recente da sua caixa de entrada.',
			justSent: 'Acabamos de enviar uma mensagem para você.',
			mailByUser: 'Você pediu várias mensagens em pouco tempo.',
			resetMail:
				'Já enviamos várias mensagens para este e-mail. Use a mais recente da sua caixa de entrada. Se nenhuma chegou e o e-mail tem uma +tag, tente sem a tag.',
			mailToMailbox:
				'Já enviamos muitas mensagens para este e-mail e para outros que só diferem dele por pontos ou por uma +tag. Se o seu provedor ignora essas diferenças, use o e-mail sem os pontos e sem a tag.',
			mailByNetwork: 'Houve muitos pedidos de mensagem a partir da sua rede.',
			wrongCodes:
				'Houve muitas tentativas com código incorreto. O link da mensagem ainda funciona.',
			wrongAppCodes:
				'Houve muitas tentativas com código incorreto. Ainda é possível usar um código de recuperação.',
			wrongMailedCodes: 'Houve muitas tentativas com código incorreto.',
			wrongPasswordsByNetwork: 'Houve muitas tentativas com senha incorreta a partir da sua rede.',
			linkTries: 'Houve muitas tentativas com este link.',
			passwordBurst: 'Muitas senhas foram enviadas ao mesmo tempo a partir da sua rede.',
			passwordChanges: 'A senha foi alterada várias vezes em pouco tempo.'
		},
		tryAgainIn: (wait) => `Você poderá tentar de novo em ${asDuration(wait)}.`
	},

	problems: {
		defaultTitle: 'Não é possível fazer isso',
		notFound: {
			title: 'Página não encontrada',
			message: 'Se você abriu o link de uma mensagem, confira se ele está completo.'
		},
		broken: {
			title: 'Algo deu errado',
			message: 'A falha é nossa e já foi registrada. Tente de novo.'
		},
		unavailable: {
			title: 'Não é possível fazer isso agora',
			message:
				'O serviço está sobrecarregado ou temporariamente fora do ar. Seu dispositivo não foi desconectado. Recarregue esta página em alguns segundos para tentar de novo.'
		},
		formTooLarge: {
			title: 'Conteúdo grande demais',
			message: 'Um formulário aceita no máximo 16 KiB. Encurte o que você digitou e envie de novo.'
		},
		formDamaged: {
			title: 'Não conseguimos ler o formulário',
			message: 'Ele chegou corrompido, e nada foi alterado. Preencha e envie de novo.'
		},
		languageNotOffered: {
			message: 'Este site não está disponível nesse idioma. Escolha um dos idiomas abaixo.'
		},
		cookiesNeeded: {
			title: 'É preciso permitir cookies',
			message:
				'Recebemos seu formulário, mas seu navegador não guardou o cookie que mantém sua sessão aberta. Permita cookies neste site e entre com a senha que você acabou de digitar.'
		},
		unexpectedRequest: (reason) =>
			`Esta página não consegue processar essa solicitação. (${reason})`,
		signInFirst: 'Primeiro, entre com um e-mail confirmado.',
		steps: {
			home: 'Ir para a página inicial',
			reload: 'Abrir esta página de novo',
			backToForm: 'Voltar ao formulário',
			signIn: 'Entrar'
		}
	},

	deadLink: {
		incomplete: {
			title: 'Este link está incompleto',
			cause: 'Seu programa de e-mail pode ter cortado o link. Copie o link inteiro da mensagem.'
		},
		noLongerWorks: {
			title: 'Este link não funciona mais',
			cause: 'Ele já foi usado, expirou ou foi cancelado por uma ação posterior.'
		},
		refusedAddress: { title: 'Não podemos usar este e-mail', step: 'Usar outro e-mail' },
		advice: {
			reset: parts`Podemos enviar um novo link.`,
			undo: parts`Até 3 dias depois da alteração, você recebe um novo link se pedir uma redefinição de senha para o e-mail antigo.`,
			verified: (email) =>
				parts`Você entrou como ${address(email)}, e esse e-mail está confirmado.`,
			unverified: (email) => parts`Podemos enviar um novo link para ${address(email)}.`,
			signedOut: parts`Se você ainda não confirmou seu e-mail, entre para digitar o código ou receber um novo link.`
		},
		steps: {
			continue: 'Continuar',
			signIn: 'Já usou o link? Entre',
			newLink: 'Enviar novo link',
			account: 'Alterando o e-mail? Veja sua conta',
			enterCode: 'Digitar o código',
			signUp: 'Criar conta de novo'
		}
	},

	mail: {
		layout: {
			linkLead: (label) => `${label}:`,
			codeLead: 'Ou digite este código na página em que ele foi solicitado:',
			codeAloneLead: 'Digite este código na página em que ele foi solicitado:',
			copyLinkLead: 'Se o botão não funcionar, copie este link:'
		},
		verification: {
			signUp: {
				subject: (appName) => `${appName}: confirme seu e-mail`,
				intro: (appName) => `Abra este link para concluir o cadastro da sua conta ${appName}.`
			},
			change: {
				subject: (appName) => `${appName}: confirme seu novo e-mail`,
				intro: (appName) =>
					`Abra este link para usar este endereço como o novo e-mail da sua conta ${appName}.`
			},
			button: 'Confirmar meu e-mail',
			lifetime: (lifetime) =>
				`O link e o código são de uso único e valem por ${asDuration(lifetime)}.`,
			ifNotYou:
				'Se não foi você, ignore esta mensagem e não passe o código a ninguém. Sem ele, nada acontece.'
		},
		alreadyRegistered: {
			subject: (appName) => `Você já tem uma conta ${appName}`,
			signUpIntro:
				'Alguém tentou criar uma conta com este e-mail, mas você já tem uma. A senha que acabou de ser escolhida não está em uso.',
			changeIntro:
				'Alguém pediu para transferir outra conta para este e-mail, mas você já tem uma conta aqui. Nenhuma das duas foi alterada.',
			button: 'Entrar',
			resetLink: 'Redefinir minha senha',
			ifNotYou:
				'Se não foi você, ignore esta mensagem. Sua conta está segura, e não informamos a ninguém que ela existe.'
		},
		passwordReset: {
			subject: (appName) => `Redefina a senha da sua conta ${appName}`,
			intro: (appName) => `Abra este link para escolher uma nova senha para sua conta ${appName}.`,
			button: 'Escolher nova senha',
			lifetime: (lifetime) => `O link é de uso único e vale por ${asDuration(lifetime)}.`,
			ifNotYou: 'Se não foi você, ignore esta mensagem. Sua senha continua a mesma.'
		},
		firstPassword: {
			subject: (appName) => `Crie uma senha para sua conta ${appName}`,
			intro: (appName) =>
				`Sua conta ${appName} ainda não tem senha. Abra este link para escolher uma.`,
			button: 'Escolher uma senha',
			lifetime: (lifetime) => `O link é de uso único e vale por ${asDuration(lifetime)}.`,
			ifNotYou: 'Se não foi você, ignore esta mensagem. Sua conta continua como está.'
		},
		noAccount: {
			subject: (appName) => `Ainda não há conta ${appName}: conclua seu cadastro`,
			intro:
				'Alguém pediu para redefinir uma senha, mas ainda não há uma conta com este e-mail. Abra este link para escolher uma senha e concluir o cadastro. Se você já tem uma conta, ela usa outro e-mail.',
			button: 'Concluir cadastro',
			lifetime: (lifetime) => `O link é de uso único e vale por ${asDuration(lifetime)}.`,
			ifNotYou: 'Se não foi você, ignore esta mensagem. Sem ela, nenhuma conta é criada.'
		},
		invitation: {
			subject: (appName) => `Convite para criar sua conta ${appName}`,
			intro: (appName) =>
				`Para criar sua conta ${appName}, use o e-mail para o qual esta mensagem foi enviada. O convite não vale para nenhum outro.`,
			button: 'Criar conta',
			lifetime: (expiresAt) =>
				`Crie sua conta e confirme seu e-mail antes de ${asDate(expiresAt)}.`,
			ifNotYou: 'Se não quiser participar, ignore esta mensagem. Nenhuma conta foi criada.'
		},
		notInvited: {
			subject: (appName) => `${appName}: este endereço de e-mail não tem convite`,
			signUpIntro: 'Alguém tentou criar uma conta com este e-mail.',
			changeIntro: 'Alguém pediu para transferir uma conta para este e-mail.',
			resetIntro: 'Alguém pediu para redefinir uma senha, mas não há uma conta com este e-mail.',
			advice: (appName) => `Use outro e-mail ou peça um convite à equipe ${appName}.`,
			button: 'Usar outro e-mail',
			ifNotYou: 'Se não foi você, ignore esta mensagem. Nenhuma conta foi criada nem alterada.'
		},
		passwordChanged: {
			subject: (appName) => `A senha da sua conta ${appName} foi alterada`,
			intro: (changedAt) =>
				`Sua senha foi alterada em ${asDate(changedAt)}, e seus outros dispositivos foram desconectados. Se foi você, não é preciso fazer mais nada.`,
			button: 'Redefinir minha senha',
			ifNotYou:
				'Se não foi você, redefina sua senha agora. Isso desconecta todas as outras pessoas.'
		},
		passwordSet: {
			subject: (appName) => `Sua conta ${appName} agora tem uma senha`,
			intro: (setAt) =>
				`Uma senha foi criada em ${asDate(setAt)}, e seus outros dispositivos foram desconectados. Se foi você, não é preciso fazer mais nada.`
		},
		addressChanged: {
			subject: (appName) => `O e-mail da sua conta ${appName} foi alterado`,
			intro: (appName) =>
				`Sua conta ${appName} foi transferida deste e-mail para outro. Se era isso que você queria, entre com o novo e-mail. Este link traz a conta de volta para este e-mail.`,
			button: 'Desfazer alteração',
			lifetime: (lifetime, expiresAt) =>
				`O link é de uso único e vale por no máximo ${asDuration(lifetime)}: até ${asDate(expiresAt)}.`,
			ifNotYou:
				'Se não foi você, desfaça a alteração agora. Você escolherá uma nova senha, e todas as outras pessoas serão desconectadas.'
		},
		addressChangedLongAgo: {
			subject: (appName) => `${appName}: seu e-mail foi alterado há alguns dias`,
			intro: (appName, changedAt) =>
				`Sua conta ${appName} foi transferida deste e-mail para outro em ${asDate(changedAt)}. Não conseguimos enviar esta mensagem antes, e o prazo para desfazer a alteração já terminou. Se era isso que você queria, entre com o outro e-mail.`,
			button: 'Entrar',
			ifNotYou: (appName) =>
				`Se não foi você, fale com a equipe ${appName} agora e altere sua senha em todos os outros lugares em que você a usa.`
		},
		movedBack: {
			subject: (appName) => `Sua conta ${appName} voltou para o e-mail anterior`,
			intro:
				'A conta deixou de usar este e-mail e voltou para o que tinha antes. Se era isso que você queria, entre com o e-mail anterior.',
			button: 'Entrar',
			ifNotYou: (appName) =>
				`Se não foi você, alguém consegue ler as mensagens do e-mail anterior. Proteja aquela caixa de entrada e use-a para redefinir sua senha, ou fale com a equipe ${appName}.`
		},
		factorCode: {
			subject: (appName) => `${appName}: código para adicionar um app autenticador`,
			intro: (appName) => `Você está configurando um app autenticador para sua conta ${appName}.`,
			lifetime: (lifetime) => `O código é de uso único e vale por ${asDuration(lifetime)}.`,
			ifNotYou:
				'Se não foi você, alguém sabe sua senha. Não passe o código a ninguém e redefina sua senha agora.'
		},
		factorNotices: {
			button: 'Abrir minha conta',
			kinds: {
				'factor-added': {
					subject: (appName) => `App autenticador adicionado à sua conta ${appName}`,
					intro: (at) =>
						`Um app autenticador foi adicionado em ${asDate(at)}, e seus outros dispositivos foram desconectados. Agora, para entrar, é preciso usar o código do app ou um código de recuperação.`,
					ifNotYou: (appName) =>
						`Se não foi você, alguém consegue ler esta caixa de entrada. Proteja-a e fale com a equipe ${appName} agora.`
				},
				'factor-removed': {
					subject: (appName) => `App autenticador removido da sua conta ${appName}`,
					intro: (at) =>
						`O app autenticador foi removido em ${asDate(at)}, e seus outros dispositivos foram desconectados. O código do app não é mais necessário para entrar.`,
					ifNotYou: (appName) =>
						`Se não foi você, redefina a senha da sua conta ${appName} agora e configure o app de novo.`
				},
				'factor-restored': {
					subject: (appName) => `${appName}: app autenticador anterior restaurado`,
					intro: (at) =>
						`A alteração de e-mail foi desfeita em ${asDate(at)}. Com isso, foi restaurado o app autenticador de antes da alteração. Qualquer app adicionado depois dela deixou de funcionar.`,
					ifNotYou: (appName) => `Se não foi você, fale com a equipe ${appName} agora.`
				},
				'operator-removed-factor': {
					subject: (appName) => `${appName}: um administrador removeu seu app autenticador`,
					intro: (at) =>
						`Um administrador removeu o app autenticador em ${asDate(at)} e desconectou todos os seus dispositivos. O código do app não é mais solicitado. Se foi a seu pedido, você pode configurar um app de novo.`,
					ifNotYou: (appName) =>
						`Se você não fez esse pedido, redefina sua senha e fale com a equipe ${appName} agora.`
				},
				'recovery-codes-renewed': {
					subject: (appName) => `Sua conta ${appName} tem novos códigos de recuperação`,
					intro: (at) =>
						`Novos códigos de recuperação foram gerados em ${asDate(at)}. Os anteriores não funcionam mais.`,
					ifNotYou: (appName) =>
						`Se não foi você, redefina a senha da sua conta ${appName} agora. Depois, remova o app autenticador e configure-o de novo.`
				},
				'factor-guessed': {
					subject: (appName) => `Códigos incorretos digitados na sua conta ${appName}`,
					intro: (at) =>
						`Vários códigos incorretos do app autenticador foram digitados em ${asDate(at)}, por isso as próximas tentativas terão um tempo de espera. Nenhum desses códigos foi aceito. Seus códigos de recuperação continuam funcionando.`,
					ifNotYou: (appName) =>
						`Se não foi você, alguém sabe a senha da sua conta ${appName} ou tem um link enviado ao seu e-mail. Altere sua senha e proteja sua caixa de entrada.`
				}
			}
		},
		accountDisabled: {
			subject: (appName) => `Sua conta ${appName} está desativada`,
			intro: (appName) =>
				`Alguém tentou usar este e-mail no site ${appName}, mas esta conta está desativada. Ninguém pode entrar nela nem redefinir a senha, e o e-mail não pode ser usado em um novo cadastro. Para saber o motivo ou pedir a reativação da conta, fale com a equipe ${appName}.`,
			button: (appName) => `Acessar ${appName}`,
			ifNotYou:
				'Se não foi você, ignore esta mensagem. Quem fez o pedido não recebeu nenhuma informação sobre a conta.'
		},
		movedAndDisabled: {
			subject: (appName) => `Sua conta ${appName} mudou de e-mail e está desativada`,
			intro: (appName) =>
				`Sua conta ${appName} foi transferida deste e-mail para outro. Agora ela está desativada, então ninguém pode entrar nela. Se ela for reativada com esse outro e-mail, enviaremos um link para você trazê-la de volta para este.`,
			button: (appName) => `Acessar ${appName}`,
			ifNotYou: (appName) =>
				`Se não foi você, fale com a equipe ${appName} agora e altere sua senha em todos os outros lugares em que você a usa.`
		},
		accountDeleted: {
			subject: (appName) => `Sua conta ${appName} foi excluída`,
			intro: (deletedAt) =>
				`Sua conta foi excluída em ${asDate(deletedAt)}. Você pode criar uma nova quando quiser.`,
			button: 'Criar conta de novo',
			ifNotYou:
				'Se não foi você, talvez alguém saiba sua senha. Altere-a em todos os outros lugares em que você a usa.'
		}
	}
};
