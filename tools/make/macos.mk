# Compiles for macOS on Linux, with zig's copy of its headers. Nothing that this makes is run.
MACOS_TARGET ?= aarch64-macos
MACOS := $(BUILD)/$(MACOS_TARGET)
# Only these are taken from /usr/include, so that no header of Linux can stand in for a missing one.
LIBRARY_HEADERS := yaml.h jansson.h jansson_config.h zlib.h zconf.h check.h check_stdint.h cmocka.h

.PHONY: check-macos compiled-files

check-macos:
	@$(WITH_CONDA) tools/setup.sh build macos
	@mkdir -p $(MACOS)/include
	@ln -sf $(wildcard $(foreach folder,/usr/include /usr/include/$(NATIVE)-*, \
		$(LIBRARY_HEADERS:%=$(folder)/%))) $(MACOS)/include
	@$(WITH_CONDA) ZIG_GLOBAL_CACHE_DIR=$(MACOS)/cache ZIG_LOCAL_CACHE_DIR=$(MACOS)/cache \
		$(MAKE) $(PARALLEL) -s --keep-going BUILD=$(MACOS) AR='zig ar' \
		CC='zig cc -target $(MACOS_TARGET)' CPPFLAGS='-isystem $(MACOS)/include' \
		CFLAGS='-O0 -g0 -fno-sanitize=undefined -Wno-enum-float-conversion' compiled-files
	@echo 'The interpreters link for $(MACOS_TARGET), and the harness and the unit tests compile.'

# The harness cannot be linked without its libraries built for macOS.
compiled-files: $(COMMANDS) $(call objects,$(SOURCES))
