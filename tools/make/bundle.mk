# The files inside rubecheck, as NAME=PATH. It reads each as /@bundled/NAME: see base/bundle.h.
BUNDLED = $(foreach file,$(PAGE_FILES),$(notdir $(file))=$(file)) licences=$(LICENCES) \
	$(addprefix starters=,$(wildcard tools/starters)) \
	$(foreach name,$(STARTER_LANGUAGES),starters/$(name)/common/docs/$(name).md=docs/$(name).md) \
	$(if $(STATIC),cases=cases golden=golden)
STARTER_LANGUAGES = $(patsubst tools/starters/%/common,%,$(wildcard tools/starters/*/common))
LICENCES = $(if $(STATIC),$(BUILD)/licences.txt,LICENSE)
bundled_paths = $(foreach part,$(BUNDLED),$(lastword $(subst =, ,$(part))))

# A folder is a prerequisite too, since it changes when a file leaves it.
$(BUILD)/bundle.c: tools/make/bundle.sh tools/make/bundle.mk $$(bundled_paths) \
		$$(shell find $$(bundled_paths) ! -name '*[!-_.A-Za-z0-9]*' 2>/dev/null)
	@mkdir -p $(@D)
	tools/make/bundle.sh $(BUNDLED) >$@

$(BUILD)/bundle.o: $(BUILD)/bundle.c harness/base/bundle.h
	$(CC) $(HARNESS_FLAGS) $(CPPFLAGS) $(WARNINGS) -Wno-overlength-strings $(CFLAGS) -c $< -o $@
