import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT, sandbox, STD_CLI } from '../support/sandbox.js';

const EXAMPLES = join(ROOT, 'packages/example-tools');
const pathOf = (name) => join(EXAMPLES, `dist/${name}.js`);
const runner = (name) => (box, args, options) => box.node([pathOf(name), ...args], options);
const rowsOf = ({ stdout }) => JSON.parse(stdout);

describe('the desk suite', () => {
  const tools = ['standings', 'tally', 'rewrite', 'snapshot'];

  it('passes std-cli check', () => {
    expect(sandbox().node([STD_CLI, 'check', '--suite', pathOf('desk')], { cwd: EXAMPLES })).to.eql(
      {
        status: 0,
        stdout: 'std-cli: found no problems in 6 tools\n',
        stderr: '',
      },
    );
  });

  it('refuses an option in the place of a missing value', () => {
    expect(runner('snapshot')(sandbox(), ['--store', '--yes']).status).to.equal(2);
  });

  it('has a manual in each script', () => {
    for (const name of tools) {
      expect(runner(name)(sandbox(), ['-H']).stdout).to.match(
        new RegExp(`DESCRIPTION\\n +${name} [^]*EXAMPLES`),
      );
    }
  });

  it('has a demonstration of the rc file, a saved default and a profile', () => {
    const sample = () => readFileSync(join(EXAMPLES, 'sample/.standingsrc'), 'utf8');
    const before = sample();
    const { status, stdout } = sandbox().node([join(EXAMPLES, 'demo.js')]);
    expect(stdout)
      .to.match(/north\t3\tColdwater.*\n\n\$ standings -l south[^]*south\t1\tHarbour Town/)
      .and.match(/--save-defaults\n[^]*# My defaults[^]*--top[ =]2\n/)
      .and.match(/--profile south results.csv\nsouth\t1\t.*\nsouth\t2\t.*\n\n/);
    expect([status, sample()]).to.eql([0, before]);
  });
});

describe('standings', () => {
  const standings = runner('standings');
  const csv = readFileSync(join(EXAMPLES, 'sample/results.csv'), 'utf8');
  const table = (input) =>
    standings(sandbox({ '.deskrc': '-f json', '.standingsrc': '-l north' }), [], { input });

  it('ranks by points, then by goal difference', () => {
    const rows = rowsOf(table(csv));
    expect(rows.map(({ team, points }) => `${team} ${points}`)).to.eql([
      'Ashby Rovers 7',
      'Birchmoor 6',
      'Coldwater 2',
      'Dünenhof 1',
    ]);
    expect(rows[0]).to.include({
      rank: 1,
      played: 3,
      won: 2,
      drawn: 1,
      lost: 0,
      for: 7,
      against: 3,
    });
    expect(rowsOf(table('north,A,B,1,0\nnorth,C,D,5,0')).map(({ team }) => team)).to.eql([
      'C',
      'A',
      'B',
      'D',
    ]);
  });

  const variants = {
    'a BOM, CRLF and semicolons': `\ufeff${csv.replaceAll(',', ';').replaceAll('\n', '\r\n')}`,
    'another case in the header': csv.replace(/.*/, 'League,HOME,Away,Home_Goals,awayGoals'),
    'its columns in another order': csv.replace(/^(.*?),(.*)$/gm, '$2,$1'),
    'a title and empty rows': `Results, spring\n\n${csv},,,,\n`,
    'a team spelled in two ways': csv.replace(/(Birchmoor[^]*?)Birchmoor/, '$1BIRCH-MOOR.'),
    'no header': csv.replace(/.*\n/, ''),
    'tabs in UTF-16': Buffer.from(`\ufeff${csv.replaceAll(',', '\t')}`, 'utf16le'),
    'UTF-16 and no BOM': Buffer.from(csv, 'utf16le'),
    'Windows-1252': Buffer.from(csv, 'latin1'),
  };
  for (const [variant, input] of Object.entries(variants)) {
    it(`reads a file with ${variant}`, () =>
      expect(rowsOf(table(input))).to.eql(rowsOf(table(csv))));
  }

  it('says when it has to guess the encoding', () => {
    expect(table(Buffer.from(csv, 'latin1')).stderr).to.include('read as Windows-1252');
  });

  it('prints nothing but JSON, even when it is verbose', () => {
    for (const args of [['-f', 'json'], ['--json']]) {
      const result = standings(sandbox(), ['-v', ...args], { input: csv });
      expect([rowsOf(result).length, result.stderr]).to.eql([8, 'standings: reading -\n']);
    }
  });

  it('names the file and line of a bad row', () => {
    const rows = {
      'north,A,B,two,1': "'home goals' must be a whole number",
      'north,A,B,1': "'away goals' is missing",
      'north,A,B,1,2,3': 'expected 5 columns',
      'north,"A,B,1,2': 'Quote Not Closed',
    };
    for (const [row, cause] of Object.entries(rows)) {
      const { status, stderr } = standings(sandbox({ 'bad.csv': csv + row }), ['bad.csv']);
      expect(status).to.equal(1);
      expect(stderr).to.include(`standings: error: bad.csv:14: ${cause}`);
    }
  });

  it('does not take a folder for an empty input', () => {
    expect(sandbox().shell(`node '${pathOf('standings')}' < .`).stderr).to.include('is a folder');
  });

  it('lists the leagues when the one asked for is not there', () => {
    expect(standings(sandbox(), ['-l', 'west'], { input: csv }).stderr).to.include(
      'there are: north, south',
    );
  });
});

describe('tally', () => {
  const tally = runner('tally');
  const files = { a: 'Goal! no goal\n\ngoals', b: '' };

  it('counts lines, words and matches', () => {
    const count = (...args) => rowsOf(tally(sandbox(files), ['-f', 'json', ...args, 'a']))[0].count;
    expect([count(), count('-w'), count('-e', 'goal'), count('-ie', 'goal'), count('-z')]).to.eql([
      3, 4, 2, 3, 1,
    ]);
  });

  it('goes on after a missing file', () => {
    expect(tally(sandbox(files), ['a', 'gone', 'b'])).to.include({
      status: 1,
      stdout: '3\ta\n0\tb\n',
    });
  });

  it('refuses a bad pattern', () => {
    expect(tally(sandbox(), ['-e', '(']))
      .to.include({ status: 2 })
      .and.property('stderr')
      .include('Unterminated group');
  });
});

describe('rewrite', () => {
  const rewrite = runner('rewrite');

  it('lists the changes, and makes them unless it is a dry run', () => {
    const box = sandbox({ a: 'x\r\n1-2\r\n' });
    const args = ['-b', '(\\d)-(\\d)', '$2:$1', 'a'];
    expect(rewrite(box, ['--dry-run', ...args]).stdout).to.equal('a\t2\t2:1\n');
    expect([box.read('a'), existsSync(box.path('a.bak'))]).to.eql(['x\r\n1-2\r\n', false]);
    expect(rewrite(box, ['-q', ...args]).stdout).to.equal('');
    expect([box.read('a'), box.read('a.bak')]).to.eql(['x\r\n2:1\r\n', 'x\r\n1-2\r\n']);
  });

  it('takes plain text, and refuses a bad pattern', () => {
    const box = sandbox({ a: 'a.( abc' });
    expect(rewrite(box, ['a.(', '$&', 'a']).status).to.equal(2);
    rewrite(box, ['-F', 'a.(', '$&', 'a']);
    expect(box.read('a')).to.equal('$& abc');
  });
});
