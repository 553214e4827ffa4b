import type { Configuration, Handler } from '../../logging/model';
import type { Token } from '../../properties/token';

/** An item of `handlers`. */
export interface Declaration {
  readonly name: Token;
  readonly className: string;
  /** Undefined if it fails to load. */
  readonly handler: Handler | undefined;
}

export interface JuliConfiguration extends Configuration {
  /** A web application's file replaces Tomcat's for that application, but can name the handlers declared there. */
  readonly isWebApp: boolean;
  readonly declarations: readonly Declaration[];
}
