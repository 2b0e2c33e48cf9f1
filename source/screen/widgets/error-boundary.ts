import {Component, type ReactNode} from 'react';

type Props = {readonly onError: (error: unknown) => void; readonly children: ReactNode};
type State = {readonly hasFailed: boolean};

/** Hands a component's exception to the run, which restores the terminal before it reports it. */
export class ErrorBoundary extends Component<Props, State> {
	override state: State = {hasFailed: false};

	static getDerivedStateFromError(): State {
		return {hasFailed: true};
	}

	override componentDidCatch(error: unknown): void {
		this.props.onError(error);
	}

	override render(): ReactNode {
		return this.state.hasFailed ? null : this.props.children;
	}
}
