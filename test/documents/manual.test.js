import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { mistake, output } from '../support/parse.js';
import { sandbox, toolBox } from '../support/sandbox.js';

const titlesOf = (text) => text.match(/^\S.*/gm);

describe('the manual', () => {
  it("puts the generated sections among the author's", () => {
    const text = output({ 'user=s': { env: 'WHO' } }, '-H', {
      manual: '# doit\n\nFirst.\n\n## Examples\n\nE\n\n## Files\n\nMine.\n\n## Author\n\nA',
    });
    expect(titlesOf(text)).to.eql([
      'NAME',
      'SYNOPSIS',
      'DESCRIPTION',
      'OPTIONS',
      'EXAMPLES',
      'FILES',
      'ENVIRONMENT',
      'EXIT STATUS',
      'AUTHOR',
    ]);
    expect(text)
      .to.match(/FILES\n {4}Mine.\n\n {4}\/etc\/xdg\/doit\/config/)
      .and.match(/WHO\n {8}Sets --user/);
  });

  it("tells of profiles, a repository's files and a closed pipe", () => {
    const using = defineSuite({ name: 'acme', rc: { profiles: true, project: 'repository' } });
    expect(output([], '-H', { using }).replace(/\s+/g, ' '))
      .to.match(/\.acmerc\.json, package\.json A repository's .* \.doitrc, .* root down to/)
      .and.include('[profile NAME]')
      .and.match(/EXIT STATUS .* 141 /);
    expect(output([], '-H')).not.to.match(/profile|repository/);
  });

  it("takes Getopt::Euclid's headings for the author's options", () => {
    for (const title of [
      'CLI OPTIONAL ARGUMENTS',
      'REQUIRED',
      'STANDARD OPTIONS',
      'OPTIONAL ARGS',
    ]) {
      const manual = `=head1 ${title}\n\n=over\n\n=item --top\n\nWritten\n\n=back`;
      for (const request of ['-h', '-H']) {
        expect(output({ top: 'Generated' }, request, { manual }), title)
          .to.include('Written')
          .and.not.include('Generated');
      }
    }
  });

  it('reads a comment with CRLF as one with LF', () => {
    const comment =
      '/**\n * @manual\n *\n * # USAGE\n *\n *     doit FILE\n *\n * One\n * two.\n */';
    const [lf, crlf] = ['\n', '\r\n'].map(
      (end) => toolBox(`${comment}\ncli.stdGetOptions()`.replaceAll('\n', end)).run(['-H']).stdout,
    );
    expect(crlf).to.equal(lf).and.include('USAGE\n    doit FILE\n\n    One two.\n');
  });

  it('renders Markdown', () => {
    const manual = `
      # Notes
      Use *one* <file> &amp; \`a < b\`, see [this](https://example.com). <!-- not me -->

      ## Steps
      1. First
         - inner
      2. Second

      > Quoted

      | Key | Meaning |
      | --- | --- |
      | a | b |

      | x | y | z |
      | - | - | - |
      | long | 2 | 3 |`;
    expect(output([], '-H', { manual })).to.include(
      [
        'NOTES',
        '    Use one <file> & a < b, see this <https://example.com>.',
        '',
        '  Steps',
        '    1. First',
        '',
        '       * inner',
        '',
        '    2. Second',
        '',
        '        Quoted',
        '',
        '    Key',
        '        Meaning',
        '',
        '    a',
        '        b',
        '',
        '        x     y  z',
        '        long  2  3',
      ].join('\n'),
    );
  });

  const comments = {
    'a doc comment': '/**\n * @manual\n * # Notes\n *\n * * See a*\\/b\n */',
    'a plain comment': '/* @manual\n  # Notes\n\n  * See a*\\/b\n*/',
    'a comment with CRLF': '/*! @manual\r\n# Notes\r\n\r\n* See a*\\/b\r\n*/',
    'POD in two comments':
      '/*\n=head1 NOTES\n\n=cut\n*/\n/*\n=over\n\n=item *\n\nSee a*E<sol>b\n\n=back\n*/',
  };
  for (const [kind, comment] of Object.entries(comments)) {
    it(`is found in ${kind} of the script`, () => {
      const box = toolBox(
        `/** Not the manual. */\nconst text = '/* @manual no */';\ncli.stdGetOptions();\n${comment}`,
      );
      expect(box.run(['-H']).stdout).to.include('NOTES\n    * See a*/b\n\nENVIRONMENT');
    });
  }

  it("is read from a file, in POD's own encoding, and only when it is shown", () => {
    const box = sandbox({
      'old.pl': Buffer.from(
        'print 1;\n\n=encoding iso-8859-2\n\n=head1 AUTHOR\n\n\xa3ukasz\n',
        'latin1',
      ),
    });
    expect(output([], '-H', { manual: pathToFileURL(box.path('old.pl')) })).to.include('Łukasz');

    const gone = { manual: pathToFileURL(box.path('gone.md')) };
    expect(output([], '-h', gone)).to.include('Usage');
    expect(mistake([], '-H', gone)).to.match(/cannot read the manual .*gone.md: no such file/);
  });
});
