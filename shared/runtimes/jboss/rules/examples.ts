/** Pieces of the rules' examples. */
import { CONSOLE_HANDLER, PATTERN_FORMATTER } from '../catalogue';

export const HANDLERS = 'org.jboss.logmanager.handlers';
export const FORMATTER = `formatter.P=${PATTERN_FORMATTER}\nformatter.P.properties=pattern\nformatter.P.pattern=%p %m%n`;
export const CONSOLE = `logger.handlers=C\nhandler.C=${CONSOLE_HANDLER}`;
export const FILE = `logger.handlers=F\nhandler.F=${HANDLERS}.FileHandler\nhandler.F.fileName=shop.log`;
export const ASYNC = `logger.handlers=A\nhandler.A=${HANDLERS}.AsyncHandler`;
