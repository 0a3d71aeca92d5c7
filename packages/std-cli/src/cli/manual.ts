// The manual of the `std-cli` command. It is text and not a comment, because the command is bundled.

export const MANUAL = `
  # DESCRIPTION

  **new** writes *name*.mjs, which runs at once wherever std-cli is installed. A name that ends in
  .ts, .mts, .js or .mjs is used as it is.

  **port** reads a Perl script, never runs it, and writes a tool with the same options, defaults,
  version and manual. The file is named as for **new**. What it cannot carry over is listed by line,
  on stderr and at the top of the file.

  **check** and **docs** run each tool with \`--generate\`. A file that ends in .js, .mjs or .cjs is
  run with Node, any other file as a program, and a name that is no file as a command in PATH.

  **check** exits with 1 when it finds any of these:

  - one letter with two meanings
  - one name with two types
  - an overridden preset
  - an option with no help
  - an option that the manual documents but the tool does not accept

  # EXAMPLES

      std-cli new greet -d "Say hello"
      std-cli port roster.pl --out roster.ts
      std-cli check bin/*.mjs
      std-cli docs bin/*.mjs --out site
`;
