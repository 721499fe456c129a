# Other compilers, libraries, flags and processors, which .ci/run checks. See docs/installing.md.
PORTS := musl static aarch64 posix lto s390x i686 packages
# The end-to-end tests that lean most on the C library and the system.
PORT_TESTS := $(wildcard $(patsubst %,tools/tests/%.t,batch files loop misbehaving))
qemu = qemu-$(patsubst i686,i386,$(1))
# Other warnings are for `make lint` to refuse.
PORT_CFLAGS := -O1 -Werror=implicit-function-declaration
MUSL := $(abspath $(BUILD))/musl/libraries

.PHONY: check-ports $(PORTS:%=check-%)

# The ports run side by side, so all that they share is installed and built first.
check-ports:
	@tools/setup.sh build test llvm qemu $(PORTS)
	@$(MAKE) -s static
	@$(MAKE) $(PARALLEL) --keep-going --output-sync=recurse $(PORTS:%=check-%)

check-static:
	@tools/setup.sh build test
	@$(MAKE) -s static
	$(call prove_in,$(BUILD)) tools/tests/ports/static.t tools/tests/ports/reproducible.t

check-packages:
	@tools/setup.sh build test packages
	@$(MAKE) -s npm wheel $(BUILD)/yarn/package.json
	$(call prove_in,$(BUILD)) tools/tests/ports/packages.t

# Debian's Yarn is version 1.
$(BUILD)/yarn/package.json:
	npm install --prefix $(@D) --silent --no-audit --ignore-scripts @yarnpkg/cli-dist@4.18.1

# These two are not released, and need only be right.
check-s390x check-i686: CFLAGS = $(PORT_CFLAGS)

check-aarch64 check-s390x check-i686: check-%:
	@tools/setup.sh build test qemu $*
	@$(MAKE) $(PARALLEL) -s all
	@$(MAKE) -s CFLAGS='$(CFLAGS)' static-$*
	SINGLE=$(abspath $(call static_folder,$*))/rubecheck EMULATOR=$(call qemu,$*) \
		$(call prove_in,$(BUILD)) tools/tests/ports/static.t \
		$(if $(filter aarch64,$*),tools/tests/ports/neon.t)

check-musl:
	@tools/setup.sh build test musl
	@$(MAKE) -s $(MUSL)/lib/pkgconfig/glib-2.0.pc
	@PKG_CONFIG_LIBDIR=$(MUSL)/lib/pkgconfig $(MAKE) $(PARALLEL) -s BUILD=$(BUILD)/musl \
		CC=musl-gcc CFLAGS='$(PORT_CFLAGS)' FAST_PATH_CFLAGS=-O0 all
	$(BUILD)/musl/rubecheck run
	$(call prove_in,$(BUILD)/musl) $(PORT_TESTS)

$(MUSL)/lib/pkgconfig/glib-2.0.pc: tools/make/musl.sh
	$< $(MUSL)

# With LLVM's compiler, linker and archiver, and none of GNU binutils.
check-posix:
	@tools/setup.sh build test llvm
	@$(MAKE) $(PARALLEL) -s BUILD=$(BUILD)/posix CC=clang AR=llvm-ar CFLAGS='$(PORT_CFLAGS)' \
		CPPFLAGS=-DRUBECHECK_POSIX LDFLAGS=-fuse-ld=lld check-units
	$(BUILD)/posix/rubecheck run
	RUBECHECK_POSIX=1 $(call prove_in,$(BUILD)/posix) $(PORT_TESTS) tools/tests/library.t

check-lto:
	@tools/setup.sh build test
	@$(MAKE) $(PARALLEL) -s BUILD=$(BUILD)/lto CPPFLAGS=-D_FORTIFY_SOURCE=2 \
		CFLAGS='-O2 -flto=auto -ffat-lto-objects -fstack-protector-strong -Werror=format-security' \
		FAST_PATH_CFLAGS='-O0 -U_FORTIFY_SOURCE' LDFLAGS='-flto=auto -Wl,-z,relro,-z,now' all
	$(BUILD)/lto/rubecheck run
	$(call prove_in,$(BUILD)/lto) tools/tests/library.t
