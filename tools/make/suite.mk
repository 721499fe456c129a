# The tools that measure the suite and keep the docs true. See docs/suite.md.
SUITE_TOOLS := $(BUILD)/tools/measure/coverage/coverage $(BUILD)/tools/generate/figures/figures
SAMPLE ?= 0
SEED ?= 1
JOBS ?= 0
MUTATED ?= interp/rube/rules/conditions.h interp/rube/rules/rules.h interp/rube/loads.h
MUTATION := $(BUILD)/tools/measure/mutation
UNMUTATED := $(filter-out $(BUILD)/interp/rube/fast/step_% $(BUILD)/interp/rube/step.o,$(LIBRARY))
# In this library every width of step is step.c, the only file that is compiled anew.
SHARED_LIBRARY = $(CC) $(INTERP_FLAGS) -include tools/make/private_names.h -O0 -w -fPIC -shared -s \
	-Wl,-Bsymbolic $(UNMUTATED) \
	$(foreach lanes,16 32 64,-Wl,--defsym=rube__step_by_$(lanes)=rube__step_by_cell)

.PHONY: coverage docs mutation

check: $(SUITE_TOOLS)

coverage: $(BUILD)/tools/measure/coverage/coverage
	$< cases

docs: $(BUILD)/tools/generate/figures/figures
	$< cases golden $(wildcard README.md docs/*.md)

mutation: $(MUTATION)/rubecheck
	@python3 -B tools/measure/mutation/score.py --harness $< --compile '$(SHARED_LIBRARY)' \
		--sample '$(SAMPLE)' --seed '$(SEED)' --jobs '$(JOBS)' $(MUTATED)

$(SUITE_TOOLS): $$(call objects,tools/*/$$(@F)/*.c) $(HARNESS) $(BUILD)/librube.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(HARNESS_LIBS) -o $@

$(call objects,tools/measure/coverage/*.c tools/generate/figures/*.c): $(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(HARNESS_FLAGS) $(CPPFLAGS) $(WARNINGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(MUTATION)/rubecheck: $(BUILD)/harness/cli/main.o $(HARNESS) $(LIBRARY)
	@mkdir -p $(@D)
	@$(SHARED_LIBRARY) interp/rube/step.c -o $(@D)/librube.so
	@$(CC) $(LDFLAGS) $(filter-out $(LIBRARY),$^) -L$(@D) -lrube $(HARNESS_LIBS) -o $@
