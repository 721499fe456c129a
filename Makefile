BUILD := build
# The single file is built in a folder of its own, but from the same objects.
OBJECTS := $(BUILD)
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
HARNESS_PACKAGES := 'glib-2.0 >= 2.68' yaml-0.1 jansson zlib
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wwrite-strings -Wcast-qual -Wformat=2 -Wundef -Wvla -Wno-psabi
BASE_FLAGS := -std=c17 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Iinterp/include
INTERP_FLAGS := $(BASE_FLAGS) -Iinterp
HARNESS_FLAGS = $(BASE_FLAGS) -Iharness -Iinterp/screen \
	-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_68 -DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_68 \
	$(patsubst -I%,-isystem %,$(filter -I%,$(shell $(PKG_CONFIG) --cflags $(HARNESS_PACKAGES))))
HARNESS_LIBS = $(shell $(PKG_CONFIG) $(if $(STATIC),--static) --libs $(HARNESS_PACKAGES)) -lm -pthread
SANITIZE := -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all
SANITIZED_TESTS := $(patsubst %,tools/tests/%.t,compare explain fuzz programs references misbehaving record reports run)
# These need a browser or a packager's tools, and so are no part of `make test`.
BROWSER_TESTS := $(wildcard $(patsubst %,tools/tests/%.t,page player))
INSTALL_TESTS := $(patsubst %,tools/tests/%.t,install completion schema)
TESTS := $(filter-out $(BROWSER_TESTS) $(INSTALL_TESTS),$(sort $(wildcard tools/tests/*.t)))
PARALLEL = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN))
PARALLEL_TESTS = -j$(shell getconf _NPROCESSORS_ONLN)
prove_in = BUILD=$(abspath $(1)) prove $(PARALLEL_TESTS) --exec bash
WITH_CONDA = CONDA_TOOLS='$(abspath $(BUILD))/conda' PATH="$$PATH:$(abspath $(BUILD))/conda/bin"
MAKEFLAGS += --no-print-directory

# Every C file is found, however deep its folder: a new one needs no line here.
SOURCES := $(sort $(shell find interp harness -name '*.c'))
objects = $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard $(1))))
objects_in = $(patsubst %.c,$(OBJECTS)/%.o,$(filter-out $(2),$(filter $(1),$(SOURCES))))
LIBRARY := $(call objects_in,interp/%,interp/cli/% interp/screen/% interp/tests/%)
SCREEN := $(call objects_in,interp/screen/%)
COMMANDS := $(patsubst interp/cli/%/main.c,$(BUILD)/%,$(wildcard interp/cli/*/main.c))
HARNESS := $(call objects_in,harness/%,harness/tests/% harness/html/playground/% harness/cli/main.c) \
	$(SCREEN) $(BUILD)/bundle.o
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard interp/tests/test_*.c)) $(BUILD)/harness/tests/all

.PHONY: all run test check check-browser check-install check-units sanitize clean
.SECONDARY:
.SECONDEXPANSION:
.DELETE_ON_ERROR:

all: $(BUILD)/librube.a $(COMMANDS) $(BUILD)/rubecheck

run:
	@tools/setup.sh build
	@$(MAKE) $(PARALLEL) -s all
	$(BUILD)/rubecheck run

test:
	@tools/setup.sh build test
	@$(MAKE) $(PARALLEL) -s check

check: check-units
	$(BUILD)/rubecheck run
	$(call prove_in,$(BUILD)) $(TESTS)

check-browser:
	@tools/setup.sh build test browser
	@$(MAKE) $(PARALLEL) -s all
	$(call prove_in,$(BUILD)) $(BROWSER_TESTS)

check-install:
	@tools/setup.sh build test install
	@$(MAKE) $(PARALLEL) -s all
	$(call prove_in,$(BUILD)) $(INSTALL_TESTS)

check-units: all $(UNIT_TESTS:%=%.passes)

%.passes: % all
	@said=$$(BUILD=$(abspath $(BUILD)) $< 2>&1) && echo '$< .. ok' || { echo "$$said"; exit 1; }

sanitize:
	@tools/setup.sh build test
	@$(MAKE) $(PARALLEL) -s BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZE)' FAST_PATH_CFLAGS=-O0 \
		check-units
	$(BUILD)/sanitize/rubecheck run
	G_SLICE=always-malloc ASAN_OPTIONS=exitcode=99 \
		$(call prove_in,$(BUILD)/sanitize) $(SANITIZED_TESTS)

clean:
	rm -rf $(BUILD)

$(BUILD)/interp/%.o: interp/%.c
	@mkdir -p $(@D)
	$(CC) $(INTERP_FLAGS) $(CPPFLAGS) $(WARNINGS) $(CFLAGS) -fPIC -MMD -MP -c $< -o $@

$(BUILD)/harness/%.o: harness/%.c
	@mkdir -p $(@D)
	$(CC) $(HARNESS_FLAGS) $(CPPFLAGS) $(WARNINGS) $(CFLAGS) -MMD -MP -c $< -o $@

# Optimised, the fast paths are half of a build, and twice that if -g tracks their variables. So
# they have flags of their own, which a build that need only be right may set to -O0.
FAST_PATH_CFLAGS := $(if $(filter -g,$(CFLAGS)),-g1)
$(call objects,interp/*/fast/*.c): override CFLAGS += $(FAST_PATH_CFLAGS)

$(LIBRARY): INTERP_FLAGS += -include tools/make/private_names.h

$(BUILD)/librube.a: $(LIBRARY)
	@mkdir -p $(@D) && rm -f $@
	$(AR) qcs $@ $^

$(COMMANDS): $$(call objects,interp/cli/*.c interp/cli/$$(@F)/*.c) $(SCREEN) $(BUILD)/librube.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -pthread -o $@

$(BUILD)/rubecheck: $(OBJECTS)/harness/cli/main.o $(HARNESS) $(BUILD)/librube.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(HARNESS_LIBS) -o $@

$(BUILD)/interp/tests/test_%: $(BUILD)/interp/tests/test_%.o \
		$(call objects,interp/tests/support*.c) $(BUILD)/librube.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $$($(PKG_CONFIG) --libs cmocka) -pthread -o $@

$(BUILD)/harness/tests/all: $(call objects,harness/tests/*.c) $(HARNESS) $(BUILD)/librube.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(HARNESS_LIBS) $$($(PKG_CONFIG) --libs check) -o $@

include $(wildcard tools/make/*.mk)
-include $(SOURCES:%.c=$(BUILD)/%.d) $(wildcard $(BUILD)/tools/*/*/*.d)
