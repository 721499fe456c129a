# `make fuzz-parsers SECONDS_EACH=180` fuzzes for a time; without it, for a short seeded run.
PARSERS ?= cases expected-failures trace rube-c klik cube-py rube rube2 cube
FUZZ_LIMIT = $(if $(SECONDS_EACH),-max_total_time=$(SECONDS_EACH),-runs=5000)

.PHONY: fuzz-parsers

fuzz-parsers:
	@tools/setup.sh build fuzz
	@$(MAKE) $(PARALLEL) -s all
	@$(MAKE) $(PARALLEL) -s BUILD=$(BUILD)/fuzz CC=clang \
		CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' \
		FAST_PATH_CFLAGS='-O0 -fno-sanitize=fuzzer-no-link' $(BUILD)/fuzz/parsers
	@$(MAKE) $(PARALLEL) -s $(PARSERS:%=fuzz-parser/%)

fuzz-parser/%:
	tools/tests/parsers/parsers.sh $(BUILD)/fuzz/parsers $(BUILD) $(FUZZ_LIMIT) $*

$(BUILD)/parsers: tools/tests/parsers/parsers.c $(HARNESS) $(BUILD)/librube.a
	$(CC) $(HARNESS_FLAGS) $(WARNINGS) $(CFLAGS) -fsanitize=fuzzer $^ $(HARNESS_LIBS) -o $@
