# The files inside rubecheck, as NAME=PATH. It reads each as /@bundled/NAME: see base/bundle.h.
BUNDLED = $(foreach file,$(PAGE_FILES),$(notdir $(file))=$(file)) licences=$(LICENCES) \
	$(addprefix starters=,$(wildcard tools/starters)) starters/common/docs/rube.md=docs/rube.md \
	$(if $(STATIC),cases=cases golden=golden)
LICENCES = $(if $(STATIC),$(BUILD)/licences.txt,LICENSE)
bundled_paths = $(foreach part,$(BUNDLED),$(lastword $(subst =, ,$(part))))

# A folder is a prerequisite too, since it changes when a file leaves it.
$(BUILD)/bundle.c: tools/make/bundle.sh tools/make/bundle.mk $$(bundled_paths) \
		$$(shell find $$(bundled_paths) ! -name '*[!-_.A-Za-z0-9]*' 2>/dev/null)
	tools/make/bundle.sh $(BUNDLED) >$@

$(BUILD)/bundle.o: $(BUILD)/bundle.c harness/base/bundle.h
	$(CC) $(HARNESS_FLAGS) $(CPPFLAGS) $(WARNINGS) -Wno-overlength-strings $(CFLAGS) -c $< -o $@
