# The page's files, which bundle.mk puts inside rubecheck.
PAGE := harness/html/page
PAGE_STYLES := $(patsubst %,$(PAGE)/%.css,theme page overview entries player pane)
PAGE_SCRIPTS := $(filter-out %/main.js,$(sort $(wildcard $(PAGE)/*.js))) $(PAGE)/main.js
PAGE_FILES := $(wildcard $(PAGE)/*.html) $(BUILD)/page.css $(BUILD)/page.js
$(BUILD)/page.css: $(PAGE_STYLES)
	@mkdir -p $(@D)
	cat $^ >$@

# A page that is one file cannot import, and plain `make` may need no bundler, so sed joins the
# modules. Their top-level names must differ, and an import must fit on a line.
JOIN_MODULES := sed -e '/^import /d' -e 's/^export //'
$(BUILD)/page.js: $(PAGE_SCRIPTS)
	@mkdir -p $(@D)
	$(JOIN_MODULES) $^ >$@

# Only Debian's own build of Node looks in the folder where Debian keeps ESLint's parts.
.PHONY: lint-page
lint-page:
	NODE_PATH=/usr/share/nodejs eslint --max-warnings 0 $(PAGE) $(PLAYGROUND) tools/starters
	tsc --project $(PAGE)
	tsc --project $(PLAYGROUND)
	tsc --project tools/starters
