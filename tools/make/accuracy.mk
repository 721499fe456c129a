# How often diagnose names the right rule; see docs/diagnosing.md. For an implementation of your
# own, or a labelled copy of an original, see `accuracy.py --help`.
.PHONY: accuracy

DRAWS ?= 20
SEED ?= 1000
ACCURACY = python3 -B tools/measure/accuracy/accuracy.py --rubecheck '$(BUILD)/rubecheck' \
	--draws '$(DRAWS)' --seed '$(SEED)'
ACCURACY_CASES := -- --exclude-tag exhaustive --exclude-tag scale

accuracy:
	@tools/setup.sh build python
	@$(MAKE) $(PARALLEL) -s all
	@for language in rube rube2 cube; do for faults in 1 5; do \
		echo "$$language, $$faults wrong:"; \
		$(ACCURACY) --language $$language --faults $$faults --source tools/python/$$language.py \
			--impl 'python3 {source}' $(ACCURACY_CASES) || exit; \
	done; done
	@for faults in 12 30; do \
		echo "rube, $$faults missing:"; \
		$(ACCURACY) --faults $$faults --promises \
			--impl '$(BUILD)/rube --dialect legacy --no-rule {rules}' || exit; \
	done
