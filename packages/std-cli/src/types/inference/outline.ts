// Types the parameters of the functions in inline commands. The compiler must do that before it knows
// the commands in full, so it first infers an outline: all that is written, but for those functions.

import type { CommandSettings, Confirm, Invocation, Outcome } from '../../model/declaration.js';
import type { BranchValues, OwnValues } from './commands.js';
import type { Part } from './result.js';
import type { Scope, ScopeOf } from './scope.js';
import type { PartialValues } from './partial-values.js';
import type { ArgumentTable, Options } from '../signatures/tables.js';

/** Here and below, `object` lets everything pass, so that the checks can say what is wrong. */
export type Handler<Values> = ((values: Values) => unknown) | object;

export type BeforeHook<Values> = ((values: Values, invocation: Invocation) => unknown) | object;

export type AfterHook<Values> =
  ((values: Values, outcome: Outcome & Invocation) => unknown) | object;

/** Mapping over each level lets the compiler infer the rest of it when one part is a function. */
export type Commands<Tree, Above extends Scope> = {
  readonly [Name in keyof Tree]: Parts<Tree[Name], ScopeOf<Tree, Name, Above>> &
    NoInfer<Command<Tree[Name], ScopeOf<Tree, Name, Above>>>;
};

type Parts<Outline, Here extends Scope> = {
  readonly [Name in keyof Outline]: InferredPart<Name, Outline[Name], Here>;
};

/** No name reaches the last branch, but the compiler infers from it all the same. */
type InferredPart<Name, Written, Here extends Scope> = Name extends 'commands'
  ? Commands<Written, Here>
  : Name extends PropertyKey
    ? unknown
    : Written;

interface Command<Outline, Here extends Scope> extends CommandSettings {
  /** Its own options. It also has those of all above it, and may restate them. */
  readonly options?: Options<PartialValues<Here>> | object;
  /** Names the arguments: `<source>`, `[target]`, `[files...]`. */
  readonly args?: ArgumentTable<PartialValues<Here>> | object;
  /** Its subcommands, by name. */
  readonly commands?: object;
  /** Called with the values, and awaited, before the handler of this command or of any below it. */
  readonly before?: BeforeHook<BranchValues<keyof Outline, Part<Outline, 'commands'>, Here>>;
  /** Called once that handler has ended, whether it succeeded or failed. */
  readonly after?: AfterHook<BranchValues<keyof Outline, Part<Outline, 'commands'>, Here>>;
  /** The question of a destructive command, or `false` where its handler asks by itself. */
  readonly confirm?: Confirm<OwnValues<Here>> | undefined;
  /** Called with the values when the user names this command. It may be asynchronous. */
  readonly run?: Handler<OwnValues<Here>>;
}
