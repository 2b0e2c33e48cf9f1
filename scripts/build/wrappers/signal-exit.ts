/** Registers nothing. The real handlers would end the process before inkmenu has restored the terminal. */
export default function signalExit(): () => void {
	return () => {};
}
