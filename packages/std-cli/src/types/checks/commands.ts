// Finds the faults in each part of a tool or a command, be it inline or mounted.

import type { AnyCommand } from '../../model/declaration.js';
import type { ArgumentFaults, KeysIn, OptionFaults, Reserved } from './fields.js';
import type { ExpectationFault, HandlerFault, OrderFault } from './handlers.js';
import type { ReferenceFault } from './names.js';
import type { ResultSpecFault, ReturnFault } from './results.js';
import type { WidenedSettingFault } from './settings.js';
import type { BranchValues, OwnValues } from '../inference/commands.js';
import type { FirstOf, CompileError, AnyMember, Pruned, ReasonsIn, UnknownName } from './faults.js';
import type { Part } from '../inference/result.js';
import type { Scope, ScopeOf } from '../inference/scope.js';

/** The faults of `Command[Name]`, where `Here` is the command's scope. */
export type FaultsIn<Command, Name, Here extends Scope> = [Command, Here, Here['keys']] extends [
  infer Written,
  infer Known extends Scope,
  unknown,
]
  ? unknown extends Part<Written, Name>
    ? never
    : Name extends keyof Written
      ? PartFaults<Written, Name, Part<Written, Name>, Known>
      : never
  : never;

type PartFaults<Command, Name, Written, Here extends Scope> = Name extends 'options'
  ? OptionFaults<Written, Here>
  : Name extends 'args'
    ? HasCommands<Command> extends true
      ? 'args cannot stand beside commands: give them to each command'
      : ArgumentFaults<Written, Here>
    : Name extends 'commands'
      ? Written extends readonly unknown[]
        ? CompileError<'commands must be an object from each name to its command'>
        : TreeFaults<Written, Here>
      : Name extends 'before' | 'run' | 'after'
        ? FirstOf<
            FunctionFault<Command, Name, Written, Here>,
            Name extends 'run' ? ResultFault<Command, Written> : never
          >
        : Name extends 'confirm'
          ? Written extends string | false
            ? never
            : HandlerFault<Written, OwnValues<Here, { command: Here['path'] }>>
          : Name extends 'result'
            ? ResultSpecFault<Written>
            : Name extends 'oneOf'
              ? AnyMember<ReferenceFault<Name, Written, Here>>
              : Name extends 'configure'
                ? WidenedSettingFault<{ configure: Written }>
                : Name extends '~values'
                  ? ExpectationFault<Written, OwnValues<Here>>
                  : Name extends keyof AnyCommand
                    ? never
                    : UnknownName<'a command has no', Name & string, keyof AnyCommand>;

type FunctionFault<Command, Name, Handler, Here extends Scope> = FirstOf<
  Here['path'] extends ''
    ? FirstOf<
        OrderFault<Command, 'args', Here['args']>,
        Name extends 'run' ? ReservedFault<Here, Name> : never
      >
    : never,
  HandlerFault<
    Handler,
    Name extends 'run'
      ? OwnValues<Here, { command: Here['path'] }>
      : BranchValues<keyof Command, Part<Command, 'commands'>, Here>
  >
>;

/** `defineCommand` has checked its own, and has not kept what the handler returns. */
type ResultFault<Command, Handler> = '~values' extends keyof Command
  ? never
  : 'result' extends keyof Command
    ? ReturnFault<Handler, Part<Command, 'result'>>
    : never;

type ReservedFault<
  Here extends Scope,
  Part extends string,
> = `no option can be named ${KeysIn<Here> & Reserved} beside ${Part}: the result has that key`;

/** `{ commands: {} }` → `false` */
type HasCommands<Command> = [keyof Part<Command, 'commands'>] extends [never] ? false : true;

/** `{ go: { sumary: '' } }` → `{ go: { sumary: "a command has no 'sumary' …" } }` */
type TreeFaults<Tree, Above extends Scope> = [keyof Tree] extends [never]
  ? never
  : [KeysIn<Above> & Reserved] extends [never]
    ? Pruned<{
        [Name in keyof Tree]-?: MountedFaults<
          Tree[Name],
          CommandFaults<Tree[Name], ScopeOf<Tree, Name, Above>>
        >;
      }>
    : ReservedFault<Above, 'commands'>;

type CommandFaults<Command, Here extends Scope> = Command extends object
  ? Pruned<{ [Name in keyof Command]-?: FaultsIn<Command, Name, Here> }>
  : Command extends undefined
    ? never
    : 'a command must be an object';

/** The compiler cannot point inside a command from another file, so the reasons stand for it. */
type MountedFaults<Command, Faults> = [Faults] extends [never]
  ? never
  : '~values' extends keyof Command
    ? CompileError<AnyMember<ReasonsIn<Faults, Command> & string> & string>
    : Faults;
