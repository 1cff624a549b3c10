import { Component, type ReactNode, Suspense } from 'react';
import { useDesign } from '../../store/design';
import { useResult } from '../../store/result';
import { Crash, type CrashProps } from './Crash';

interface BoundaryProps extends Pick<CrashProps, 'name' | 'place'> {
  readonly children: ReactNode;
}

interface BoundaryState {
  readonly crash?: { readonly error: unknown };
}

/** Waits for the code of a part of the studio, and keeps a crash in that part from taking the others with it. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};
  private stops: (() => void)[] = [];

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { crash: { error } };
  }

  override componentDidMount(): void {
    // The cause may lie in the result, which outlasts its design until the next one arrives.
    this.stops = [
      useDesign.subscribe(this.retryAtRest),
      useResult.subscribe(({ solution }, before) => solution !== before.solution && this.retryAtRest()),
    ];
  }

  override componentWillUnmount(): void {
    for (const stop of this.stops) stop();
  }

  private readonly retry = (): void => this.setState({ crash: undefined });

  private readonly retryAtRest = (): void => {
    if (this.state.crash && !useDesign.getState().gesture) this.retry();
  };

  override render(): ReactNode {
    const [{ name, place, children }, { crash }] = [this.props, this.state];
    if (crash) return <Crash name={name} place={place} error={crash.error} onRetry={this.retry} />;
    return <Suspense>{children}</Suspense>;
  }
}
