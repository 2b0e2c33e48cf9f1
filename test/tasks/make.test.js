import {expect} from 'vitest';
import {tasksIn} from '../support/tasks.js';
import {test} from '../support/workspace.js';

const generated = '# CMAKE generated file: DO NOT EDIT!\nall:\nclean: ; c\nclean/fast:\ncmake_force:\ninstall-am:\n';

test.for([
	[
		'banners',
		'###### TESTS ######\ntest:\n\t@echo t\n### UTILITIES\nprep: ; p\n',
		['# TESTS', 'test', '# UTILITIES', 'prep'],
	],
	[
		'sections',
		'##@ Build\nbuild: ## Build it\n##@ Deploy\nship: ## Ship it\n',
		['# Build', 'build: Build it', '# Deploy', 'ship: Ship it'],
	],
	[
		'a catch-all rule',
		'help:\n\t@echo h\n%: common-% ;\ncommon-build:\n\t@echo b\n',
		['help', 'build', 'common-build'],
	],
	['computed names', 'T := lint test\n.PHONY: $(T)\n$(T):\n\t@echo $@\nall: lint\n', ['lint', 'test', 'all']],
	['a warning with a colon', 'ifndef X\n$(warning X is unset (see README): using the default)\nendif\nall:\n', ['all']],
	[
		'file targets',
		'.PHONY: all clean\nall: main.o\nmain.o: main.c util.h\ndocs/x.html: docs/x.md\nclean: ; c\n',
		['all', 'clean', 'More > main.o', 'More > docs/x.html'],
	],
	['a described file target', 'all:\nbin/tool: main.go ## Build the tool\n', ['all', 'bin/tool: Build the tool']],
	[
		'generated plumbing',
		`${generated}am--refresh:\n.PHONY : all clean clean/fast cmake_force install-am am--refresh\n`,
		['all', 'clean', 'More > clean/fast', 'More > cmake_force', 'More > install-am', 'More > am--refresh'],
	],
	['a whole path', 'BIN ?= $(shell pwd)/bin\nall:\n## Tools go here\n$(BIN): ## Make it\n', ['all']],
	['a remark on .PHONY', '# Builds it\n.PHONY: app # must always run\napp:\n', ['app: Builds it']],
	['helpers', 'test: _prep\n_prep:\n\t@echo prep\n', ['test', 'More > _prep']],
	[
		'a text of several lines',
		'## Deploy the site.\n## Needs a key.\ndeploy:\n',
		['deploy: Deploy the site. Needs a key.'],
	],
	['a text with the name', '## test: run the tests\n.PHONY: test\ntest:\n', ['test: run the tests']],
	['a text on .PHONY', '.PHONY: test  ## Run the tests\ntest:\n', ['test: Run the tests']],
	['a text on a variable line', 'build: ## Builds it\nbuild: CFLAGS = -O2\nbuild: more\n', ['build: Builds it']],
	[
		'single hashes',
		'# Run the tests\ntest:\n\t@echo t\nlint: # Check the style\n\t@echo l\nbuild: # @HELP Build it\nbuild:\n',
		['test: Run the tests', 'lint: Check the style', 'build: Build it'],
	],
	['.RECIPEPREFIX', '.RECIPEPREFIX = >\nbuild:\n> @echo Building: now\n', ['build']],
	['tabs inside a conditional', 'ifdef PATH\n\tT = a:b\n\tNAME := lint\nendif\n$(NAME):\n', ['lint']],
	['variables that name each other', 'A = $(B)$(B)\nB = $(A)$(A)\nall:\n$(A):\n', ['all']],
])('%s', ([, Makefile, rows], {here}) => {
	expect(tasksIn(here, {Makefile}).rows).toEqual(rows);
});

test('includes are followed through globs and simple variables', ({here}) => {
	const Makefile = 'DIR := mk\ninclude $(DIR)/a.mk\ninclude $(CURDIR)/mk/b.mk\n-include more/*.mk\nall: a\n';
	const files = {Makefile, 'mk/a.mk': 'a:\n', 'mk/b.mk': 'b: a\n', 'more/c.mk': 'c: a\n'};
	expect(tasksIn(here, files).rows).toEqual(['a', 'b', 'c', 'all']);
});

test('targets are found without running anything', ({here}) => {
	const Makefile = `CC := gcc
URL = http://x:80
NOW != touch ${here.path('ran')}
X := $(shell touch ${here.path('ran')})
define TEMPLATE
inside: never
endef
.PHONY: build
build test: $(SOURCES:.c=.o) \\
  more ## Builds it
\t@echo making $@: done
build: CFLAGS = -O2
## From above
clean::
%.o: %.c
$(OUT) $(X): build
ifeq ($(CC),a:b)
endif
export PATH := bin:$(PATH)
more: clean
-include extra.mk Makefile.none
`;
	const {rows} = tasksIn(here, {Makefile, 'extra.mk': 'extra: ## Included\ninclude Makefile\n'});
	expect(rows).toEqual(['build: Builds it', 'test: Builds it', 'clean: From above', 'more', 'extra: Included']);
	expect(here.has('ran')).toBe(false);
});
