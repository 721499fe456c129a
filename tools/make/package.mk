PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/^.define RUBE_VERSION "\(.*\)"/\1/p' interp/include/rube.h)
GNU_TAR = $(shell command -v gtar || echo tar)
export PREFIX DESTDIR

.PHONY: install uninstall dist deb

install: all
	@BUILD='$(BUILD)' VERSION=$(VERSION) tools/package/install.sh install

uninstall:
	@tools/package/install.sh uninstall

dist:
	@mkdir -p $(BUILD)
	$(GNU_TAR) --create --gzip --file=$(BUILD)/rubecheck-$(VERSION).tar.gz \
		--sort=name --owner=0 --group=0 \
		--exclude='*.new' --exclude=__pycache__ --transform='s,^,rubecheck-$(VERSION)/,S' \
		Makefile README.md LICENSE interp harness cases golden tools docs \
		.ci .github .clang-format .clang-tidy .gitattributes .gitignore

deb: all
	@BUILD='$(BUILD)' VERSION=$(VERSION) tools/package/deb.sh
