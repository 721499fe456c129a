# The page's files become arrays of bytes for harness/html/page.c to include.
PAGE := harness/html/page
PAGE_STYLES := $(patsubst %,$(PAGE)/%.css,theme page overview entries player pane)
PAGE_SCRIPTS := $(filter-out %/main.js,$(sort $(wildcard $(PAGE)/*.js))) $(PAGE)/main.js
PAGE_BYTES := $(patsubst %,$(BUILD)/html/%.inc,markup style script)
GENERATED += $(PAGE_BYTES)
as_bytes = od -An -v -tu1 | sed 's/[0-9][0-9]*/&,/g' >$@

$(BUILD)/harness/html/page.o: $(PAGE_BYTES)

$(BUILD)/html/markup.inc: $(PAGE)/page.html
	@mkdir -p $(@D)
	cat $^ | $(as_bytes)

$(BUILD)/html/style.inc: $(PAGE_STYLES)
	@mkdir -p $(@D)
	cat $^ | $(as_bytes)

# The modules become one, so their top-level names must differ and an import must fit on a line.
$(BUILD)/html/script.inc: $(PAGE_SCRIPTS)
	@mkdir -p $(@D)
	sed -e '/^import /d' -e 's/^export //' $^ | $(as_bytes)

PAGE_FILES := $(PAGE)/page.html $(BUILD)/page.css $(BUILD)/page.js
$(BUILD)/page.css: $(PAGE_STYLES)
	@mkdir -p $(@D)
	cat $^ >$@

$(BUILD)/page.js: $(PAGE_SCRIPTS)
	@mkdir -p $(@D)
	sed -e '/^import /d' -e 's/^export //' $^ >$@

# Only Debian's own build of Node looks in the folder where Debian keeps ESLint's parts.
.PHONY: lint-page
lint-page:
	NODE_PATH=/usr/share/nodejs eslint --max-warnings 0 $(PAGE)
	tsc --project $(PAGE)
