import { chownSync, lchownSync, symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { output, set } from '../support/parse.js';
import { sandbox, toolBox } from '../support/sandbox.js';

const desk = defineSuite({ name: 'desk', options: ['team=s@'] });

function project(files, cwd, rc = { project: 'repository' }) {
  const box = sandbox(files);
  const warnings = [];
  const settings = (env) => ({
    using: desk,
    rc,
    cwd: box.path(cwd),
    env: { HOME: box.home, ...env },
    onWarning: (warning) => warnings.push(warning),
  });
  return {
    box,
    warnings,
    values: (argv = '', env) => set(['top=i'], argv, settings(env)),
    shown: () => output(['top=i'], '--show-config', settings()),
  };
}

describe("a repository's files", () => {
  const MONOREPO = {
    '.doitrc': '--team home',
    'work/.doitrc': '--team outside',
    'work/repo/.deskrc': '--team root-suite',
    'work/repo/.doitrc.yaml': 'team: root\ntop: 1',
    'work/repo/.doitrc.json': '{"team": "second name"}',
    'work/repo/apps/web/package.json':
      '{"doit": {"team": "web", "top": 2}, "desk": {"team": "web-suite"}}',
    'work/repo/apps/web/src/deep/.doitrc': '--team below',
  };
  const CWD = 'work/repo/apps/web/src';

  for (const mark of ['.git/HEAD', '.git']) {
    it(`are read from the folder with ${mark} down, the suite's before the tool's`, () => {
      const { values } = project({ ...MONOREPO, [`work/repo/${mark}`]: '' }, CWD);
      expect(values()).to.eql({ team: ['home', 'root-suite', 'root', 'web-suite', 'web'], top: 2 });
      expect(values('--no-rc')).to.eql({});
    });
  }

  it("are found from the process's own working directory", () => {
    const box = toolBox(
      "console.log(cli.stdGetOptions(['team=s@'], { rc: { project: 'repository' } }).team.join());",
      { '.git': '', '.doitrc': '--team home', 'a/.doitrc': '--team a', 'a/b/file': '' },
    );
    expect(box.run([], { cwd: box.path('a/b') }).stdout).to.equal('home,a\n');
  });

  it('start at the nearest repository', () => {
    const files = { ...MONOREPO, 'work/repo/.git': '', 'work/repo/apps/.git': '' };
    expect(project(files, CWD).values().team).to.eql(['home', 'web-suite', 'web']);
  });

  it("are only the working directory's outside a repository", () => {
    expect(project(MONOREPO, 'work/repo').values().team).to.eql(['home', 'root-suite', 'root']);
  });

  it('are not read under project: true, which takes the nearest file alone', () => {
    const files = { ...MONOREPO, 'work/repo/.git': '' };
    expect(project(files, CWD, { project: true }).values().team).to.eql(['home', 'web']);
  });

  it("do not repeat the home folder's", () => {
    const files = {
      '.git': '',
      '.deskrc': '--team suite',
      '.doitrc': '--team home',
      'a/.doitrc': '--team a',
    };
    expect(project(files, 'a').values().team).to.eql(['suite', 'home', 'a']);
  });

  it("speak only to the suite's options in the suite's file and its imports", () => {
    const files = {
      'r/.git': '',
      'r/.deskrc': '$import: more\ntop: 1',
      'r/more': 'top: 2\nteam: a',
    };
    const { values, warnings } = project(files, 'r');
    expect(values()).to.eql({ team: ['a'] });
    expect(warnings).to.eql(["~/r/more:1: unknown key 'top'", "~/r/.deskrc:2: unknown key 'top'"]);
  });

  it('are code only under allowCode', () => {
    const files = { 'r/.git': '', 'r/desk.config.cjs': 'exports.team = [1 + 1];' };
    expect(project(files, 'r').values()).to.eql({});
    const rc = { project: 'repository', allowCode: true };
    expect(project(files, 'r', rc).values()).to.eql({ team: ['2'] });
  });

  describe('of another user', () => {
    const OTHER = 54321;
    const files = {
      'r/.git': '',
      'r/.doitrc': '--team theirs',
      'r/.doitrc.yaml': 'team: mine',
      'r/a/package.json': '{"name": "doit"}',
      'r/a/mine': '--team linked',
    };

    before(function () {
      // Only root can give a file away.
      if (process.getuid?.() !== 0) this.skip();
    });

    it('are ignored with a warning, if they are for this tool', () => {
      const { box, values, warnings, shown } = project(files, 'r/a');
      chownSync(box.path('r/.doitrc'), OTHER, OTHER);
      chownSync(box.path('r/a/package.json'), OTHER, OTHER);
      expect(values().team).to.eql(['mine']);
      expect(warnings).to.eql(['~/r/.doitrc: ignored, since it belongs to another user']);
      expect(shown()).to.match(/~\/r\/\.doitrc .*belongs to another user/);
      expect(values('', { SUDO_UID: String(OTHER) }).team).to.eql(['theirs']);
    });

    it('are not run, and not reached by a link in either direction', () => {
      const trap = { ...files, 'r/desk.config.cjs': 'throw new Error("ran");' };
      const { box, values, warnings } = project(trap, 'r/a', {
        project: 'repository',
        allowCode: true,
      });
      symlinkSync('mine', box.path('r/a/.doitrc'));
      symlinkSync('../.doitrc', box.path('r/a/.deskrc'));
      for (const name of ['r/.doitrc', 'r/desk.config.cjs', 'r/a/.doitrc']) {
        lchownSync(box.path(name), OTHER, OTHER);
      }
      expect(values().team).to.eql(['mine']);
      expect(warnings).to.have.length(4);
    });
  });
});
