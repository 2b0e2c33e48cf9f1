// A killed inkmenu cannot stop its tasks, and no hang-up need reach them: node-pty's descriptors leak into later
// children. So a shell in a session of its own waits on a pipe, and ends the tasks that are listed when that closes.
import {spawn} from 'node:child_process';
import type {Socket} from 'node:net';

// It reads pairs of lines: the leaders of all tasks, and those that have their own stdout by now.
const script = `
	trap '' HUP INT QUIT TERM
	while read -r first && read -r second; do tree=" $first " started=$second; done
	case $tree in *[0-9]*) ;; *) exit ;; esac
	table() {
		[ -r /proc/self/stat ] || exec ps -A -o pid= -o ppid= -o pgid= -o stat=
		for file in /proc/[0-9]*/stat; do
			read -r stat <"$file" && set -- \${stat##*) } && echo "\${stat%% *} $2 $4 $1"
		done
	}
	writesToTask() {
		for leader in $started; do
			[ /proc/$1/fd/1 -ef /proc/$leader/fd/1 ] || [ /proc/$1/fd/2 -ef /proc/$leader/fd/1 ] && return
		done
		return 1
	}
	grow() {
		before=$tree running=
		while [ $# -ge 4 ]; do
			case $tree in
				*" $1 "*) ;;
				*" $2 "* | *" $3 "*) tree="$tree$1 " ;;
				*) writesToTask $1 && tree="$tree$1 " ;;
			esac
			case $4$tree in Z*) ;; *" $1 "*) running="$running $1" ;; esac
			shift 4
		done
	}
	for signal in INT TERM KILL KILL; do
		rows=$(table) before=
		until [ "$before" = "$tree" ]; do grow $rows; done
		[ -n "$running" ] || exit
		kill -$signal $running
		kill -CONT $running
		sleep 1
	done`;

/** For the leader of each running task, whether it has its own stdout. */
const leaders = new Map<number, boolean>();
let lifeline: Socket | undefined;

function report(): void {
	const all = [...leaders.keys()];
	lifeline?.write(`${all.join(' ')}\n${all.filter(id => leaders.get(id)).join(' ')}\n`);
}

/** Starts the watcher, unless it runs. Call this before a task starts, so that it inherits no terminal. */
export function startWatcher(): void {
	if (lifeline) return;
	const env = {PATH: `/usr/bin:/bin:${process.env.PATH}`};
	const watcher = spawn('/bin/sh', ['-c', script], {
		stdio: ['pipe', 'ignore', 'ignore'],
		detached: true,
		cwd: '/',
		env,
	});
	watcher.on('error', () => {}).unref();
	lifeline = (watcher.stdin as Socket | null)?.on('error', () => {});
	lifeline?.unref?.();
}

/** Has the watcher end this task if inkmenu dies. */
export function watch(leader: number, hasOwnOutput: boolean): void {
	leaders.set(leader, hasOwnOutput);
	report();
}

/** The watcher leaves with the last task. */
export function unwatch(leader: number): void {
	leaders.delete(leader);
	report();
	if (leaders.size > 0) return;
	lifeline?.end();
	lifeline = undefined;
}
