const verbs = '(?:run[-_]?)?tests?|setup|bootstrap|dev';

/** The scripts that are a project's way to test and to set up. */
export const leadingScript = new RegExp(`^(?:${verbs}|server)(?:\\.\\w+)?$`);

/** The scripts that count at a project's top. setup.py is no script for people. */
export const topScript = new RegExp(`^(?!setup\\.py)(?:${verbs}|build|autogen|configure)(?:\\.(?:sh|bash|py|rb|pl))?$`);
