# Format, lint and type checks. `make lint FILES='a.c b.h'` looks at those C files only.
FILES ?= $(shell find interp harness tools -name '*.[ch]' | sort)
SCRIPTS = .ci/run $(shell find tools harness -name '*.sh' -o -name '*.t' -o -name '*.bash')
# Scripts import those beside them, so each folder is checked alone.
PYTHON_FOLDERS = $(sort $(dir $(shell find tools docs -name '*.py')))
flags_for = $(if $(filter interp/%,$(1)),$(INTERP_FLAGS),$(HARNESS_FLAGS))

.PHONY: lint lint-format lint-includes lint-scripts lint-workflows format

lint:
	@tools/setup.sh build test lint
	@$(MAKE) $(PARALLEL) -s lint-format lint-includes lint-scripts lint-page \
		$(addprefix lint/,$(filter %.c,$(FILES)))
	@echo 'Format, lint and type checks passed.'

lint-format:
	@clang-format --dry-run --Werror $(FILES)

lint-includes:
	@python3 -B tools/make/includes.py

lint-scripts:
	shellcheck --external-sources --shell=bash $(SCRIPTS)
	for folder in $(PYTHON_FOLDERS); do mypy --strict --no-error-summary \
		--cache-dir=$(BUILD)/mypy $$folder*.py || exit 1; done

# Apart from `make lint`, since Debian has no actionlint.
lint-workflows:
	@$(WITH_CONDA) tools/setup.sh workflows
	$(WITH_CONDA) actionlint $$(find .github tools -path '*/workflows/*.yml')

# Tests are linted like the rest; the type check is for the source alone.
lint/%.c: %.c
	clang-tidy --quiet $< -- $(call flags_for,$<) 2> >(grep -v ' generated\.$$' >&2)
	$(if $(findstring /tests/,$<),,for cc in gcc clang; do \
		$$cc $(call flags_for,$<) $(WARNINGS) -Werror -fsyntax-only $< || exit 1; done)
lint/%.c: SHELL := bash

format:
	@clang-format -i $(FILES)
