# The playground: the library as WebAssembly, the report page's player, and the written cases.
PLAYGROUND := harness/html/playground
WASM_CC ?= clang --target=wasm32-wasi --sysroot=/usr
WASM_FLAGS := -O2 -msimd128 -mbulk-memory -Wno-pass-failed
WASM_OBJECTS := $(patsubst $(BUILD)/%,$(BUILD)/wasm/%,$(LIBRARY) $(BUILD)/$(PLAYGROUND)/glue.o)
WASM_EXPORTS := malloc free \
	$(addprefix glue_,describe load copy take_output next_command write_frame observe) \
	$(addprefix rube_,free run frame give_input end_input width height read_row is_halted is_still \
		same_state undefined status_message)
WASM_LINK_FLAGS := -mexec-model=reactor -Wl,--strip-all,--import-undefined,--stack-first \
	-Wl,-z,stack-size=1048576,--max-memory=536870912 $(WASM_EXPORTS:%=-Wl,--export=%)
PLAYER_SCRIPTS := $(patsubst %,$(PAGE)/%.js,controls cube dom grid inspector pane playback player \
	screen transcript)

.PHONY: playground check-playground
playground:
	@tools/setup.sh build playground
	@$(MAKE) $(PARALLEL) -s $(BUILD)/playground.html
	@echo 'Open $(BUILD)/playground.html in a browser.'

check-playground: playground
	@tools/setup.sh test browser
	@$(MAKE) $(PARALLEL) -s all
	$(call prove_in,$(BUILD)) tools/tests/playground/*.t

$(BUILD)/wasm/%.o: %.c
	@mkdir -p $(@D)
	$(WASM_CC) $(INTERP_FLAGS) $(WASM_FLAGS) -MMD -MP -c $< -o $@

$(BUILD)/wasm/engine.wasm: $(WASM_OBJECTS) tools/make/playground.mk
	$(WASM_CC) $(WASM_LINK_FLAGS) $(WASM_OBJECTS) -o $@

$(BUILD)/playground.css: $(patsubst %,$(PAGE)/%.css,theme page player pane) $(PLAYGROUND)/playground.css
	cat $^ >$@

$(BUILD)/playground.js: $(PLAYER_SCRIPTS) \
		$(filter-out %/main.js,$(sort $(wildcard $(PLAYGROUND)/*.js))) $(PLAYGROUND)/main.js
	$(JOIN_MODULES) $^ >$@

$(BUILD)/playground.css $(BUILD)/playground.js: | $(BUILD)/wasm/engine.wasm

$(BUILD)/playground.json: $(BUILD)/rubecheck $(wildcard cases/*/*.yaml)
	$< export --cases cases --golden golden --exclude-tag exhaustive --exclude-tag scale >$@

$(BUILD)/playground.html: tools/make/playground.py $(BUILD)/playground.json $(BUILD)/playground.css \
		$(BUILD)/playground.js $(BUILD)/wasm/engine.wasm $(PLAYGROUND)/playground.html \
		$(PAGE)/player.html tools/measure/bench/programs/rube-factory.rub
	python3 -B $< $(VERSION) $(wordlist 2,5,$^) >$@

-include $(WASM_OBJECTS:.o=.d)
