# The generated cases, and the proof of what RUBE's catch. See docs/suite.md.
EXHAUSTIVE := $(BUILD)/tools/generate/exhaustive/exhaustive
EXHAUSTIVE_OBJECTS := $(call objects,tools/generate/exhaustive/*.c tools/generate/exhaustive/*/*.c)
# Not taken from the environment, where LANGUAGE is the locale's.
LANGUAGE := rube rube2 cube
SEED ?= 1

.PHONY: exhaustive faults

check: $(EXHAUSTIVE)

exhaustive: $(EXHAUSTIVE)
	for language in $(LANGUAGE); do $< generate $$language cases '$(SEED)' || exit 1; done

faults: $(EXHAUSTIVE)
	$< faults cases

$(EXHAUSTIVE): $(EXHAUSTIVE_OBJECTS) $(HARNESS) $(BUILD)/librube.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(HARNESS_LIBS) -o $@

EXHAUSTIVE_FLAGS := -Iinterp -Itools/generate/exhaustive
lint/tools/generate/exhaustive/%.c: HARNESS_FLAGS += $(EXHAUSTIVE_FLAGS)

$(EXHAUSTIVE_OBJECTS): $(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(HARNESS_FLAGS) $(EXHAUSTIVE_FLAGS) $(CPPFLAGS) $(WARNINGS) $(CFLAGS) -MMD -MP -c $< -o $@

-include $(EXHAUSTIVE_OBJECTS:.o=.d)
