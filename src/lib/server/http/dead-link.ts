import type { RequestEvent } from '@sveltejs/kit';
import { showAddress } from '../auth/address';
import type { Refusal } from '../result';

const CONTINUE = { label: 'Continue', href: '/' };
const SIGN_IN = { label: 'Already used it? Sign in', href: '/login' };
const NEW_RESET_LINK = { label: 'Send a new link', href: '/password-reset' };

/** Says why a link failed, and offers the step that suits this visitor and this sort of link. */
export function describeDeadLink(event: RequestEvent, refusal: Refusal): App.Error {
	const { advice, steps } = nextSteps(event);
	if (refusal.reason === 'incomplete-link') {
		const cause = 'Your mail program may have cut it short. Copy the whole link from the message.';
		return { title: 'This link is incomplete', message: `${cause} ${advice}`, steps };
	}
	const cause = 'It has been used already, has expired, or was cancelled by a later step.';
	return { title: 'This link no longer works', message: `${cause} ${advice}`, steps };
}

function nextSteps({ route, locals }: RequestEvent): { advice: string; steps: App.Error['steps'] } {
	const { user } = locals;
	const isVerified = user?.emailVerified;
	const resetSteps = isVerified ? [CONTINUE, NEW_RESET_LINK] : [NEW_RESET_LINK, SIGN_IN];
	if (route.id === '/password-reset/[token]') {
		return {
			advice: 'We can send you a new link.',
			steps: resetSteps
		};
	}
	if (route.id === '/email-change-undo/[token]') {
		return {
			advice: 'Within 3 days of the change, a password reset for the old address sends a new link.',
			steps: resetSteps
		};
	}
	if (isVerified) {
		return {
			advice: `You are signed in as ${showAddress(user.email)}, which is verified.`,
			steps: [CONTINUE, { label: 'Changing your address? See your account', href: '/account' }]
		};
	}
	if (user) {
		return {
			advice: `We can send a new link to ${showAddress(user.email)}.`,
			steps: [
				{ label: 'Send a new link', href: '/email-verification?/resend', method: 'POST' },
				{ label: 'Enter the code', href: '/email-verification' },
				SIGN_IN
			]
		};
	}
	return {
		advice: 'If you are not verified yet, sign in to enter the code or get a new link.',
		steps: [SIGN_IN, { label: 'Sign up again', href: '/signup' }]
	};
}
