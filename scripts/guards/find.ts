import ts from 'typescript';

export const KINDS = ['early exit', 'precondition', 'statement', 'operand'] as const;
export type Kind = (typeof KINDS)[number];

export interface Check {
	/** Where it is, as `path:line:column`. */
	id: string;
	kind: Kind;
	name: string;
}

/** Given the code that asks whether a check is removed, returns the code to put around the check. */
type Wrap = (isRemoved: string) => [before: string, after: string];

// The functions that join SQL conditions, each with the position of its first condition.
const JOINERS: Record<string, number> = {
	and: 0,
	or: 0,
	whereLiveUndoLink: 1,
	findLiveLink: 1,
	whereUserMatches: 2
};

/**
 * Finds a file's checks, and rewrites it so that each can be switched off at run time.
 * A check is an `if` that returns or throws, an entry of a `when`, a statement of a batch, or an
 * operand of an SQL `and` or `or`.
 */
export function instrument(
	path: string,
	text: string,
	kinds: readonly Kind[]
): { checks: Check[]; text: string } {
	const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
	const checks: Check[] = [];
	const insertions: [position: number, code: string][] = [];

	function add(kind: Kind, node: ts.Node, wrap: Wrap): void {
		if (!kinds.includes(kind)) return;
		const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
		const id = `${path}:${line + 1}:${character + 1}`;
		checks.push({ id, kind, name: nameOf(node) });
		const [before, after] = wrap(`globalThis.isRemoved('${id}')`);
		insertions.push([node.getStart(), before], [node.getEnd(), after]);
	}

	function visit(node: ts.Node): void {
		if (ts.isIfStatement(node) && exitsEarly(node.thenStatement)) {
			add('early exit', node.expression, (isRemoved) => ['(', `) && !${isRemoved}`]);
		}
		const list = listKind(node);
		if (list) {
			// A `when` can't be empty, so a removed condition is replaced by one that is always true.
			const standIn = list === 'precondition' ? '[standInSql`1`]' : '[]';
			if (ts.isArrayLiteralExpression(node)) {
				for (const entry of node.elements) {
					add(list, entry, (isRemoved) => [`...(${isRemoved} ? ${standIn} : [`, '])']);
				}
			} else add(list, node, (isRemoved) => [`(${isRemoved} ? ${standIn} : `, ')']);
		}
		const neutral = operandStandIn(node);
		if (neutral) add('operand', node, (isRemoved) => [`(${isRemoved} ? ${neutral} : `, ')']);
		ts.forEachChild(node, visit);
	}
	visit(source);

	for (const [at, piece] of insertions.sort(([a], [b]) => b - a)) {
		text = text.slice(0, at) + piece + text.slice(at);
	}
	return { checks, text: `import { sql as standInSql } from 'drizzle-orm'; ${text}` };
}

/** Names a check by its function and its code, which stay the same when other lines move. */
function nameOf(node: ts.Node): string {
	const path = [ts.findAncestor(node, ts.isFunctionDeclaration)?.name?.text];
	if (ts.isCallExpression(node.parent)) path.push(node.parent.expression.getText());
	return [...path, node.getText().replace(/\s+/g, ' ')].filter(Boolean).join(' > ');
}

function exitsEarly(statement: ts.Statement): boolean {
	const last = ts.isBlock(statement) ? statement.statements.at(-1) : statement;
	return last !== undefined && (ts.isReturnStatement(last) || ts.isThrowStatement(last));
}

/** If the node is an operand, returns the SQL that leaves the decision to the other operands. */
function operandStandIn(node: ts.Node): string | undefined {
	if (!node.parent || ts.isSpreadElement(node)) return undefined;
	const operator = operatorAround(node);
	return operator && (operator === 'or' ? 'standInSql`0`' : 'standInSql`1`');
}

function operatorAround(node: ts.Node): string | undefined {
	const { parent } = node;
	if (ts.isCallExpression(parent)) {
		const name = parent.expression.getText().split('.').at(-1) ?? '';
		const position = parent.arguments.findIndex((argument) => argument === node);
		return position >= JOINERS[name] ? name : undefined;
	}
	if (!ts.isTemplateSpan(parent) || parent.expression !== node) return undefined;
	const { head, templateSpans: spans, parent: tagged } = parent.parent;
	if (!ts.isTaggedTemplateExpression(tagged) || tagged.tag.getText() !== 'sql') return undefined;
	const before = spans[spans.indexOf(parent) - 1]?.literal ?? head;
	return [before, parent.literal].map(({ text }) => /^ (and|or) $/.exec(text)?.[1]).find(Boolean);
}

/** If the node is a list of preconditions or of statements, returns which. */
function listKind(node: ts.Node): Kind | undefined {
	const { parent } = node;
	if (parent && ts.isPropertyAssignment(parent) && parent.initializer === node) {
		const name = parent.name.getText();
		if (name === 'when') return 'precondition';
		if (['write', 'alsoWrite', 'start'].includes(name)) return 'statement';
	}
	if (!ts.isArrayLiteralExpression(node)) return undefined;
	const isBatch = ts.isCallExpression(parent) && parent.expression.getText().endsWith('.batch');
	const returnType = ts.findAncestor(node, ts.isFunctionDeclaration)?.type?.getText();
	const isReturned = ts.isReturnStatement(parent) && returnType === 'Statement[]';
	return isBatch || isReturned ? 'statement' : undefined;
}
