import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import fc from 'fast-check';
import { output, seeded } from '../support/parse.js';
import { needs, sandbox } from '../support/sandbox.js';

function render(pod) {
  const text = output([], '-H', {
    manual: `=head1 TEST\n\n${pod}\n\n=cut\n\n=head1 ENVIRONMENT`,
    env: { COLUMNS: '120' },
  });
  return /^TEST\n([^]*?)\n*^ENVIRONMENT/m.exec(text)?.[1].replace(/^ {4}/gm, '');
}

describe('POD', () => {
  const renderings = {
    'B<a I<b>> C<c> F<d> S<e f> X<index>Z<>g': 'a b c d e f g',
    'C<< $a->b >> C<<< a >> b >>> C<a<b> 1 > 0': '$a->b a >> b a<b 1 > 0',
    'E<lt>E<gt>E<sol>E<verbar>E<eacute>E<233>E<0xE9>E<0351>E<nope>': '<>/|ééééE<nope>',
    'L<ls(1)>, L<perl/"A B">, L</C>, L<text|perl/D>, L<aE<sol>b>':
      'ls(1), "A B" in perl, "C", text, a/b',
    'L<https://a.example/b> L<home|https://a.example/>':
      'https://a.example/b home <https://a.example/>',
    'Text\n\n  B<raw>\n\n\tdeeper': 'Text\n\n    B<raw>\n\n          deeper',
    '=over\n\n=item *\n\na\n\n=item * b\n\n=back': '* a\n* b',
    '=over\n\n=item 1.\n\na\n\n=item 2.\n\nb\n\n=back': '1. a\n2. b',
    '=over\n\n=item x\n\n=item y\n\nz\n\n=over\n\ndeep\n\n=back\n\n=back':
      'x\ny\n    z\n\n        deep',
    '=begin html\n\n=begin text\n\na\n\n=end text\n\nb\n\n=end html\n\n=for comment c\n\nd': 'd',
    '=begin text\n\nB<raw>\n\n=end text\n\n=for :text B<cooked>': 'B<raw>\n\ncooked',
    'a\n\n=cut\ncode();\n=pod\n\nb': 'a\n\nb',
    '=back\n\nB<open\n\n=unknown thing': 'open',
  };
  for (const [pod, text] of Object.entries(renderings)) {
    it(`renders ${JSON.stringify(pod)}`, () => expect(render(pod)).to.equal(text));
  }

  it('gives a manual in every format, whatever the text', () => {
    const piece = fc.constantFrom(
      ...'<>|/" \t\n*a\\.',
      'B<',
      'L<',
      'E<',
      'C<< ',
      ' >>',
      '\n\n',
      '99999999',
      ...['over', 'item', 'back', 'head2', 'begin text', 'end', 'for', 'cut'].map(
        (name) => `\n\n=${name} `,
      ),
    );
    const property = fc.property(fc.string({ unit: piece, maxLength: 40, size: 'max' }), (pod) => {
      for (const request of ['-H', '--generate man', '--generate markdown']) {
        expect(output([], request, { manual: `=pod\n\n${pod}` })).to.include('EXIT STATUS');
      }
    });
    fc.assert(property, seeded(300));
  });

  it('finishes on long input', () => {
    for (const unit of ['=begin x\n\n', ' a\n\n', '> ', 'B<a>']) {
      expect(output([], '-H', { manual: `=pod\n\n${unit.repeat(20_000)}` })).to.include(
        'EXIT STATUS',
      );
    }
  });

  describe('beside pod2text', () => {
    needs('pod2text');

    /** The two differ in layout, and in the quotes, stars and brackets that mark styles and links. */
    const lettersOf = (text) =>
      text.toUpperCase().replace(/[\s"*\u00ad]|<(?=\w+:\/\/)|(?<=:\/\/[^\s>]*)>/g, '');

    for (const program of [
      'pod2text',
      'pod2man',
      'pod2usage',
      'podchecker',
      'prove',
      'shasum',
      'json_pp',
      'perlbug',
      'h2xs',
    ]) {
      it(`gives the same text for ${program}`, function () {
        const box = sandbox();
        const file = box.shell(`command -v ${program}`).stdout.trim();
        if (!file) this.skip();
        const ours = lettersOf(output([], '-H', { manual: pathToFileURL(file) }));
        const sections = box.exec('pod2text', ['--utf8', file]).stdout.split(/^(?=\S)/m);
        expect(sections.length).to.be.above(2);
        for (const section of sections) {
          expect(ours.includes(lettersOf(section)), section).to.equal(true);
        }
      });
    }
  });
});
