export * from '../../scripts/support/pty.js';
