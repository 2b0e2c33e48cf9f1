import {expect} from 'vitest';
import {commandsByName, tasksIn} from '../support/tasks.js';
import {test} from '../support/workspace.js';

const magefile = `//go:build mage

package main

type DB mg.Namespace

// Test runs the tests
// of all packages.
func Test(ctx context.Context) error {
}

// Render the pages
func HTMLDocs() {
}

// A note.

func (DB) Seed(table, file string, count int, loud *bool) error {
}

func Version() string {
}
func Walk(files []string) {
}
func (s Server) Start() {
}
func helper() {
}
/*
func Old() {
}
*/
`;

test("mage's targets lead, with their comments and required parameters", ({here}) => {
	const found = tasksIn(here, {'magefile.go': magefile, 'go.mod': ''});
	expect(found.rows.filter(row => !row.startsWith('Go > '))).toEqual([
		'test: runs the tests of all packages.',
		'htmlDocs: Render the pages',
		'db:seed',
	]);
	expect(commandsByName(found)).toMatchObject({test: 'mage test', 'go:test': 'go test ./...'});
	expect(found.menu.items.find(({name}) => name === 'db:seed').parameters).toHaveLength(3);
});

test.for([
	['magefiles/a.go', ['lint']],
	['magefile.go', []],
])('without the build tag, %s has the targets %j', ([path, rows], {here}) => {
	expect(tasksIn(here, {[path]: 'package main\n\nfunc Lint() {}\n'}).rows).toEqual(rows);
});
