// The build points this name at commander's help.js, which comes without the rest of commander.
declare module '#commander/help' {
  export { Help } from 'commander';
}
