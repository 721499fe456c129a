# The two tiers of generated cases, and the proof of what RUBE's catch. See docs/suite.md.
EXHAUSTIVE := $(BUILD)/tools/generate/exhaustive/exhaustive
SCALE := $(BUILD)/tools/generate/scale/scale
TIER_OBJECTS := $(call objects,tools/generate/tier/*.c)
EXHAUSTIVE_OBJECTS := $(call objects,tools/generate/exhaustive/*.c tools/generate/exhaustive/*/*.c)
SCALE_OBJECTS := $(call objects,tools/generate/scale/*.c)
# Not taken from the environment, where LANGUAGE is the locale's.
LANGUAGE := rube rube2 cube
SEED ?= 1

.PHONY: exhaustive scale compress-goldens faults

check: $(EXHAUSTIVE) $(SCALE)

exhaustive: $(EXHAUSTIVE)
	for language in $(LANGUAGE); do $< generate $$language cases '$(SEED)' || exit 1; done

scale: $(SCALE)
	for language in $(LANGUAGE); do $< $$language cases '$(SEED)' || exit 1; done

# Those of the scale tier that are over 4 KiB, and still plain.
compress-goldens:
	find golden/*/scale -name '*.trace' -size +8 | while read -r path; do \
		gzip -t <$$path 2>/dev/null || { gzip -9n $$path && mv $$path.gz $$path; } || exit 1; done

faults: $(EXHAUSTIVE)
	$< faults cases

$(EXHAUSTIVE): $(EXHAUSTIVE_OBJECTS)
$(SCALE): $(SCALE_OBJECTS)
$(EXHAUSTIVE) $(SCALE): $(TIER_OBJECTS) $(HARNESS) $(BUILD)/librube.a
	$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(BUILD)/librube.a $(HARNESS_LIBS) -o $@

GENERATOR_FLAGS := -Iinterp -Itools/generate -Itools/generate/exhaustive
lint/tools/generate/%.c: HARNESS_FLAGS += $(GENERATOR_FLAGS)

$(TIER_OBJECTS) $(EXHAUSTIVE_OBJECTS) $(SCALE_OBJECTS): $(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(HARNESS_FLAGS) $(GENERATOR_FLAGS) $(CPPFLAGS) $(WARNINGS) $(CFLAGS) -MMD -MP -c $< -o $@

-include $(EXHAUSTIVE_OBJECTS:.o=.d)
