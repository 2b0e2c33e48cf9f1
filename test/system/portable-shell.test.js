import {join} from 'node:path';
import {expect} from 'vitest';
import {root, test} from '../support/workspace.js';

const shell = [process.execPath, join(root, 'dist/portable-shell.cjs')];
const env = {RM_v: `a  & "b" % ^ ! $(touch ran) \`c\` * ' \\`, RM_empty: '', RM_n: '3'};
const args = ['one two', '$(touch ran)', ''];

test.concurrent.for([
	'printf "<%s>" "$RM_v" "$RM_unset" $RM_empty "${RM_n}th" "${RM_unset:-a b}" ${RM_n:+set}',
	'printf "<%s>" "$1" "$3" "$4" "$#" "$@"',
	'echo no arguments are added',
	'echo one # a comment; echo no\n\n  echo "two # three" a#b \\\n  four &&\n  echo five\n# the end',
	'echo "line\nbreak" \'and\nanother $1\'',
	'printf "%s\\n" "C:\\new\\table \\$x \\" \\\\" \'\\n\' a\\ b',
	'x=$(echo "in $RM_n" | cat); export y=2; echo "$x" $((RM_n + y)) "$(echo "a  b")"',
	'false || { echo fallback; exit 3; }; echo never',
	'(cd folder && cat file) && cat folder/file && echo folder/*',
	'[ -f folder/file ] && [ ! -d folder/file ] && test "$RM_n" -gt 2 && [ -z "$RM_unset" ] && [ "$RM_v" != x ]',
	'[ -e nothing ] || [ "$RM_empty" ] || [ -n "$RM_empty" ] || [ a = b ]',
	'read first rest; read -r next; echo "$first|$rest|$next"',
	'echo a > out; echo b >> out; cat < out; node -e "console.error(1)" >/dev/null 2>&1; echo c >/dev/null',
	'echo ~ ~/a "~" a~',
	'echo $((nope + 1)) "$(( ($RM_n+1)*-2 ))" $((7/2-${RM_n})) $((RM_n-1)) $((RM_empty*2))',
	'echo [OK] Continue? nothing/* "5$" "$ 5" a$',
	'cd folder; echo "$PWD"; printf "%-3s|%d%%" a 5; [ "$RM_n" = -x ]',
	'node -e "process.exit(7)"; echo $?; exit 9',
])('%j does what it does in sh', async (script, {here}) => {
	here.write('folder/file', 'text\n');
	const options = {env, input: 'a b c\nd\n'};
	const real = await here.exec(['sh', '-c', script, 'sh', ...args], options);
	expect(await here.exec([...shell, script, ...args], options)).toEqual(real);
	expect([real.stderr, here.has('ran')]).toEqual(['', false]);
});

test.concurrent.for([
	['if true; then echo a; fi', '"if"'],
	['for x in a b\ndo echo $x\ndone', '"for"'],
	['case a in a) echo a;; esac', '"case"'],
	['echo "$(set -e)"', '"set"'],
	['f() { echo a; }', 'way to read this command'],
	['echo `date`', '`...`'],
	['echo "${RM_v%.*}"', '${RM_v%.*}'],
	['cat <<END\na\nEND', '<<'],
	['echo "$RM_v"/*', 'wildcard beside a variable'],
	['{ echo a; } | cat', 'pipe or redirection for a group'],
	['echo a > log 2>&1', '2>&1 after'],
	['echo $((RM_n>limit))', '$((RM_n>limit))'],
	['echo "$((7 % 2))"', '$((7 % 2))'],
	['echo $((-RM_n))', '$((-RM_n))'],
	['echo $((010))', '$((010))'],
	['read -p "Name: " name', '"read -p"'],
	['cat -n file', '"cat -n"'],
	['printf "%.1f" 1', '"printf %.1f"'],
	['[ -x file ]', '"[ -x"'],
	['echo {a,b}', 'way to read this command'],
	['echo "[a]"*', 'wildcard beside a quoted one'],
	['sleep 1 &', 'background jobs'],
	['mkdir -p a', '"mkdir"'],
])('%j is refused with the remedy, before anything has run', async ([script, lacking], {here}) => {
	const {status, stdout, stderr} = await here.exec([...shell, `echo started\n${script}`], {env});
	expect([status, stdout]).toEqual([126, '']);
	expect(stderr).toContain(`has no ${lacking}`);
	expect(stderr).toContain('Install Git for Windows');
});
