import { expect } from 'chai';
import { toolBox } from '../support/sandbox.js';

// The toolkit takes charge of the streams when it is imported, so it runs in a process of its own.
function evaluate(expressions) {
  const code = `const { anyDump, sciUnit, showDelta, showElapsed, startTimer, timeUnit } = script;
    console.log(JSON.stringify([${expressions}]))`;
  return JSON.parse(toolBox(code).run().stdout);
}

function check(table) {
  const results = evaluate(Object.keys(table));
  expect(
    Object.fromEntries(Object.keys(table).map((call, index) => [call, results[index]])),
  ).to.eql(table);
}

describe('units', () => {
  it("give the times of Scriptalicious's manual", () => {
    check({
      'timeUnit(10.1)': '10.10s',
      'timeUnit(1)': '1.000s',
      'timeUnit(0.1)': '100ms',
      'timeUnit(86401, 2)': '1d 0h',
      'timeUnit(86401, 3)': '1d 0h',
      'timeUnit(86401)': '1d 0h:0m',
      'timeUnit(88200)': '1d 0h:30m',
      'timeUnit(86401, 5)': '1d 0h:0m:1s',
      'timeUnit(7 * 86400)': '1w0d 0h',
      'timeUnit(-0.0002)': '-200us',
    });
  });

  it('carry when they round', () => {
    check({
      'timeUnit(119.99)': '2m:0.0s',
      'timeUnit(0.99999)': '1.000s',
      'timeUnit(0)': '0s',
      'sciUnit(999_999)': '1.00M',
    });
  });

  it('scale numbers', () => {
    check({
      "sciUnit(1234567, 'B')": '1.23MB',
      "sciUnit(-0.000012, 's')": '-12.0us',
      "sciUnit(1000, '', 4)": '1.000k',
      'sciUnit(0)': '0',
      'sciUnit(1e30)': '1.00e+30',
    });
  });

  it('dump anything', () => {
    check({
      "anyDump({ a: [1, 'b'] })": 'a:\n  - 1\n  - b\n',
      'anyDump({ f() {} })': '{ f: [Function: f] }\n',
      'anyDump(undefined)': 'undefined\n',
    });
  });

  it('time the whole and the steps', () => {
    const at = (seconds, call) => `(process.uptime = () => ${seconds}, ${call})`;
    expect(
      evaluate([
        at(10, 'startTimer()'),
        at(12, 'showDelta()'),
        at(12.5, 'showDelta()'),
        at(13, 'showElapsed()'),
      ]),
    ).to.eql([null, '2.00s', '500ms', '3.00s']);
  });
});
