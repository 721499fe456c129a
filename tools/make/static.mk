# The single file, for this machine and others, and what it is packed in. See docs/installing.md.
ARCHITECTURES := x86_64 aarch64 s390x i686
NATIVE := $(shell uname -m)
PACKED ?= $(NATIVE)
RELEASED := x86_64 aarch64
debian_name = $(patsubst x86_64,amd64,$(patsubst aarch64,arm64,$(patsubst i686,i386,$(1))))
static_folder = $(BUILD)/static$(addprefix -,$(filter-out $(NATIVE),$(1)))
sysroot = $(abspath $(BUILD))/sysroot-$(1)
sysroot_libraries = $(call sysroot,$(1))/usr/lib/$(patsubst i686,i386,$(1))-linux-gnu

# Debian's packages of what is linked in, whose licences go inside too.
LINKED := libc6-dev libglib2.0-dev libyaml-dev libjansson-dev zlib1g-dev

# The variables for a static build for another architecture, $(1).
cross_build = STATIC=1 BUILD=$(call static_folder,$(1)) CFLAGS='$(CFLAGS) -g0' \
	SYSROOT=$(call sysroot,$(1)) AR=$(1)-linux-gnu-ar \
	CC='$(1)-linux-gnu-gcc --sysroot=$(call sysroot,$(1)) -B$(call sysroot_libraries,$(1))' \
	PKG_CONFIG='PKG_CONFIG_SYSROOT_DIR=$(call sysroot,$(1)) \
		PKG_CONFIG_LIBDIR=$(call sysroot_libraries,$(1))/pkgconfig pkg-config'

.PHONY: static $(ARCHITECTURES:%=static-%) npm wheel release

static:
	@$(MAKE) $(PARALLEL) -s all
	@$(MAKE) $(PARALLEL) -s STATIC=1 BUILD=$(BUILD)/static OBJECTS=$(BUILD) $(BUILD)/static/rubecheck

static-$(NATIVE): static

$(patsubst %,static-%,$(filter-out $(NATIVE),$(ARCHITECTURES))): static-%: $(BUILD)/sysroot-%/debs
	@tools/setup.sh build $*
	@$(MAKE) $(PARALLEL) -s $(call cross_build,$*) $(call static_folder,$*)/rubecheck

$(BUILD)/sysroot-%/debs:
	tools/make/debian.sh unpack $(call debian_name,$*) $(call sysroot,$*) $(LINKED) \
		libc6 linux-libc-dev libpcre2-dev libcmocka-dev libcmocka0 libncurses-dev

ifdef STATIC
$(BUILD)/rubecheck: override LDFLAGS += -static -s -Wl,--gc-sections
$(BUILD)/rubecheck: $(BUILD)/no_users.o
$(BUILD)/no_users.o: tools/package/no_users.c
	@mkdir -p $(@D)
	$(CC) $(BASE_FLAGS) $(CPPFLAGS) $(WARNINGS) $(CFLAGS) -c $< -o $@
$(BUILD)/licences.txt: tools/package/licences.sh LICENSE
	@mkdir -p $(@D)
	SYSROOT=$(SYSROOT) VERSION=$(VERSION) $< $(LINKED) >$@
endif

npm wheel: $(PACKED:%=static-%)
	@tools/setup.sh python
	python3 -B tools/package/pack.py $@ $(VERSION) $(BUILD) \
		$(foreach machine,$(PACKED),$(machine)=$(call static_folder,$(machine)))

release: dist $(RELEASED:%=static-%)
	@tools/setup.sh python
	VERSION=$(VERSION) tools/package/release.sh $(BUILD) \
		$(foreach machine,$(RELEASED),$(machine)=$(call static_folder,$(machine)))
