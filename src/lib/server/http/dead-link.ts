import type { RequestEvent } from '@sveltejs/kit';
import type { ProblemDetails } from '../../components/problem-details';
import { at } from '../../site';
import { plain, type Part } from '../../words/parts';
import { showAddress } from '../auth/address';
import type { Refusal } from '../result';
import { routeOf } from './route';

/** Says why a link failed, and offers the step that suits this visitor and this sort of link. */
export function describeDeadLink(event: RequestEvent, refusal: Refusal): ProblemDetails {
	if (refusal.reason === 'refused-address') return describeRefusedAddress(event, refusal);
	const { incomplete, noLongerWorks } = event.locals.words.deadLink;
	const { title, cause } = refusal.reason === 'incomplete-link' ? incomplete : noLongerWorks;
	const { advice, steps } = nextSteps(event);
	const parts = [plain(`${cause} `), ...advice];
	return { title, message: parts.map(({ text }) => text).join(''), parts, steps };
}

function nextSteps(event: RequestEvent): { advice: Part[]; steps: ProblemDetails['steps'] } {
	const { user, words } = event.locals;
	const route = routeOf(event);
	const { advice, steps: labels } = words.deadLink;
	const goOn = { label: labels.continue, href: at('/') };
	const signIn = { label: labels.signIn, href: at('/login') };
	const newResetLink = { label: labels.newLink, href: at('/password-reset') };

	const isVerified = user?.emailVerified;
	const resetSteps = isVerified ? [goOn, newResetLink] : [newResetLink, signIn];
	if (route === '/password-reset/[token]') return { advice: advice.reset, steps: resetSteps };
	if (route === '/email-change-undo/[token]') return { advice: advice.undo, steps: resetSteps };
	if (isVerified) {
		return {
			advice: advice.verified(showAddress(user.email)),
			steps: [goOn, { label: labels.account, href: at('/account') }]
		};
	}
	if (route === '/login/link/[token]') {
		const newLink = { label: labels.newLink, href: at('/login/link') };
		return { advice: words.signInByLink.deadLink, steps: [newLink] };
	}
	if (user) {
		return {
			advice: advice.unverified(showAddress(user.email)),
			steps: [
				{ label: labels.newLink, href: at('/email-verification?/resend'), method: 'POST' },
				{ label: labels.enterCode, href: at('/email-verification') },
				signIn
			]
		};
	}
	return {
		advice: advice.signedOut,
		steps: [signIn, { label: labels.signUp, href: at('/signup') }]
	};
}

/** Gives the reason, and leads to the form where this visitor can enter another address. */
function describeRefusedAddress(
	{ locals: { user, words } }: RequestEvent,
	{ message, isChange }: Extract<Refusal, { reason: 'refused-address' }>
): ProblemDetails {
	const { title, step } = words.deadLink.refusedAddress;
	const signUpPage = user?.emailVerified === false ? '/email-verification' : '/signup';
	const href = at(isChange ? '/account' : signUpPage);
	return { title, message: message(words), steps: [{ label: step, href }] };
}
