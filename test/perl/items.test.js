import { expect } from 'chai';
import { fromEuclid } from 'std-cli/perl';
import { euclid, options, required, section, tool } from './pod.js';

describe("Euclid's items", () => {
  it('take any length of a name with brackets, under the longest as key', () => {
    const { set } = euclid('-i[nfile] [=] <file>');
    for (const name of ['i', 'in', 'inf', 'infi', 'infil', 'infile']) {
      for (const line of [`-${name} x`, `-${name}=x`, `--${name} x`]) {
        expect(set(line), line).to.eql({ infile: 'x' });
      }
    }
  });

  it('take no length that the brackets do not allow', () => {
    const { set, mistake } = euclid('-qu[iet]', '--force');
    expect(set('-qui')).to.eql({ quiet: true });
    for (const line of ['-q', '-quieter', '--forc']) expect(mistake(line)).to.include('unknown');
  });

  it('give a name to the option that spells it out', () => {
    const { set } = euclid('-i[nfile] <file>', '-in[dex] <n>');
    expect(set('-in 1 -inf x')).to.eql({ index: '1', infile: 'x' });
  });

  it('take nested and successive brackets, and alternatives', () => {
    const { set } = euclid('-m[in[imum]] <n>', '-o[ut][file]=<f>', '-dr | --dry-run', '-[-]all');
    expect(set('-mini 1 -ofile x -dr --all')).to.eql({
      minimum: '1',
      outfile: 'x',
      dry_run: true,
      all: true,
    });
  });

  it('may have only a letter, and letters join', () => {
    expect(euclid('-q', '-x', '-n <count>').set('-qxn3')).to.eql({ q: true, x: true, n: '3' });
  });

  it('give lists and counts', () => {
    const { set } = euclid('-lib <dir>...', ['-tag <t>', 'repeatable'], ['-more', 'repeatable']);
    expect(set('-lib a b -tag c -more -tag d -more')).to.eql({
      lib: ['a', 'b'],
      tag: ['c', 'd'],
      more: 2,
    });
  });

  it('deal the required arguments first, and refuse a stray one', () => {
    const { set, mistake } = tool(fromEuclid(options('<other files>...') + required('<source>')));
    expect(set('a b c')).to.eql({ source: 'a', other_files: ['b', 'c'] });
    expect(mistake('')).to.equal('missing argument <source>');
    expect(euclid('-q').mistake('a')).to.include("unexpected argument 'a'");
  });

  it('are required by their section, even with a default', () => {
    for (const title of ['REQUIRED', 'CLI MANDATORY PARAMETERS', 'COMMAND-LINE REQUIRED ARGS']) {
      const { mistake } = tool(fromEuclid(section(title, [['-in <f>', "f.default: '-'"]])));
      expect(mistake('')).to.equal('missing required option --in');
    }
  });

  it('come from no other section, nested list or region', () => {
    const pod = [
      section('METHODS', ['new()']),
      options('-all').replace('Some words.', '=over\n\n=item first, this\n\n=back'),
      '=begin comment\n\n=item -old\n\n=end comment\n\n=head2 More\n\n=over\n\n=item -more\n\n=back',
    ].join('');
    expect(Object.keys(fromEuclid(pod)[0])).to.eql(['all', 'more']);
  });

  it('may be written with escapes, indentation and CRLF', () => {
    const pod = options(['-n[um] E<lt>nE<gt>', 'n.type: int E<gt> 2']).replace(/^/gm, '  ');
    const { mistake } = tool(fromEuclid(pod.replaceAll('\n', '\r\n')));
    expect(mistake('-n 2')).to.equal('--num must be at least 3, but got 2');
  });

  describe('for the standard options', () => {
    it('describe them, and keep their aliases', () => {
      const { set, output } = euclid(
        '-v[erbose]',
        '-? | --help',
        '-V | --version',
        '--man',
        '--usage',
      );
      expect(set('-v -verb --verbose')).to.eql({ verbose: 3 });
      expect(output('-?')).to.equal(output('-h'));
      expect(output('-V', { version: '1.0' })).to.equal('doit v1.0\n');
    });

    it('may give -h and -v another meaning', () => {
      const { set, output } = euclid('-h[eight] <h>', '-v[olume] <v>', '--verbose');
      expect(set('-h 1 -v 2 --verbose')).to.eql({ height: '1', volume: '2', verbose: 1 });
      expect(output('--help')).to.include('Usage');
    });

    it('may give -v to --version', () => {
      for (const more of [[], ['--verbose']]) {
        const { set, output } = euclid('-v[ersion]', ...more);
        expect(output('-vers', { version: '1.0' })).to.equal(output('-v', { version: '1.0' }));
        expect(set('--verbose')).to.eql({ verbose: 1 });
      }
    });
  });
});
