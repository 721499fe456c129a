# ORIGINAL, ENLARGED, KLIK and CUBE are paths of already-built originals, and BASELINE is another
# build folder; see docs/performance.md. Where the single file cannot be built, its rows say so.
.PHONY: bench

bench:
	@tools/setup.sh build python
	@$(MAKE) $(PARALLEL) -s all $(BUILD)/tools/measure/bench/stop.so
	-@$(if $(filter static,$(or $(ONLY),static)),$(MAKE) -s static)
	@python3 -B tools/measure/bench/bench.py --build '$(BUILD)' --original '$(ORIGINAL)' \
		--enlarged '$(ENLARGED)' --klik '$(KLIK)' --cube '$(CUBE)' --baseline '$(BASELINE)' \
		$(if $(SECONDS_EACH),--seconds '$(SECONDS_EACH)') $(ONLY)

$(BUILD)/tools/measure/bench/stop.so: tools/measure/bench/stop.c
	@mkdir -p $(@D)
	$(CC) $(BASE_FLAGS) $(WARNINGS) $(CFLAGS) -fPIC -shared $< -ldl -o $@
